package io.ingotdb.routines.plpgsql;

import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A text that a body hands to the SQL engine. An error in it points into the text, or else names it in its context. */
record RunningSql(String kind, String text) {
    static RunningSql statement(String text) {
        return new RunningSql("SQL statement", text);
    }

    static RunningSql expression(String text) {
        return new RunningSql("PL/pgSQL expression", text);
    }

    static RunningSql assignment(String text) {
        return new RunningSql("PL/pgSQL assignment", text);
    }

    /** Its line in the context of an error. */
    String describe() {
        return kind + " \"" + text + "\"";
    }

    <T> T run(Activation frame, Supplier<T> work) {
        frame.sql = this;
        try {
            T result = work.get();
            frame.sql = null;
            return result;
        } catch (SqlException e) {
            frame.sql = e.position() == SqlException.NO_POSITION ? this : null;
            throw e.inInternalQuery(text);
        }
    }

    /** Rows are made as they are read, so reading them is part of running the text. */
    NestedRows start(Activation frame, Supplier<NestedRows> work) {
        return new Rows(this, frame, run(frame, work));
    }

    /** The rows as a FOR loop reads them: through a cursor, whose errors do not name its query. */
    static NestedRows asCursor(NestedRows rows) {
        return rows instanceof Rows named ? named.source : rows;
    }

    private record Rows(RunningSql sql, Activation frame, NestedRows source) implements NestedRows {
        @Override
        public @Nullable List<Field> fields() {
            return source.fields();
        }

        @Override
        public @Nullable Object @Nullable [] next() {
            frame.sql = sql;
            @Nullable Object[] row = source.next();
            frame.sql = null;
            return row;
        }

        @Override
        public long count() {
            return source.count();
        }
    }
}
