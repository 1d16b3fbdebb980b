package io.ingotdb.routines;

import io.ingotdb.catalog.Routine;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a SQL function's result from a row of its last statement, once it has checked that the two agree. */
final class SqlResult {
    private final ValueCasts casts;
    private final ExecutionContext session;
    private final SqlType type;
    private final @Nullable List<Field> expected;
    private final List<Field> columns;

    /** Whether the one column is the result, as against each column being a field of it. */
    private final boolean whole;

    /** The expected fields are null for a result that is not a row, or that may be any row. */
    SqlResult(
            ExecutionContext session,
            ValueCasts casts,
            Routine routine,
            SqlType type,
            @Nullable List<Field> expected,
            @Nullable List<Field> columns) {
        this.session = session;
        this.casts = casts;
        this.type = type;
        this.expected = expected;
        if (columns == null) {
            throw mismatch()
                    .detail("Function's final statement must be SELECT or INSERT/UPDATE/DELETE/MERGE RETURNING.");
        }
        this.columns = columns;
        SqlType only = columns.size() == 1 ? columns.get(0).type() : null;
        if (!ValueCasts.isRow(type) || (type instanceof DomainType && only != null && ValueCasts.isRow(only))) {
            whole = true;
            if (only == null) {
                throw mismatch().detail("Final statement must return exactly one column.");
            } else if (!converts(only, type)) {
                throw mismatch().detail("Actual return type is %s.", describe(only));
            }
        } else {
            whole = only != null
                    && routine.kind() != Routine.Kind.PROCEDURE
                    && ValueCasts.isRow(only)
                    && (type.equals(Types.RECORD) || only.equals(Types.RECORD) || casts.hasAssignmentCast(only, type));
            if (!whole && expected != null) {
                checkColumns(ValueCasts.live(expected));
            }
        }
    }

    @Nullable
    Object of(@Nullable Object[] row) {
        if (whole) {
            return casts.convert(row[0], columns.get(0).type(), type, SqlType.NO_MODIFIER);
        }
        return expected == null || !type.equals(Types.RECORD)
                ? casts.toRow(row, columns, type)
                : casts.toRow(row, columns, type, expected);
    }

    private void checkColumns(List<Field> fields) {
        for (int i = 0; i < Math.min(fields.size(), columns.size()); i++) {
            if (!converts(columns.get(i).type(), fields.get(i).type())) {
                throw mismatch()
                        .detail(
                                "Final statement returns %s instead of %s at column %s.",
                                describe(columns.get(i).type()),
                                describe(fields.get(i).type()),
                                i + 1);
            }
        }
        if (fields.size() != columns.size()) {
            throw mismatch()
                    .detail("Final statement returns too %s columns.", columns.size() > fields.size() ? "many" : "few");
        }
    }

    /** Whether an anonymous row fits a row type is only known when it is converted. */
    private boolean converts(SqlType from, SqlType to) {
        return (from.equals(Types.RECORD) && ValueCasts.isRow(to)) || casts.hasAssignmentCast(from, to);
    }

    private SqlException mismatch() {
        return new SqlException(
                SqlState.INVALID_FUNCTION_DEFINITION,
                "return type mismatch in function declared to return %s",
                describe(type));
    }

    private String describe(SqlType described) {
        return new Coercions(session, Parameters.NONE).typeNames().describe(described);
    }
}
