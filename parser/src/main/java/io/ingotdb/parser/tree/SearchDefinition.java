package io.ingotdb.parser.tree;

import java.util.List;

/** The statements about text search configurations and dictionaries. */
public sealed interface SearchDefinition extends Definition {
    /** CREATE TEXT SEARCH CONFIGURATION. */
    record CreateConfiguration(QualifiedName name, List<Option> options) implements SearchDefinition {}
    /** CREATE TEXT SEARCH DICTIONARY. */
    record CreateDictionary(QualifiedName name, List<Option> options) implements SearchDefinition {}
    /** ALTER TEXT SEARCH DICTIONARY. An option without a value is removed. */
    record AlterDictionary(QualifiedName name, List<Option> options) implements SearchDefinition {}
    /** ADD MAPPING, or if it overrides, ALTER MAPPING. */
    record SetMapping(
            QualifiedName configuration, List<String> tokens, List<QualifiedName> dictionaries, boolean overrides)
            implements SearchDefinition {}
    /** ALTER MAPPING ... REPLACE. No tokens stand for all. */
    record ReplaceDictionary(
            QualifiedName configuration, List<String> tokens, QualifiedName old, QualifiedName replacement)
            implements SearchDefinition {}
    /** DROP MAPPING. */
    record DropMapping(QualifiedName configuration, List<String> tokens, boolean ifExists)
            implements SearchDefinition {}
}
