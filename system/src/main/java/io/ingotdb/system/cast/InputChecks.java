package io.ingotdb.system.cast;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import org.jspecify.annotations.Nullable;

/** Asks whether a type would accept a text, without failing if it would not. */
final class InputChecks {
    private InputChecks() {}

    @Builtin(value = "pg_input_is_valid(text, text) -> bool", stable = true)
    static boolean isValid(SystemContext session, String text, String typeName) {
        return !(read(session, text, typeName) instanceof Rejection);
    }

    @Builtin(
            value =
                    "pg_input_error_info(value text, type_name text, OUT message text, OUT detail text, OUT hint text, OUT sql_error_code text) -> record",
            stable = true)
    static @Nullable Object[] describeError(SystemContext session, String text, String typeName) {
        if (!(read(session, text, typeName) instanceof Rejection rejection)) {
            return new Object[4];
        }
        SqlException error = rejection.toException();
        return new @Nullable Object[] {
            error.message(),
            error.fields().get(ErrorField.DETAIL),
            error.fields().get(ErrorField.HINT),
            error.code()
        };
    }

    private static Object read(SystemContext session, String text, String typeName) {
        var type = new Coercions(session, Parameters.NONE)
                .typeNames()
                .resolve(SqlParser.parseTypeName(typeName, session.settings().current().dialect));
        return type.type().read(text, type.modifier(), session);
    }
}
