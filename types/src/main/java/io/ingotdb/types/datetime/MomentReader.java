package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.DateToken.Shape;
import io.ingotdb.types.zone.Zones;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one date, time or timestamp in any of its spellings. Methods return a fault, or null if all is well. */
final class MomentReader {
    static final int MAX_OFFSET_HOURS = 15;

    private final Environment environment;
    private final boolean timeOnly;
    private final DateFields fields;
    private final Map<DateWord, String> words = new EnumMap<>(DateWord.class);

    /** A word that says what the next number is. */
    private @Nullable DateWord label;

    private @Nullable Zone zone;
    private boolean zoneFixesDaylight;
    private boolean zoneAbbreviated;
    private @Nullable String unknownZone;

    private MomentReader(Environment environment, boolean timeOnly) {
        this.environment = environment;
        this.timeOnly = timeOnly;
        this.fields = new DateFields(environment.dateStyle().order());
    }

    /** Reads text that must have a date. Returns a {@link Moment} or a {@link Rejection}. */
    static Object readDate(String text, String typeName, Environment environment) {
        Object iso = Moment.ofIso(text);
        if (iso != null) {
            return iso instanceof Fault fault ? fault.reject(typeName, text) : iso;
        }
        return startsWithUnknownWord(text, environment)
                ? Fault.SYNTAX.reject(typeName, text)
                : new MomentReader(environment, false).read(text, typeName);
    }
    /** Tells most text that is no date at all, before anything is built to read it. */
    private static boolean startsWithUnknownWord(String text, Environment environment) {
        int end = DateToken.skipLetters(text, 0);
        String word = text.substring(0, end).toLowerCase(Locale.ROOT);
        if (end == 0 || DateWord.of(word) != null) {
            return false;
        }
        // Before the date is known, a compound cannot be a zone.
        return DateToken.continuesWord(Ascii.at(text, end)) || !Zones.isKnownWord(word, environment.timeZone());
    }

    /** Reads text that must have a time; its date is today unless given. Returns a {@link Moment} or a {@link Rejection}. */
    static Object readTime(String text, String typeName, Environment environment) {
        return new MomentReader(environment, true).read(text, typeName);
    }

    private Object read(String text, String typeName) {
        List<DateToken> tokens = DateToken.split(text);
        if (tokens == null) {
            return Fault.SYNTAX.reject(typeName, text);
        }
        for (int i = 0; i < tokens.size(); i++) {
            Fault fault = timeOnly && i == 0 && startsWithDate(tokens)
                    ? fields.readDate(tokens.get(0).text())
                    : accept(tokens.get(i));
            if (fault != null) {
                return unknownZone != null ? Zones.notRecognized(unknownZone) : fault.reject(typeName, text);
            }
        }
        Object result = label != null ? Fault.SYNTAX : finish();
        return result instanceof Fault fault ? fault.reject(typeName, text) : result;
    }

    private static boolean startsWithDate(List<DateToken> tokens) {
        if (tokens.size() < 2) {
            return false;
        }
        DateToken first = tokens.get(0);
        boolean endsWithName = tokens.get(tokens.size() - 1).shape() == Shape.COMPOUND;
        return first.shape() == Shape.COMPOUND
                ? endsWithName || tokens.get(1).shape() == Shape.CLOCK
                : first.shape() == Shape.NUMBER && first.text().contains(".") && endsWithName;
    }

    private @Nullable Fault accept(DateToken token) {
        String text = token.text();
        if (token.shape() == Shape.WORD) {
            return word(text);
        }
        if (token.shape() == Shape.SIGNED) {
            return offset(text);
        }
        DateWord pending = label;
        label = null;
        if (pending == DateWord.UNIT) {
            return Fault.SYNTAX;
        }
        if (pending == DateWord.JULIAN) {
            return julianDay(text);
        }
        return switch (token.shape()) {
            case CLOCK -> clock(text);
            case COMPOUND ->
                pending != null || timeOnly || fields.hasMonthAndDay()
                        ? afterDate(text, pending != null)
                        : wholeDate(text);
            default -> pending != null || timeOnly ? fields.readPackedTime(text) : number(text);
        };
    }

