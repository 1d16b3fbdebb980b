package io.ingotdb.types.datetime;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;

/** The ways in which the text of a date, time or interval can be wrong. */
enum Fault {
    SYNTAX,
    FIELD_RANGE,
    MONTH_OR_DAY_RANGE,
    INTERVAL_FIELD_RANGE,
    OFFSET_RANGE;

    Rejection reject(String typeName, String text) {
        return switch (this) {
            case SYNTAX ->
                Rejection.of(
                        SqlState.INVALID_DATETIME_FORMAT, "invalid input syntax for type %s: \"%s\"", typeName, text);
            case FIELD_RANGE ->
                Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "date/time field value out of range: \"%s\"", text);
            case MONTH_OR_DAY_RANGE ->
                FIELD_RANGE.reject(typeName, text).hint("Perhaps you need a different \"DateStyle\" setting.");
            case INTERVAL_FIELD_RANGE ->
                Rejection.of(SqlState.INTERVAL_FIELD_OVERFLOW, "interval field value out of range: \"%s\"", text);
            case OFFSET_RANGE ->
                Rejection.of(
                        SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE,
                        "time zone displacement out of range: \"%s\"",
                        text);
        };
    }
}
