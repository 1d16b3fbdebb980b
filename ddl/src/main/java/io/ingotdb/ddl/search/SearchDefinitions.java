package io.ingotdb.ddl.search;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.StandardSearch;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.functions.search.Lexicon;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SearchDefinition;
import io.ingotdb.planner.resolve.SearchNames;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.search.TokenKind;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** CREATE and ALTER TEXT SEARCH CONFIGURATION and DICTIONARY. */
public record SearchDefinitions(Editor editor) {
    public void alterDictionary(SearchDefinition.AlterDictionary alter) {
        SearchObject.Dictionary dictionary = changeable(() -> names().dictionary(alter.name()));
        define(dictionary.header(), dictionary.template(), dictionary.options(), alter.options());
    }

    public void setMapping(SearchDefinition.SetMapping set) {
        remap(set.configuration(), mapping -> set(mapping, set));
    }

    public void replaceDictionary(SearchDefinition.ReplaceDictionary replace) {
        remap(replace.configuration(), mapping -> replace(mapping, replace));
    }

    public void dropMapping(SearchDefinition.DropMapping drop) {
        remap(drop.configuration(), mapping -> drop(mapping, drop));
    }

    public void createDictionary(SearchDefinition.CreateDictionary create) {
        Map<Boolean, List<Option>> byTemplate = create.options().stream()
                .collect(Collectors.partitioningBy(option -> option.name().equals("template")));
        QualifiedName template = new OptionList(requireNonNull(byTemplate.get(true))).name("template");
        if (template == null) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "text search template is required");
        }
        List<Option> options = requireNonNull(byTemplate.get(false));
        options.forEach(Option::text);
        define(
                claim(Key.Space.SEARCH_DICTIONARY, create.name(), "pg_ts_dict_dictname_index"),
                names().template(template).oid(),
                Map.of(),
                options);
    }

    private void define(Header header, int template, Map<String, String> before, List<Option> changes) {
        Map<String, String> options = new LinkedHashMap<>(before);
        for (Option change : changes) {
            options.remove(change.name());
            if (change.value() != null) {
                options.put(change.name(), change.text());
            }
        }
        SearchObject.Dictionary dictionary =
                new SearchObject.Dictionary(header, template, Collections.unmodifiableMap(options));
        Lexicon.of(editor.catalog(), dictionary); // It fails if the options are not the template's.
        editor.put(dictionary);
    }

    public void createConfiguration(SearchDefinition.CreateConfiguration create) {
        for (Option option : create.options()) {
            if (!Set.of("parser", "copy").contains(option.name())) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "text search configuration parameter \"%s\" not recognized",
                        option.name());
            }
        }
        OptionList options = new OptionList(create.options());
        String parser = options.text("parser");
        QualifiedName original = options.name("copy");
        if (parser != null && original != null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "cannot specify both PARSER and COPY options");
        } else if (parser != null) {
            StandardSearch.requireParser(parser);
        } else if (original == null) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "text search parser is required");
        }
        Map<TokenKind, List<Integer>> mapping =
                original == null ? Map.of() : names().configuration(original).mapping();
        editor.put(new SearchObject.Configuration(
                claim(Key.Space.SEARCH_CONFIGURATION, create.name(), "pg_ts_config_cfgname_index"), mapping));
    }

    private void remap(QualifiedName name, Consumer<Map<TokenKind, List<Integer>>> change) {
        SearchObject.Configuration configuration = changeable(() -> names().configuration(name));
        Map<TokenKind, List<Integer>> mapping = new EnumMap<>(TokenKind.class);
        mapping.putAll(configuration.mapping());
        change.accept(mapping);
        editor.put(new SearchObject.Configuration(configuration.header(), Collections.unmodifiableMap(mapping)));
    }

    private void set(Map<TokenKind, List<Integer>> mapping, SearchDefinition.SetMapping set) {
        List<TokenKind> kinds = kinds(set.tokens());
        List<Integer> dictionaries =
                Lists.map(set.dictionaries(), name -> names().dictionary(name).oid());
        for (TokenKind kind : kinds) {
            if (mapping.put(kind, dictionaries) != null && !set.overrides()) {
                throw duplicate("pg_ts_config_map_index");
            }
        }
    }

    private void replace(Map<TokenKind, List<Integer>> mapping, SearchDefinition.ReplaceDictionary replace) {
        List<TokenKind> kinds = kinds(replace.tokens());
        int old = names().dictionary(replace.old()).oid();
        int replacement = names().dictionary(replace.replacement()).oid();
        UnaryOperator<Integer> replacing = oid -> oid == old ? replacement : oid;
        mapping.replaceAll((kind, dictionaries) ->
                kinds.isEmpty() || kinds.contains(kind) ? Lists.map(dictionaries, replacing) : dictionaries);
    }

    private void drop(Map<TokenKind, List<Integer>> mapping, SearchDefinition.DropMapping drop) {
        for (TokenKind kind : kinds(drop.tokens())) {
            if (mapping.remove(kind) == null) {
                editor.skipMissing(
                        drop.ifExists(),
                        new SqlException(
                                SqlState.UNDEFINED_OBJECT,
                                "mapping for token type \"%s\" does not exist",
                                kind.alias()));
            }
        }
    }

    private static List<TokenKind> kinds(List<String> aliases) {
        return aliases.stream()
                .distinct()
                .map(alias -> Arrays.stream(TokenKind.values())
                        .filter(kind -> kind.alias().equals(alias))
                        .findAny()
                        .orElseThrow(() -> new SqlException(
                                SqlState.INVALID_PARAMETER_VALUE, "token type \"%s\" does not exist", alias)))
                .toList();
    }

    private <T extends SearchObject> T changeable(Supplier<T> search) {
        T object = new Lookup(editor).owned(LockMode.EXCLUSIVE, search);
        if (object.oid() < CatalogObject.FIRST_USER_OID) {
            throw SqlException.unsupported("changing a built-in " + object.noun())
                    .hint("Create one of your own, and change that.");
        }
        return object;
    }

    private Header claim(Key.Space space, QualifiedName name, String index) {
        int schema = new Naming(editor).schemaFor(name);
        editor.lockName(space, schema, name.name());
        if (names().find(new Key(space, schema, name.name())) != null) {
            throw duplicate(index);
        }
        return editor.header(schema, name.name());
    }

    /** PostgreSQL leaves these conflicts to the indexes of its catalogs, and migrations catch that error. */
    private static SqlException duplicate(String index) {
        return new SqlException(
                SqlState.UNIQUE_VIOLATION, "duplicate key value violates unique constraint \"%s\"", index);
    }

    private SearchNames names() {
        return new SearchNames(editor.session);
    }
}