    /** A date in one token may follow a zone, but not a weekday or any other word. */
    private @Nullable Fault wholeDate(String text) {
        return words.isEmpty() ? fields.readDate(text) : Fault.SYNTAX;
    }

    private @Nullable Fault clock(String text) {
        ClockReading reading = ClockReading.parse(text, false);
        if (reading == null) {
            return Fault.SYNTAX;
        }
        return reading.isTimeOfDay() ? fields.setClock(reading) : Fault.FIELD_RANGE;
    }

    private @Nullable Fault number(String text) {
        int point = text.indexOf('.');
        if (point >= 0 && !fields.hasAnyDate()) {
            return wholeDate(text);
        }
        boolean packed = point > 2 || (text.length() >= 6 && (!fields.hasAnyDate() || fields.clock() == null));
        return packed ? fields.readPacked(text) : fields.readNumber(text);
    }

    /** Once the date is known, a compound is a zone's name, or a time with a western offset such as 040506-08. */
    private @Nullable Fault afterDate(String text, boolean mustBeTime) {
        if (!mustBeTime && !Ascii.isDigit(text.charAt(0))) {
            Zone named = Zones.named(text);
            unknownZone = named == null ? text : null;
            return setZone(named, true);
        }
        int dash = text.indexOf('-');
        Fault fault = dash < 0 || fields.clock() != null ? Fault.SYNTAX : offset(text.substring(dash));
        return fault != null ? fault : fields.readPackedTime(text.substring(0, dash));
    }

    private @Nullable Fault julianDay(String text) {
        int end = Ascii.skipDigits(text, 0);
        long day = DateToken.digits(text, 0, end);
        Fault fault = day > Integer.MAX_VALUE ? Fault.FIELD_RANGE : fields.setDate(day - Dates.JULIAN_EPOCH);
        if (fault != null || end == text.length()) {
            return fault;
        }
        if (text.charAt(end) == '-') {
            return offset(text.substring(end));
        }
        double fraction = DateToken.fraction(text, end);
        return Double.isNaN(fraction) ? Fault.SYNTAX : fields.setTime((long) (fraction * (double) Timestamps.DAY));
    }

    private @Nullable Fault offset(String text) {
        long[] parts = new long[3];
        int end = 0;
        int count = 0;
        do {
            int start = end + 1;
            end = Ascii.skipDigits(text, start);
            parts[count++] = DateToken.digits(text, start, end);
        } while (count < parts.length && Ascii.at(text, end) == ':');
        if (count == 1 && end == text.length() && end > 3) {
            parts[1] = parts[0] % 100;
            parts[0] /= 100;
        }
        if (parts[0] > MAX_OFFSET_HOURS || parts[1] > 59 || parts[2] > 59) {
            return Fault.OFFSET_RANGE;
        }
        int seconds = (int) (parts[0] * 3600 + parts[1] * 60 + parts[2]);
        if (end < text.length()) {
            return Fault.SYNTAX;
        }
        return setZone(new Zone.Fixed(text, text, text.charAt(0) == '-' ? -seconds : seconds), false);
    }

    private @Nullable Fault setZone(@Nullable Zone found, boolean fixesDaylight) {
        if (found == null || zone != null) {
            return Fault.SYNTAX;
        }
        zone = found;
        zoneFixesDaylight = fixesDaylight;
        return null;
    }

