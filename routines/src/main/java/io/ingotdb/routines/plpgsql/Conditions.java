package io.ingotdb.routines.plpgsql;

import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of error conditions. */
final class Conditions {
    private static final String OTHERS = "others";

    /** Names that also stand for a second code, which {@link SqlState} cannot hold under the same name. */
    private static final Map<String, String> SECOND_CODES =
            Map.of("null_value_not_allowed", "39004", "string_data_right_truncation", "01004");

    private Conditions() {}

    /** The codes that a handler's condition stands for. */
    static List<String> codesOf(Step.Condition condition) {
        if (!condition.sqlState() && condition.text().equals(OTHERS)) {
            return List.of(OTHERS);
        }
        String second = SECOND_CODES.get(condition.text());
        return second == null ? List.of(codeOf(condition.text())) : List.of(codeOf(condition.text()), second);
    }

    /** The SQLSTATE that the text is or names. */
    static String codeOf(String text) {
        if (text.matches("[0-9A-Z]{5}")) {
            return text;
        }
        for (SqlState state : SqlState.values()) {
            if (state.name().toLowerCase(Locale.ROOT).equals(text)) {
                return state.code();
            }
        }
        throw new SqlException(SqlState.UNDEFINED_OBJECT, "unrecognized exception condition \"%s\"", text);
    }

    /** A code that ends in 000 stands for its whole class. */
    static boolean matches(String code, SqlException error) {
        if (code.equals(OTHERS)) {
            return !error.is(SqlState.QUERY_CANCELED) && !error.is(SqlState.ASSERT_FAILURE);
        }
        return code.equals(error.code()) || (code.endsWith("000") && code.regionMatches(0, error.code(), 0, 2));
    }
}
