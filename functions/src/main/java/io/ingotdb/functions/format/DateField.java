package io.ingotdb.functions.format;

import org.jspecify.annotations.Nullable;

/** The patterns of a date template. Each comes before any whose spelling is a prefix of its own. */
enum DateField {
    MERIDIEM(Group.CLOCK, 0, "A.M.", "P.M.", "AM", "PM"),
    ERA(Group.DATE, 0, "A.D.", "B.C.", "AD", "BC"),
    CENTURY(Group.DATE, 2, "CC"),
    DAY_NAME(Group.DATE, 0, "DAY", "Day"),
    SHORT_DAY_NAME(Group.DATE, 0, "DY", "Dy"),
    DAY_OF_YEAR(Group.GREGORIAN, 3, "DDD"),
    DAY(Group.GREGORIAN, 2, "DD"),
    DAY_OF_WEEK(Group.GREGORIAN, 1, "D"),
    FRACTION(Group.CLOCK, 6, "FF1", "FF2", "FF3", "FF4", "FF5", "FF6"),
    FIXED(Group.MODE, 0, "FX"),
    HOUR(Group.CLOCK, 2, "HH24"),
    HOUR_OF_HALF_DAY(Group.CLOCK, 2, "HH12", "HH"),
    ISO_DAY_OF_YEAR(Group.ISO, 3, "IDDD"),
    ISO_DAY_OF_WEEK(Group.ISO, 1, "ID"),
    ISO_WEEK(Group.ISO, 2, "IW"),
    ISO_YEAR(Group.ISO, 4, "IYYY", "IYY", "IY", "I"),
    JULIAN(Group.DATE, 1, "J"),
    MINUTE(Group.CLOCK, 2, "MI"),
    MONTH(Group.GREGORIAN, 2, "MM"),
    MONTH_NAME(Group.GREGORIAN, 0, "MONTH", "Month"),
    SHORT_MONTH_NAME(Group.GREGORIAN, 0, "MON", "Mon"),
    MILLISECOND(Group.CLOCK, 3, "MS"),
    OFFSET(Group.ZONE, 0, "OF"),
    QUARTER(Group.DATE, 1, "Q"),
    ROMAN_MONTH(Group.GREGORIAN, 0, "RM"),
    SECOND_OF_DAY(Group.CLOCK, 4, "SSSSS", "SSSS"),
    SECOND(Group.CLOCK, 2, "SS"),
    OFFSET_HOUR(Group.ZONE, 0, "TZH"),
    OFFSET_MINUTE(Group.ZONE, 2, "TZM"),
    ZONE_NAME(Group.ZONE, 0, "TZ"),
    MICROSECOND(Group.CLOCK, 6, "US"),
    WEEK(Group.GREGORIAN, 2, "WW"),
    WEEK_OF_MONTH(Group.GREGORIAN, 1, "W"),
    YEAR_WITH_COMMA(Group.GREGORIAN, 4, "Y,YYY"),
    YEAR(Group.GREGORIAN, 4, "YYYY", "YYY", "YY", "Y");
    /** What a pattern tells of. Those of the Gregorian calendar and of ISO weeks cannot be read together. */
    enum Group {
        CLOCK,
        ZONE,
        DATE,
        GREGORIAN,
        ISO,
        MODE
    }

    final Group group;
    /** How many digits the field has in its longest spelling; 0 if it does not start with one. */
    final int digits;

    private final String spellings;

    DateField(Group group, int digits, String... spellings) {
        this.group = group;
        this.digits = digits;
        this.spellings = String.join(" ", spellings);
    }
    /** The spelling that the template has at the position, if any. */
    @Nullable
    String spellingAt(String template, int position) {
        for (String spelling : spellings.split(" ", -1)) {
            if (TemplateText.hasKeyword(template, position, spelling)) {
                return template.substring(position, position + spelling.length());
            }
        }
        return null;
    }
}
