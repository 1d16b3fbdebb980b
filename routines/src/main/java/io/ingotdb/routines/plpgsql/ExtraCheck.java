package io.ingotdb.routines.plpgsql;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Locale;

/** The checks that {@code plpgsql.extra_warnings} and {@code plpgsql.extra_errors} turn on. */
enum ExtraCheck {
    SHADOWED_VARIABLES(SqlState.DUPLICATE_ALIAS, "variable \"%s\" shadows a previously defined variable"),
    TOO_MANY_ROWS(SqlState.TOO_MANY_ROWS, "query returned more than one row"),
    STRICT_MULTI_ASSIGNMENT(
            SqlState.DATATYPE_MISMATCH, "number of source and target fields in assignment does not match");

    private final SqlState state;
    private final String message;

    ExtraCheck(SqlState state, String message) {
        this.state = state;
        this.message = message;
    }

    boolean isOn(ExecutionContext session) {
        return isIn(session, "plpgsql.extra_errors") || isIn(session, "plpgsql.extra_warnings");
    }

    void report(ExecutionContext session, Object... arguments) {
        if (isIn(session, "plpgsql.extra_errors")) {
            throw new SqlException(state, message, arguments);
        } else if (isOn(session)) {
            session.notice(Notice.warning(state, message, arguments));
        }
    }

    private boolean isIn(ExecutionContext session, String setting) {
        String checks = session.setting(setting);
        return !checks.equals("none")
                && (checks.equalsIgnoreCase("all")
                        || checks.toUpperCase(Locale.ROOT).contains(name()));
    }
}
