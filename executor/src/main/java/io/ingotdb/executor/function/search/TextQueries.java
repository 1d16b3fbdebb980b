package io.ingotdb.executor.function.search;

import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.executor.runtime.Call;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.executor.runtime.SessionContext;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the query that {@code ts_stat} or {@code ts_rewrite} is given as text. */
final class TextQueries {
    private TextQueries() {}
    /** Fails unless it is one statement, with columns of these types. */
    static List<@Nullable Object[]> rows(Call call, String sql, List<SqlType> types, String expected) {
        SessionContext session = call.session();
        List<ParsedStatement> statements =
                SqlParser.parse(sql, session.settings().current().dialect, session::notice);
        NestedRows rows = statements.size() == 1
                ? session.nested()
                        .prepare(statements.get(0).statement(), sql, () -> Parameters.NONE)
                        .start(new Object[0], true)
                : null;
        List<Field> fields = rows == null ? null : rows.fields();
        if (rows == null
                || fields == null
                || !Rewriter.each(fields, field -> field.type().base()).equals(types)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "%s query must return %s", call.name(), expected);
        }
        List<@Nullable Object[]> all = new ArrayList<>();
        for (@Nullable Object[] row = rows.next(); row != null; row = rows.next()) {
            all.add(row.clone());
        }
        return all;
    }
}
