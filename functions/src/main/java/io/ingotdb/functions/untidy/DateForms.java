package io.ingotdb.functions.untidy;

import io.ingotdb.functions.format.DatePattern;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Dates;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The forms in which one column writes its dates and times. A form is learnt from the first value that has it, and is then a
 * {@link DatePattern} for each order of day and month. So what a guess reads is just what a cast with that FORMAT reads.
 */
public final class DateForms {
    private static final int MOST_FORMS = 32;
    private static final int LONGEST = 48;

    private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}([-/.])\\d\\d?\\1\\d\\d?");
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("\\d\\d?(\\.? |[-/])([A-Za-z]{3,9})([.,]? |[-/])(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([A-Za-z]{3,9})(\\.? )\\d\\d?(,? )\\d{4}");
    private static final Pattern CLOCK = Pattern.compile(
            "(T|,? |)\\d\\d?:\\d\\d(?:(:\\d\\d)(?:([.,])\\d+)?)?(?:( ?)[AaPp][Mm])?(?:( ?)(?:Z|UTC|[-+]\\d\\d(?::?\\d\\d)?))?");

    /**
     * One form.
     *
     * @param kind the narrowest type that holds its values
     * @param patterns by the slot of their order; just one if the order does not matter
     */
    public record Form(ValueKind kind, List<DatePattern> patterns) {
        public boolean dependsOnOrder() {
            return patterns.size() > 1;
        }

        /** Null if the form cannot be in that order. */
        @Nullable
        DatePattern pattern(Convention order) {
            int slot = dependsOnOrder() ? order.slot : 0;
            return slot < patterns.size() ? patterns.get(slot) : null;
        }

        /** A value, a {@link Rejection}, or null if the text cannot be in that order. */
        public @Nullable Object read(String text, Convention order, SqlType type, Zone zone) {
            DatePattern pattern = pattern(order);
            return pattern == null ? null : pattern.read(text, type, zone);
        }
    }

    /** A text's form, and what it reads as in the first of the form's orders. */
    public record Match(Form form, Object first) {}

    private final List<Form> known = new ArrayList<>();

    /** Null if the text has the form of no date or time. It has no blanks around it. */
    public @Nullable Match match(String text, SqlType type, Zone zone) {
        if (!mayBeMoment(text)) {
            return null;
        }
        for (int i = 0; i < known.size(); i++) {
            Object value = known.get(i).patterns().get(0).read(text, type, zone);
            if (value != null) {
                return new Match(known.get(i), value);
            }
        }
        Form form = formOf(text);
        Object value = form == null ? null : form.patterns().get(0).read(text, type, zone);
        if (form == null || value == null) {
            return null;
        } else if (known.size() < MOST_FORMS) {
            known.add(form);
        }
        return new Match(form, value);
    }

    List<Form> known() {
        return known;
    }

    private static boolean mayBeMoment(String text) {
        if (text.length() < "0:00".length() || text.length() > LONGEST) {
            return false;
        } else if (Ascii.isDigit(text.charAt(0))) {
            return true;
        }
        return Ascii.skipDigits(text, text.indexOf(' ') + 1) > text.indexOf(' ') + 1
                && Lists.any(Dates.MONTH_NAMES, month -> text.regionMatches(true, 0, month, 0, 3));
    }

    private static @Nullable Form formOf(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        List<String> dates = datePatterns(date);
        int dateEnd = dates.isEmpty() ? 0 : date.end();
        if (dateEnd == text.length()) {
            return new Form(ValueKind.DATE, Lists.map(dates, DatePattern::new));
        }
        Matcher clock = CLOCK.matcher(text).region(dateEnd, text.length());
        if (!clock.matches() || clock.group(1).isEmpty() != dates.isEmpty()) {
            return null;
        }
        String time = clockPattern(clock);
        boolean zoned = clock.group(5) != null;
        if (dates.isEmpty()) {
            return zoned ? null : new Form(ValueKind.TIME, List.of(new DatePattern(time)));
        }
        return new Form(
                zoned ? ValueKind.TIMESTAMPTZ : ValueKind.TIMESTAMP,
                Lists.map(dates, each -> new DatePattern(each + time)));
    }

    /** The patterns of the date that the text starts with, at whose end the matcher is left. None if there is no date. */
    private static List<String> datePatterns(Matcher date) {
        if (date.lookingAt()) {
            return List.of(String.join(date.group(1), "YYYY", "MM", "DD"));
        } else if (date.usePattern(DAY_AND_NAME).lookingAt()) {
            return List.of("DD" + date.group(1) + monthName(date.group(2)) + date.group(3)
                    + "Y".repeat(date.group(4).length()));
        } else if (date.usePattern(NAME_AND_DAY).lookingAt()) {
            return List.of(monthName(date.group(1)) + date.group(2) + "DD" + date.group(3) + "YYYY");
        } else if (!date.usePattern(YEAR_LAST).lookingAt()) {
            return List.of();
        }
        String separator = date.group(1);
        String year = "Y".repeat(date.group(2).length());
        List<String> yearLast =
                List.of(String.join(separator, "DD", "MM", year), String.join(separator, "MM", "DD", year));
        return year.length() == 2
                ? Lists.concat(yearLast, List.of(String.join(separator, "YY", "MM", "DD")))
                : yearLast;
    }

    private static String monthName(String written) {
        return written.length() == 3 ? "Mon" : "Month";
    }

    private static String clockPattern(Matcher clock) {
        StringBuilder pattern = new StringBuilder(clock.group(1).replace("T", "\"T\""));
        pattern.append(clock.group(4) == null ? "HH24:MI" : "HH12:MI");
        if (clock.group(2) != null) {
            pattern.append(":SS");
        }
        if (clock.group(3) != null) {
            pattern.append(clock.group(3)).append("US");
        }
        if (clock.group(4) != null) {
            pattern.append(clock.group(4)).append("AM");
        }
        if (clock.group(5) != null) {
            pattern.append(clock.group(5)).append("OF");
        }
        return pattern.toString();
    }
}
