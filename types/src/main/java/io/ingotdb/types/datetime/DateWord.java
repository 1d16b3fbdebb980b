package io.ingotdb.types.datetime;

import org.jspecify.annotations.Nullable;

/** The kinds of word, other than zones, that may appear in a date or time. */
enum DateWord {
    MONTH,
    WEEKDAY,
    MERIDIEM,
    ERA,
    NOISE,
    DAYLIGHT,
    JULIAN,
    TIME_FOLLOWS,
    UNIT,
    NOW,
    RELATIVE_DAY,
    MIDNIGHT_UTC,
    CONSTANT;

    static @Nullable DateWord of(String word) {
        return switch (word) {
            case "sun",
                    "sunday",
                    "mon",
                    "monday",
                    "tue",
                    "tues",
                    "tuesday",
                    "wed",
                    "weds",
                    "wednesday",
                    "thu",
                    "thur",
                    "thurs",
                    "thursday",
                    "fri",
                    "friday",
                    "sat",
                    "saturday" -> WEEKDAY;
            case "am", "pm" -> MERIDIEM;
            case "ad", "bc" -> ERA;
            case "at", "on" -> NOISE;
            case "dst" -> DAYLIGHT;
            case "j", "jd", "julian" -> JULIAN;
            case "t" -> TIME_FOLLOWS;
            case "y", "m", "d", "h", "mm", "s", "dow", "doy", "isodow", "isoyear" -> UNIT;
            case "now" -> NOW;
            case "yesterday", "today", "tomorrow" -> RELATIVE_DAY;
            case "allballs" -> MIDNIGHT_UTC;
            case "epoch", "infinity", "+infinity", "-infinity" -> CONSTANT;
            default -> month(word) > 0 ? MONTH : null;
        };
    }

    /** The month from 1 to 12, or 0 if the word names none. */
    static int month(String word) {
        return switch (word) {
            case "jan", "january" -> 1;
            case "feb", "february" -> 2;
            case "mar", "march" -> 3;
            case "apr", "april" -> 4;
            case "may" -> 5;
            case "jun", "june" -> 6;
            case "jul", "july" -> 7;
            case "aug", "august" -> 8;
            case "sep", "sept", "september" -> 9;
            case "oct", "october" -> 10;
            case "nov", "november" -> 11;
            case "dec", "december" -> 12;
            default -> 0;
        };
    }
}
