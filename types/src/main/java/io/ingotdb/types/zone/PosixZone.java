package io.ingotdb.types.zone;

import io.ingotdb.types.Zone;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A zone given by a POSIX rule, such as {@code CET-1CEST,M3.5.0,M10.5.0/3}. Its offsets count westward. */
record PosixZone(String name, Zone.Fixed standard, Zone.Fixed daylight, Change start, Change end) implements Zone {
    private static final String CLOCK = "[+-]?\\d{1,3}(?::[0-5]?\\d(?::[0-5]?\\d)?)?";
    private static final String CHANGE = ",(M(?:1[0-2]|[1-9])\\.[1-5]\\.[0-6]|J?\\d{1,3})(?:/(" + CLOCK + "))?";
    private static final Pattern RULE = Pattern.compile("(<[^>]*>|[^-+,\\d<]*)(" + CLOCK
            + ")(?:(<[^>]*>|[^-+,\\d<:][^-+,\\d]*)(" + CLOCK + ")?(?:" + CHANGE + CHANGE + ")?)?");

    /** A yearly change of the clocks: a day in one of POSIX's three notations, and seconds into it. */
    record Change(String day, int seconds) {
        long localSeconds(int year) {
            LocalDate date = LocalDate.of(year, 1, 1);
            if (day.startsWith("M")) {
                int dot = day.indexOf('.');
                int week = day.charAt(dot + 1) - '0';
                DayOfWeek weekday = DayOfWeek.SUNDAY.plus(day.charAt(dot + 3) - '0');
                date = date.withMonth(Integer.parseInt(day, 1, dot, 10))
                        .with(TemporalAdjusters.dayOfWeekInMonth(week == 5 ? -1 : week, weekday));
            } else if (day.startsWith("J")) {
                int ordinal = Integer.parseInt(day.substring(1));
                date = date.plusDays(date.isLeapYear() && ordinal >= 60 ? ordinal : ordinal - 1);
            } else {
                date = date.plusDays(Integer.parseInt(day));
            }
            return date.toEpochDay() * History.DAY - RegionZone.SECONDS_AT_2000 + seconds;
        }
    }

    static @Nullable Zone parse(String text) {
        Matcher rule = RULE.matcher(text);
        if (!rule.matches() || Math.abs(seconds(rule.group(2))) >= 7 * History.DAY) {
            return null;
        }
        Zone.Fixed standard = new Zone.Fixed(text, unbracket(rule.group(1)), -seconds(rule.group(2)));
        if (rule.group(3) == null) {
            return standard;
        }
        Zone.Fixed daylight = new Zone.Fixed(
                text,
                unbracket(rule.group(3)),
                rule.group(4) == null ? standard.offset() + 3600 : -seconds(rule.group(4)));
        return new PosixZone(text, standard, daylight, change(rule, 5, "M3.2.0"), change(rule, 7, "M11.1.0"));
    }

    private static Change change(Matcher rule, int group, String defaultDay) {
        return new Change(
                Objects.requireNonNullElse(rule.group(group), defaultDay),
                seconds(Objects.requireNonNullElse(rule.group(group + 1), "2")));
    }

    private static String unbracket(String name) {
        return name.startsWith("<") ? name.substring(1, name.length() - 1) : name;
    }

    /** Reads hours, with a sign, minutes and seconds if there are any. */
    static int seconds(String clock) {
        int seconds = 0;
        int unit = 3600;
        for (String part : clock.split(":", -1)) {
            seconds += Math.abs(Integer.parseInt(part)) * unit;
            unit /= 60;
        }
        return clock.startsWith("-") ? -seconds : seconds;
    }

    private Zone.Fixed at(long utcSeconds) {
        int year = LocalDate.ofEpochDay(
                        Math.floorDiv(utcSeconds + standard.offset() + RegionZone.SECONDS_AT_2000, History.DAY))
                .getYear();
        long from = start.localSeconds(year) - standard.offset();
        long until = end.localSeconds(year) - daylight.offset();
        boolean summer =
                from < until ? utcSeconds >= from && utcSeconds < until : utcSeconds >= from || utcSeconds < until;
        return summer ? daylight : standard;
    }

    @Override
    public int offsetAt(long utcSeconds) {
        return at(utcSeconds).offset();
    }

    @Override
    public int offsetOfLocal(long localSeconds) {
        int lower = Math.min(standard.offset(), daylight.offset());
        int higher = Math.max(standard.offset(), daylight.offset());
        return offsetAt(localSeconds - lower) == higher && offsetAt(localSeconds - higher) == higher ? higher : lower;
    }

    @Override
    public String abbreviationAt(long utcSeconds) {
        return at(utcSeconds).abbreviation();
    }

    @Override
    public boolean isFixed() {
        return false;
    }
}
