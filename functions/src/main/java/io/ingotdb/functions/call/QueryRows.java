package io.ingotdb.functions.call;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that a statement run by a function has returned. */
public record QueryRows(List<Field> fields, List<@Nullable Object[]> rows) {
    /** A text as a constant in a statement, whatever the session makes of backslashes. */
    public static String literal(String text) {
        return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
    }

    /** The value of a query that returns one, which is not NULL. */
    public Object only() {
        return Objects.requireNonNull(rows.get(0)[0]);
    }

    /** The text form of one column of a row. */
    public @Nullable String text(@Nullable Object[] row, int column, Environment environment) {
        Object value = row[column];
        return value == null ? null : fields.get(column).type().format(value, environment);
    }
}
