package io.ingotdb.types.zone;

import io.ingotdb.types.Ascii;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Works out a zone's history from its source, as {@code zic} does. A zone is a list of eras, each with a standard offset
 * and the name of a set of rules; a rule says on which day of which years the clocks are set how far ahead of that offset.
 */
final class ZoneCompiler {
    private final Map<String, List<String>> ruleSets;
    private final List<Long> starts = new ArrayList<>();
    private final List<History.Period> periods = new ArrayList<>();

    /** A day and a time on it, by the wall clock (w), by standard time (s) or in UTC (u). */
    private record Reading(long seconds, char clock) {
        long utc(int standardOffset, int saving) {
            return switch (clock) {
                case 'u' -> seconds;
                case 's' -> seconds - standardOffset;
                default -> seconds - standardOffset - saving;
            };
        }
    }

    /** One year's application of a rule. The letters go into the abbreviation. */
    private record Change(Reading when, int saving, String letters) {}

    ZoneCompiler(Map<String, List<String>> ruleSets) {
        this.ruleSets = ruleSets;
    }

    History compile(List<String> eras) {
        long start = Long.MIN_VALUE;
        for (String era : eras) {
            start = addEra(era.split(" ", -1), start);
        }
        return new History(starts.stream().mapToLong(Long::longValue).toArray(), List.copyOf(periods));
    }

    /** The fields are the standard offset, the rules or a fixed saving, the abbreviation's format and the end, which is returned. */
    private long addEra(String[] fields, long start) {
        int standard = PosixZone.seconds(fields[0]);
        String format = fields[2];
        Reading end = fields.length > 3 ? reading(Integer.parseInt(fields[3]), fields, 4) : null;
        List<Change> changes = changes(ruleSets.getOrDefault(fields[1], List.of()));
        int saving = changes.isEmpty() && !fields[1].equals("-") ? PosixZone.seconds(fields[1]) : 0;
        String letters = changes.stream()
                .filter(change -> change.saving == 0)
                .map(Change::letters)
                .findFirst()
                .orElse("");
        long from = start;
        for (Change change : changes) {
            long at = change.when.utc(standard, saving);
            if (end != null && at >= end.utc(standard, saving)) {
                break;
            }
            if (at > from) {
                add(from, period(standard, saving, format, letters));
                from = at;
            }
            saving = change.saving;
            letters = change.letters;
        }
        add(from, period(standard, saving, format, letters));
        return end == null ? Long.MAX_VALUE : end.utc(standard, saving);
    }

    /** Two changes at one time on the wall clock, as when summer time begins on the day of a new offset, are one. */
    private void add(long start, History.Period period) {
        int last = periods.size() - 1;
        if (last > 0
                && start + periods.get(last).offset()
                        <= starts.get(last) + periods.get(last - 1).offset()) {
            periods.set(last, period);
        } else if (last < 0 || !periods.get(last).equals(period)) {
            starts.add(start);
            periods.add(period);
        }
    }

    private static History.Period period(int standard, int saving, String format, String letters) {
        int slash = format.indexOf('/');
        String abbreviation;
        if (slash >= 0) {
            abbreviation = saving == 0 ? format.substring(0, slash) : format.substring(slash + 1);
        } else if (format.equals("%z")) {
            abbreviation = Zones.formatOffset(standard + saving).replace(":", "");
        } else {
            abbreviation = format.replace("%s", letters);
        }
        return new History.Period(standard + saving, saving != 0, abbreviation);
    }

    /** The fields of a rule are its first year, its last, a dash, the month, the day, the time, the saving and the letters. */
    private static List<Change> changes(List<String> rules) {
        List<Change> changes = new ArrayList<>();
        for (String rule : rules) {
            String[] fields = rule.split(" ", -1);
            int first = Integer.parseInt(fields[0]);
            int last = switch (fields[1]) {
                case "o" -> first;
                case "ma" -> History.LAST_YEAR;
                default -> Integer.parseInt(fields[1]);
            };
            int saving = PosixZone.seconds(fields[6]);
            String letters = fields[7].equals("-") ? "" : fields[7];
            for (int year = first; year <= last; year++) {
                changes.add(new Change(reading(year, fields, 3), saving, letters));
            }
        }
        changes.sort(Comparator.comparingLong(change -> change.when.seconds));
        return changes;
    }

    /** Reads a month, a day and a time, of which the last ones may be left out. */
    private static Reading reading(int year, String[] fields, int first) {
        Month month = first < fields.length ? abbreviated(Month.values(), fields[first]) : Month.JANUARY;
        LocalDate date = day(YearMonth.of(year, month), first + 1 < fields.length ? fields[first + 1] : "1");
        String time = first + 2 < fields.length ? fields[first + 2] : "0";
        char suffix = time.charAt(time.length() - 1);
        int seconds = PosixZone.seconds(Ascii.isDigit(suffix) ? time : time.substring(0, time.length() - 1));
        return new Reading(date.toEpochDay() * History.DAY - RegionZone.SECONDS_AT_2000 + seconds, suffix);
    }

    /** A day such as {@code 25}, {@code lastSu}, {@code Su>=8} or {@code F<=1}. */
    private static LocalDate day(YearMonth month, String day) {
        if (day.startsWith("last")) {
            return month.atEndOfMonth()
                    .with(TemporalAdjusters.previousOrSame(
                            abbreviated(DayOfWeek.values(), day.substring("last".length()))));
        }
        int equals = day.indexOf('=');
        LocalDate date = month.atDay(Integer.parseInt(day.substring(equals + 1)));
        if (equals < 0) {
            return date;
        }
        DayOfWeek weekday = abbreviated(DayOfWeek.values(), day.substring(0, equals - 1));
        return date.with(
                day.charAt(equals - 1) == '>'
                        ? TemporalAdjusters.nextOrSame(weekday)
                        : TemporalAdjusters.previousOrSame(weekday));
    }

    private static <T extends Enum<T>> T abbreviated(T[] names, String prefix) {
        for (T name : names) {
            if (name.name().regionMatches(true, 0, prefix, 0, prefix.length())) {
                return name;
            }
        }
        throw new IllegalArgumentException("not a month or a weekday: " + prefix);
    }
}
