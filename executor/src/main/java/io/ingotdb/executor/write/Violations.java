package io.ingotdb.executor.write;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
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

    /** As in {@link Index#keyColumns}. */
    static final int EXPRESSION = -1;

    private Violations() {}

    static SqlException about(SqlException error, ExecutionContext session, Relation table) {
        return error.with(
                        ErrorField.SCHEMA,
                        session.catalog()
                                .get(table.header().parent(), Schema.class)
                                .name())
                .with(ErrorField.TABLE, table.name());
    }

    /** Adds as much of the row as the role may read. */
    static SqlException failingRow(
            SqlException error, ExecutionContext session, Relation table, @Nullable Object[] row) {
        StringJoiner names = new StringJoiner(", ", "(", ") = ");
        StringJoiner values = new StringJoiner(", ", "(", ")");
        List<Integer> readable = table.livePositions().stream()
                .filter(position -> mayRead(session, table, List.of(position)))
                .toList();
        for (int position : readable) {
            Column column = table.column(position);
            String text;
            if (column.generation() == Column.Generation.VIRTUAL) {
                text = "virtual";
            } else {
                text = text(column.type(), position < row.length ? row[position] : null, session);
            }
            String shown = Utf8.truncate(text, MOST_BYTES_SHOWN);
            names.add(column.name());
            values.add(shown.length() < text.length() ? shown + "..." : text);
        }
        about(error, session, table);
        if (mayRead(session, table, List.of(EXPRESSION))) {
            return error.detail("Failing row contains %s.", values);
        }
        return readable.isEmpty() ? error : error.detail("Failing row contains %s%s.", names, values);
    }

    /** Whether an error may show values of these columns. For an expression, the role must be able to read the whole table. */
    static boolean mayRead(ExecutionContext session, Relation table, List<Integer> positions) {
        Authority authority = session.authority();
        return !authority.isSubjectToPolicies(table)
                && (authority.allows(session.catalog(), table, Privilege.SELECT)
                        || positions.stream()
                                .allMatch(position -> position != EXPRESSION
                                        && authority.allowsColumn(
                                                session.catalog(), table, position, Privilege.SELECT)));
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
