package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.client.Row;
import io.ingotdb.types.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of a statement, read once from start to end. */
interface Result extends Row {
    /** Null if the statement does not return rows. */
    @Nullable
    List<ResultColumn> columns();

    /** Moves to the next row. It is not called again once it has returned false. */
    boolean next();

    /** The command tag, given how many rows have been sent. */
    String tag(long rowsSent);

    default boolean isFromBinaryCursor() {
        return false;
    }

    /** The id of the row of a table that the current row was made from, or null. */
    default @Nullable Long rowIdOf(int table) {
        return null;
    }

    default @Nullable Object[] copyOfRow() {
        return copy(requireNonNull(columns()).size());
    }

    default @Nullable List<Field> fields() {
        List<ResultColumn> columns = columns();
        return columns == null
                ? null
                : columns.stream().map(ResultColumn::field).toList();
    }

    /** How many rows it has changed, or made so far. */
    long count();
}
