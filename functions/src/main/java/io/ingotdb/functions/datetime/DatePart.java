package io.ingotdb.functions.datetime;

import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.datetime.IntervalUnit;
import java.util.Locale;

/** What {@code extract} can take from a date, time or interval. Those up to a millennium are also units of {@code date_trunc}. */
enum DatePart {
    MICROSECOND,
    MILLISECOND,
    SECOND,
    MINUTE,
    HOUR,
    DAY,
    WEEK,
    MONTH,
    QUARTER,
    YEAR,
    DECADE,
    CENTURY,
    MILLENNIUM,
    TIMEZONE,
    TIMEZONE_HOUR,
    TIMEZONE_MINUTE,
    DAY_OF_WEEK,
    ISO_DAY_OF_WEEK,
    DAY_OF_YEAR,
    ISO_YEAR,
    JULIAN,
    EPOCH;
    /** The part that a call names, in its first argument, of the value in its second. */
    static DatePart named(Call call, String name) {
        return call.memoized(name, DatePart.class, key -> find(call, key));
    }

    private static DatePart find(Call call, String name) {
        String word = name.toLowerCase(Locale.ROOT);
        IntervalUnit unit = IntervalUnit.of(word);
        if (unit != null) {
            return valueOf(unit.name());
        }
        return switch (word.substring(0, Math.min(word.length(), 10))) {
            case "quarter", "qtr" -> QUARTER;
            case "timezone" -> TIMEZONE;
            case "timezone_h" -> TIMEZONE_HOUR;
            case "timezone_m" -> TIMEZONE_MINUTE;
            case "dow" -> DAY_OF_WEEK;
            case "isodow" -> ISO_DAY_OF_WEEK;
            case "doy" -> DAY_OF_YEAR;
            case "isoyear" -> ISO_YEAR;
            case "julian", "j", "jd" -> JULIAN;
            case "epoch" -> EPOCH;
            case "mm" -> MINUTE;
            default -> throw unrecognized(call, name);
        };
    }

    static SqlException unrecognized(Call call, String name) {
        return unitError(SqlState.INVALID_PARAMETER_VALUE, "recognized", call, name);
    }

    static SqlException unsupported(Call call, String name) {
        return unitError(SqlState.FEATURE_NOT_SUPPORTED, "supported", call, name);
    }

    private static SqlException unitError(SqlState state, String problem, Call call, String name) {
        return new SqlException(
                state,
                "unit \"%s\" not %s for type %s",
                name.toLowerCase(Locale.ROOT),
                problem,
                call.argumentType(1).base().sqlName());
    }

    boolean isOfClock() {
        return compareTo(HOUR) <= 0;
    }

    boolean isOfZone() {
        return this == TIMEZONE || this == TIMEZONE_HOUR || this == TIMEZONE_MINUTE;
    }
    /** Whether the part of a date grows without end as time goes on, and so has a value at infinity. */
    boolean isUnbounded() {
        return switch (this) {
            case YEAR, DECADE, CENTURY, MILLENNIUM, ISO_YEAR, JULIAN, EPOCH -> true;
            default -> false;
        };
    }
}
