package io.ingotdb.functions.extension;

/** {@code btree_gin}. It has only operator classes, which put plain values in a GIN index. */
final class OrdinaryGinIndexes {
    private OrdinaryGinIndexes() {}

    static Bundle bundle() {
        return new Bundle("btree_gin", "1.3", "support for indexing common datatypes in GIN");
    }
}
