package io.ingotdb.types.datetime;

import org.jspecify.annotations.Nullable;

/** The units in which an interval can be written. */
public enum IntervalUnit {
    MICROSECOND,
    MILLISECOND,
    SECOND,
    MINUTE,
    HOUR,
    DAY,
    WEEK,
    MONTH,
    YEAR,
    DECADE,
    CENTURY,
    MILLENNIUM;

    /** Finds a unit by a name in lower case, of which only ten letters count. */
    public static @Nullable IntervalUnit of(String word) {
        return switch (word.length() > 10 ? word.substring(0, 10) : word) {
            case "us", "usec", "usecs", "usecond", "useconds", "microsecon" -> MICROSECOND;
            case "ms", "msec", "msecs", "msecond", "mseconds", "millisecon" -> MILLISECOND;
            case "s", "sec", "secs", "second", "seconds" -> SECOND;
            case "m", "min", "mins", "minute", "minutes" -> MINUTE;
            case "h", "hr", "hrs", "hour", "hours" -> HOUR;
            case "d", "day", "days" -> DAY;
            case "w", "week", "weeks" -> WEEK;
            case "mon", "mons", "month", "months" -> MONTH;
            case "y", "yr", "yrs", "year", "years" -> YEAR;
            case "dec", "decs", "decade", "decades" -> DECADE;
            case "c", "cent", "century", "centuries" -> CENTURY;
            case "mil", "mils", "millennia", "millennium" -> MILLENNIUM;
            default -> null;
        };
    }
}
