package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.QueryRows;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code connectby}: the rows below one in a table that holds a tree, depth first. */
@PartOf("tablefunc")
final class TreeWalk {
    private final Call call;
    private final List<Field> fields;
    private final int deepest;
    private final @Nullable String delimiter;
    private final boolean numbersRows;
    private final List<RowValue> rows = new ArrayList<>();

    private TreeWalk(Call call, int deepest, @Nullable String delimiter, boolean numbersRows) {
        this.call = call;
        this.deepest = deepest;
        this.delimiter = delimiter;
        this.numbersRows = numbersRows;
        fields = Crosstabs.fields(call);
        List<SqlType> added = new ArrayList<>(List.of(Types.INT4));
        if (delimiter != null) {
            added.add(Types.TEXT);
        }
        if (numbersRows) {
            added.add(Types.INT4);
        }
        if (!fields.stream().skip(2).map(Field::type).toList().equals(added)) {
            throw wrongResult().detail("After the key and its parent, the columns must have the types %s.", added);
        }
    }

    @Builtin(value = "connectby(text, text, text, text, int4) -> SETOF record", stable = true)
    static Iterator<RowValue> plain(Call call, String table, String key, String parent, String start, int deepest) {
        return new TreeWalk(call, deepest, null, false).from(start, children(table, key, parent, ""));
    }

    @Builtin(value = "connectby(text, text, text, text, int4, text) -> SETOF record", stable = true)
    static Iterator<RowValue> withBranches(
            Call call, String table, String key, String parent, String start, int deepest, String delimiter) {
        return new TreeWalk(call, deepest, delimiter, false).from(start, children(table, key, parent, ""));
    }

    @Builtin(value = "connectby(text, text, text, text, text, int4) -> SETOF record", stable = true)
    static Iterator<RowValue> ordered(
            Call call, String table, String key, String parent, String order, String start, int deepest) {
        return new TreeWalk(call, deepest, null, true).from(start, children(table, key, parent, " ORDER BY " + order));
    }

    @Builtin(value = "connectby(text, text, text, text, text, int4, text) -> SETOF record", stable = true)
    static Iterator<RowValue> orderedWithBranches(
            Call call,
            String table,
            String key,
            String parent,
            String order,
            String start,
            int deepest,
            String delimiter) {
        return new TreeWalk(call, deepest, delimiter, true)
                .from(start, children(table, key, parent, " ORDER BY " + order));
    }

    /** Gives the query for the children of a key. */
    private static UnaryOperator<String> children(String table, String key, String parent, String order) {
        return value -> "SELECT %2$s, %3$s FROM %1$s WHERE %3$s = %4$s AND %2$s IS NOT NULL AND %2$s <> %3$s%5$s"
                .formatted(table, key, parent, QueryRows.literal(value), order);
    }

    private Iterator<RowValue> from(String start, UnaryOperator<String> query) {
        emit(start, null, 0, List.of(start));
        descend(List.of(start), query);
        return rows.iterator();
    }

    private void descend(List<String> branch, UnaryOperator<String> query) {
        if (deepest > 0 && branch.size() > deepest) {
            return;
        }
        QueryRows children = call.session().run(query.apply(branch.get(branch.size() - 1)), true);
        for (@Nullable Object[] child : children.rows()) {
            if (child.length < 2) {
                throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid connectby source data query")
                        .detail("The query must return at least two columns.");
            } else if (!Crosstabs.isAlike(fields.get(0), children.fields().get(0))
                    || !Crosstabs.isAlike(fields.get(1), children.fields().get(1))) {
                throw wrongResult().detail("The key and its parent must have the types of the source's columns.");
            }
            String key = children.text(child, 0, call.session());
            if (key != null && branch.contains(key)) {
                throw new SqlException(SqlState.INVALID_RECURSION, "infinite recursion detected");
            }
            List<String> longer = key == null ? branch : Lists.concat(branch, List.of(key));
            emit(key, children.text(child, 1, call.session()), branch.size(), longer);
            if (key != null) {
                descend(longer, query);
            }
        }
    }

    private void emit(@Nullable String key, @Nullable String parent, int level, List<String> branch) {
        List<@Nullable String> texts = new ArrayList<>(Arrays.asList(key, parent, Integer.toString(level)));
        if (delimiter != null) {
            texts.add(String.join(delimiter, branch));
        }
        if (numbersRows) {
            texts.add(Integer.toString(rows.size() + 1));
        }
        rows.add(Crosstabs.parsed(call, fields, texts));
    }

    private static SqlException wrongResult() {
        return new SqlException(SqlState.DATATYPE_MISMATCH, "invalid connectby return type");
    }
}
