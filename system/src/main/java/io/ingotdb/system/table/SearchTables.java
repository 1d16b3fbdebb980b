package io.ingotdb.system.table;

import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.StandardSearch;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.types.search.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The system tables of text search. No SQL function stands for the code of a parser or template. */
record SearchTables(Scan scan) {
    record Step(int configuration, TokenKind kind, int number, int dictionary) {}

    Listing<Header> parsers() {
        return new Listing<Header>(() -> List.of(new Header(StandardSearch.PARSER, Schema.PG_CATALOG, "default", 0)))
                .notNull("oid", "oid", Header::oid)
                .notNull("prsname", "name", Header::name)
                .notNull("prsnamespace", "oid", Header::parent)
                .constant("prsstart", "regproc", 0)
                .constant("prstoken", "regproc", 0)
                .constant("prsend", "regproc", 0)
                .constant("prsheadline", "regproc", 0)
                .constant("prslextype", "regproc", 0);
    }

    Listing<SearchObject.Template> templates() {
        return new Listing<SearchObject.Template>(() -> all(SearchObject.Template.class))
                .notNull("oid", "oid", SearchObject::oid)
                .notNull("tmplname", "name", SearchObject::name)
                .notNull("tmplnamespace", "oid", each -> each.header().parent())
                .constant("tmplinit", "regproc", 0)
                .constant("tmpllexize", "regproc", 0);
    }

    Listing<SearchObject.Dictionary> dictionaries() {
        return new Listing<SearchObject.Dictionary>(() -> all(SearchObject.Dictionary.class))
                .notNull("oid", "oid", SearchObject::oid)
                .notNull("dictname", "name", SearchObject::name)
                .notNull("dictnamespace", "oid", each -> each.header().parent())
                .notNull("dictowner", "oid", each -> each.header().owner())
                .notNull("dicttemplate", "oid", SearchObject.Dictionary::template)
                .nullable(
                        "dictinitoption",
                        "text",
                        each -> each.options().isEmpty()
                                ? null
                                : each.options().entrySet().stream()
                                        .map(option -> option.getKey() + " = '" + option.getValue() + "'")
                                        .collect(Collectors.joining(", ")));
    }

    Listing<SearchObject.Configuration> configurations() {
        return new Listing<SearchObject.Configuration>(() -> all(SearchObject.Configuration.class))
                .notNull("oid", "oid", SearchObject::oid)
                .notNull("cfgname", "name", SearchObject::name)
                .notNull("cfgnamespace", "oid", each -> each.header().parent())
                .notNull("cfgowner", "oid", each -> each.header().owner())
                .constant("cfgparser", "oid", StandardSearch.PARSER);
    }

    Listing<Step> mappings() {
        return new Listing<Step>(() -> steps())
                .notNull("mapcfg", "oid", Step::configuration)
                .notNull("maptokentype", "int4", step -> step.kind.number)
                .notNull("mapseqno", "int4", Step::number)
                .notNull("mapdict", "oid", Step::dictionary);
    }

    private <T extends SearchObject> List<T> all(Class<T> kind) {
        return Stream.concat(
                        StandardSearch.all().stream().filter(kind::isInstance).map(kind::cast),
                        scan.catalog().all(kind).stream())
                .toList();
    }

    private List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        for (SearchObject.Configuration configuration : all(SearchObject.Configuration.class)) {
            configuration.mapping().forEach((kind, dictionaries) -> {
                for (int i = 0; i < dictionaries.size(); i++) {
                    steps.add(new Step(configuration.oid(), kind, i + 1, dictionaries.get(i)));
                }
            });
        }
        return steps;
    }
}
