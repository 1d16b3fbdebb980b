package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.search.TokenKind;
import java.util.List;
import java.util.Map;

/** The definitions that turn a text into lexemes. There is one parser, which no object stands for. */
public sealed interface SearchObject extends CatalogObject {
    /** The code behind a template. */
    enum Algorithm {
        SIMPLE,
        SNOWBALL,
        UNACCENT
    }
    /** A kind of dictionary. */
    record Template(Header header, Algorithm algorithm) implements SearchObject {
        @Override
        public ObjectClass objectClass() {
            return ObjectClass.SEARCH_TEMPLATE;
        }

        @Override
        public void declare(Dependencies needs) {
            needs.on(header.parent());
        }

        @Override
        public List<Key> keys() {
            return List.of(new Key(Key.Space.SEARCH_TEMPLATE, header.parent(), name()));
        }

        @Override
        public Template withHeader(Header newHeader) {
            return new Template(newHeader, algorithm);
        }
    }
    /** A template with its options, in the order in which they were given. */
    record Dictionary(Header header, int template, Map<String, String> options) implements SearchObject {
        @Override
        public ObjectClass objectClass() {
            return ObjectClass.SEARCH_DICTIONARY;
        }

        @Override
        public void declare(Dependencies needs) {
            needs.on(header.parent(), template);
        }

        @Override
        public List<Key> keys() {
            return List.of(new Key(Key.Space.SEARCH_DICTIONARY, header.parent(), name()));
        }

        @Override
        public Dictionary withHeader(Header newHeader) {
            return new Dictionary(newHeader, template, options);
        }
    }
    /** The dictionaries to try, in order, for each kind of token. Tokens of other kinds are left out of a document. */
    record Configuration(Header header, Map<TokenKind, List<Integer>> mapping) implements SearchObject {
        public List<Integer> dictionaries(TokenKind kind) {
            return mapping.getOrDefault(kind, List.of());
        }

        @Override
        public ObjectClass objectClass() {
            return ObjectClass.SEARCH_CONFIGURATION;
        }

        @Override
        public void declare(Dependencies needs) {
            needs.on(header.parent());
            mapping.values().forEach(dictionaries -> dictionaries.forEach(needs::on));
        }

        @Override
        public List<Key> keys() {
            return List.of(new Key(Key.Space.SEARCH_CONFIGURATION, header.parent(), name()));
        }

        @Override
        public Configuration withHeader(Header newHeader) {
            return new Configuration(newHeader, mapping);
        }
    }
}
