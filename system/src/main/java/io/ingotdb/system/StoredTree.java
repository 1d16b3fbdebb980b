package io.ingotdb.system;

import io.ingotdb.catalog.object.CatalogObject;

/** The value of a {@code pg_node_tree} column. It says where the catalog has the tree, for {@code pg_get_expr} to print. */
public record StoredTree(Kind kind, int object, int position) {
    /** What a column that cannot be NULL holds in place of a tree. */
    public static final String NONE = "<>";

    /** Which tree of the object is meant. */
    public enum Kind {
        DEFAULT,
        CHECK,
        INDEX_KEYS,
        INDEX_PREDICATE,
        PARTITION_KEY,
        PARTITION_BOUND,
        TRIGGER_CONDITION,
        POLICY_FILTER,
        POLICY_CHECK,
        PUBLICATION_FILTER,
        ARGUMENT_DEFAULTS,
        BODY
    }

    public static String text(Kind kind, CatalogObject object) {
        return new StoredTree(kind, object.oid(), 0).toString();
    }

    public static StoredTree parse(String text) {
        String[] parts = text.substring(1, text.length() - 1).split(" ", -1);
        return new StoredTree(Kind.valueOf(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    }

    @Override
    public String toString() {
        return "{" + kind + " " + object + " " + position + "}";
    }
}