    private @Nullable Fault word(String text) {
        DateWord word = DateWord.of(text);
        if (word == null) {
            Zone abbreviated = Zones.abbreviated(text, environment.timeZone());
            zoneAbbreviated = abbreviated != null;
            return abbreviated != null
                    ? setZone(abbreviated, !abbreviated.isFixed() || Zones.isDaylightAbbreviation(text))
                    : setZone(Zones.named(text), true);
        }
        return switch (word) {
            case NOISE -> null;
            case MERIDIEM, ERA, DAYLIGHT -> remember(word, text);
            case WEEKDAY, CONSTANT -> timeOnly ? Fault.SYNTAX : remember(word, text);
            case MONTH -> timeOnly ? Fault.SYNTAX : fields.setNamedMonth(DateWord.month(text));
            case RELATIVE_DAY -> timeOnly ? Fault.SYNTAX : fields.setDate(today() + daysAhead(text));
            case MIDNIGHT_UTC -> fields.setTime(0) != null ? Fault.SYNTAX : setZone(Zone.UTC, false);
            case NOW -> now();
            case JULIAN, UNIT, TIME_FOLLOWS -> setLabel(word);
        };
    }

    private @Nullable Fault remember(DateWord word, String text) {
        return words.put(word, text) == null ? null : Fault.SYNTAX;
    }

    private @Nullable Fault setLabel(DateWord word) {
        if (label != null || (word == DateWord.TIME_FOLLOWS && !timeOnly && !fields.hasDate())) {
            return Fault.SYNTAX;
        }
        label = word;
        return null;
    }

    private long today() {
        return Timestamps.date(Timestamps.toLocal(environment.transactionStart(), environment.timeZone()));
    }

    private @Nullable Fault now() {
        long instant = environment.transactionStart();
        int offset = Timestamps.offset(instant, environment.timeZone());
        long local = instant + offset * Timestamps.SECOND;
        Fault fault = fields.setTime(Timestamps.timeOfDay(local));
        if (fault != null || timeOnly) {
            return fault;
        }
        return fields.setDate(Timestamps.date(local)) != null ? Fault.SYNTAX : setZone(Zones.ofOffset(offset), false);
    }

    /** Returns a {@link Moment} or a {@link Fault}. */
    private Object finish() {
        ClockReading clock = fields.clock();
        String constant = words.get(DateWord.CONSTANT);
        if (constant != null) {
            if (fields.hasAnyDate() || clock != null || zone != null) {
                return Fault.SYNTAX;
            }
            if (constant.equals("epoch")) {
                return new Moment(Dates.UNIX_EPOCH, 0, Zone.UTC);
            }
            return constant.startsWith("-") ? Moment.NEGATIVE_INFINITY : Moment.POSITIVE_INFINITY;
        }
        Fault fault = fields.validate("bc".equals(words.get(DateWord.ERA)));
        if (fault != null) {
            return fault;
        }
        long hours = clock == null ? 0 : clock.hours();
        long time = (clock == null ? 0 : clock.totalMicros()) + fields.fractionMicros();
        String meridiem = words.get(DateWord.MERIDIEM);
        if (meridiem != null) {
            time += ((meridiem.equals("pm") ? 12 : 0) - (hours == 12 ? 12 : 0)) * Timestamps.HOUR;
        }
        if ((meridiem != null && hours > 12) || (timeOnly && clock != null && !clock.isTimeOfDay())) {
            return Fault.FIELD_RANGE;
        }
        boolean needsDate = !timeOnly || fields.hasAnyDate() || (zone != null && !zone.isFixed() && !zoneAbbreviated);
        if ((needsDate && !fields.hasDate()) || (timeOnly && clock == null)) {
            return Fault.SYNTAX;
        }
        if (words.containsKey(DateWord.DAYLIGHT)) {
            if (zone == null || zoneFixesDaylight) {
                return Fault.SYNTAX;
            }
            zone = Zones.ofOffset(zone.offsetAt(0) + 3600);
        }
        return new Moment(fields.hasDate() ? fields.days() : today(), time, zone);
    }

    private static int daysAhead(String word) {
        return switch (word) {
            case "today" -> 0;
            case "tomorrow" -> 1;
            default -> -1;
        };
    }
}
