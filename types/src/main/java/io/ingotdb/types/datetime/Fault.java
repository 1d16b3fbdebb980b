package io.ingotdb.types.datetime;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** The ways in which the text of a date, time or interval can be wrong. */
enum Fault {
    SYNTAX(SqlState.INVALID_DATETIME_FORMAT),
    FIELD_RANGE(SqlState.DATETIME_FIELD_OVERFLOW),
    MONTH_OR_DAY_RANGE(SqlState.DATETIME_FIELD_OVERFLOW),
    INTERVAL_FIELD_RANGE(SqlState.INTERVAL_FIELD_OVERFLOW),
    OFFSET_RANGE(SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE);

    private final SqlState state;

    Fault(SqlState state) {
        this.state = state;
    }

    /** The result is one small object, because a column may have millions of bad dates. */
    Rejection reject(String typeName, String text) {
        return new Rejection() {
            @Override
            public String code() {
                return state.code();
            }

            @Override
            public SqlException toException() {
                return error(typeName, text);
            }
        };
    }

    private SqlException error(String typeName, String text) {
        return switch (this) {
            case SYNTAX -> new SqlException(state, "invalid input syntax for type %s: \"%s\"", typeName, text);
            case FIELD_RANGE -> new SqlException(state, "date/time field value out of range: \"%s\"", text);
            case MONTH_OR_DAY_RANGE ->
                FIELD_RANGE.error(typeName, text).hint("Perhaps you need a different \"DateStyle\" setting.");
            case INTERVAL_FIELD_RANGE -> new SqlException(state, "interval field value out of range: \"%s\"", text);
            case OFFSET_RANGE -> new SqlException(state, "time zone displacement out of range: \"%s\"", text);
        };
    }
}
