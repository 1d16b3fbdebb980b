package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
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
record SearchTables(Catalog catalog) {
    record Step(int configuration, TokenKind kind, int number, int dictionary) {}

    Listing<Header> parsers() {
        return new Listing<>(List.of(new Header(StandardSearch.PARSER, Schema.PG_CATALOG, "default", 0)))
                .identity("prs", header -> header)
                .constant(0, "prsstart", "prstoken", "prsend", "prsheadline", "prslextype");
    }

    Listing<SearchObject.Template> templates() {
        return new Listing<>(all(SearchObject.Template.class))
                .identity("tmpl", SearchObject::header)
                .constant(0, "tmplinit", "tmpllexize");
    }

    Listing<SearchObject.Dictionary> dictionaries() {
        return new Listing<>(all(SearchObject.Dictionary.class))
                .identity("dict", SearchObject::header)
                .column("dicttemplate", SearchObject.Dictionary::template)
                .column(
                        "dictinitoption",
                        each -> each.options().isEmpty()
                                ? null
                                : each.options().entrySet().stream()
                                        .map(option -> option.getKey() + " = '" + option.getValue() + "'")
                                        .collect(Collectors.joining(", ")));
    }

    Listing<SearchObject.Configuration> configurations() {
        return new Listing<>(all(SearchObject.Configuration.class))
                .identity("cfg", SearchObject::header)
                .constant(StandardSearch.PARSER, "cfgparser");
    }

    Listing<Step> mappings() {
        List<Step> steps = new ArrayList<>();
        for (SearchObject.Configuration configuration : all(SearchObject.Configuration.class)) {
            configuration.mapping().forEach((kind, dictionaries) -> {
                for (int i = 0; i < dictionaries.size(); i++) {
                    steps.add(new Step(configuration.oid(), kind, i + 1, dictionaries.get(i)));
                }
            });
        }
        return new Listing<>(steps)
                .column("mapcfg", Step::configuration)
                .column("maptokentype", step -> step.kind.number)
                .column("mapseqno", Step::number)
                .column("mapdict", Step::dictionary);
    }

    private <T extends SearchObject> List<T> all(Class<T> kind) {
        return Stream.concat(
                        StandardSearch.ALL.stream().filter(kind::isInstance).map(kind::cast),
                        catalog.all(kind).stream())
                .toList();
    }
}
