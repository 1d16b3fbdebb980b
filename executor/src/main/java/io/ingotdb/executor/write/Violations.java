package io.ingotdb.executor.write;

import io.ingotdb.catalog.Column;
import io.ingotdb.catalog.Relation;
import io.ingotdb.catalog.Schema;
import io.ingotdb.executor.runtime.SessionContext;
import io.ingotdb.types.Environment;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The wording of the errors that name a row or a key. */
final class Violations {
    private static final int MOST_BYTES_SHOWN = 64;

    private Violations() {}

    static SqlException about(SqlException error, SessionContext session, Relation table) {
        return error.with(
                        ErrorField.SCHEMA,
                        session.catalog()
                                .get(table.header().parent(), Schema.class)
                                .name())
                .with(ErrorField.TABLE, table.name());
    }

    static SqlException failingRow(SqlException error, SessionContext session, Relation table, @Nullable Object[] row) {
        StringJoiner values = new StringJoiner(", ", "(", ")");
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.column(i);
            if (!column.dropped()) {
                String text = column.generation() == Column.Generation.VIRTUAL
                        ? "virtual"
                        : text(column.type(), i < row.length ? row[i] : null, session);
                String shown = Utf8.truncate(text, MOST_BYTES_SHOWN);
                values.add(shown.length() < text.length() ? shown + "..." : text);
            }
        }
        return about(error, session, table).detail("Failing row contains %s.", values);
    }

    static String key(List<String> names, List<SqlType> types, @Nullable Object[] values, Environment environment) {
        return "(" + String.join(", ", names) + ")=" + values(types, values, environment);
    }

    static String values(List<SqlType> types, @Nullable Object[] values, Environment environment) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> text(types.get(i), values[i], environment))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String text(SqlType type, @Nullable Object value, Environment environment) {
        return value == null ? "null" : type.format(value, environment);
    }
}
