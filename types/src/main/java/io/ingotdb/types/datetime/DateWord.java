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
        for (int i = 0; i < 12; i++) {
            String name = Dates.MONTH_NAMES.get(i);
            if ((word.length() == 3 || word.length() == name.length() || word.equals("sept"))
                    && name.regionMatches(true, 0, word, 0, word.length())) {
                return i + 1;
            }
        }
        return 0;
    }
}
