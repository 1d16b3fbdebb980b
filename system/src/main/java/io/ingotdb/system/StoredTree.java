package io.ingotdb.system;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.executor.query.OutputColumn;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.StringJoiner;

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

    /** As much of PostgreSQL's own form as tools read: the column of a table that each column of a view comes from. */
    public static String ofQuery(ResolvedQuery query) {
        StringJoiner entries = new StringJoiner(" ", "({QUERY :commandType 1 :targetList (", ") :override 0})");
        int number = 0;
        for (OutputColumn column : OutputColumn.of(query)) {
            entries.add(
                    "{TARGETENTRY :resno %s :resname %s :ressortgroupref 0 :resorigtbl %s :resorigcol %s :resjunk false}"
                            .formatted(
                                    ++number,
                                    column.name().replaceAll("[\\s(){}\\\\]", "\\\\$0"),
                                    column.table(),
                                    column.table() == 0 ? 0 : column.position() + 1));
        }
        return entries.toString();
    }

    public static StoredTree parse(String text) {
        if (text.startsWith("(")) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "input is a query, not an expression");
        }
        String[] parts = text.substring(1, text.length() - 1).split(" ", -1);
        return new StoredTree(Kind.valueOf(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    }

    @Override
    public String toString() {
        return "{" + kind + " " + object + " " + position + "}";
    }
}
