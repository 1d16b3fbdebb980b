package io.ingotdb.functions.extension;

/** {@code btree_gin}. While it is installed, any type with an order may be in a GIN index. */
final class OrdinaryGinIndexes {
    private OrdinaryGinIndexes() {}

    static Bundle bundle() {
        return new Bundle("btree_gin", "1.3", "support for indexing common datatypes in GIN");
    }
}
