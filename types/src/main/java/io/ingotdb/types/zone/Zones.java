package io.ingotdb.types.zone;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.number.FloatType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds time zones by the names that SQL gives them. Case never matters. */
public final class Zones {
    private static final int MAX_SETTING_SECONDS = 168 * 3600;

    private Zones() {}

    /** Finds a region, such as {@code Europe/Paris}, or reads a POSIX rule, such as {@code UTC+3}. */
    public static @Nullable Zone named(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (upper.equals(Zone.UTC.name())) {
            return Zone.UTC;
        }
        if (upper.equals("ETC/UTC")) {
            return new Zone.Fixed("Etc/UTC", "UTC", 0);
        }
        Zone region = ZoneDatabase.REGIONS.get(upper);
        return region == null && hasDigit(upper) ? PosixZone.parse(upper) : region;
    }

    /** Finds an abbreviation, such as {@code PST}. Those of the session's zone come before the standard ones. */
    public static @Nullable Zone abbreviated(String abbreviation, Zone session) {
        String upper = abbreviation.toUpperCase(Locale.ROOT);
        Zone local = session instanceof RegionZone region ? region.meaningOf(upper) : null;
        return local != null ? local : Abbreviations.find(upper);
    }

    /** Whether a run of lower-case letters is an abbreviation or a name. */
    public static boolean isKnownWord(String word, Zone session) {
        return Words.ALL.contains(word)
                || (session instanceof RegionZone region && region.meaningOf(word.toUpperCase(Locale.ROOT)) != null);
    }

    /** Whether a zone is on summer time at an instant. */
    public static boolean isDaylight(Zone zone, long utcSeconds) {
        return zone instanceof RegionZone region && region.isDaylightAt(utcSeconds);
    }

    /** The standard abbreviations, in order. */
    public static List<String> abbreviations() {
        return Abbreviations.all();
    }
    /** Whether this is a standard abbreviation for summer time. */
    public static boolean isDaylightAbbreviation(String abbreviation) {
        return Abbreviations.isDaylight(abbreviation.toUpperCase(Locale.ROOT));
    }

    /** The zone that {@code AT TIME ZONE} means: an abbreviation, or else a name. */
    public static Zone resolve(String name, Zone session) {
        Zone zone = abbreviated(name, session);
        if (zone == null) {
            zone = named(name);
        }
        if (zone == null) {
            throw notRecognized(name).toException();
        }
        return zone;
    }

    public static Rejection notRecognized(String name) {
        return Rejection.of(SqlState.INVALID_PARAMETER_VALUE, "time zone \"%s\" not recognized", name);
    }

    /** Reads a value of the setting {@code TimeZone}: a name, or a number of hours east of Greenwich. */
    public static @Nullable Zone forSetting(String value) {
        if (value.isEmpty() || FloatType.skipDecimal(value, 0) < value.length()) {
            return named(value);
        }
        double seconds = Double.parseDouble(value) * 3600;
        return Math.abs(seconds) < MAX_SETTING_SECONDS ? ofOffset((int) seconds) : null;
    }

    /** The zone that is always so many seconds east of Greenwich. */
    public static Zone ofOffset(int seconds) {
        String east = formatOffset(seconds);
        return new Zone.Fixed("<" + east + ">" + (seconds < 0 ? "+" : "-") + east.substring(1), east, seconds);
    }

    /** Writes an offset with no more fields than it needs: {@code +01}, {@code -03:30}. */
    public static String formatOffset(int seconds) {
        int size = Math.abs(seconds);
        String hours = (seconds < 0 ? "-" : "+") + twoDigits(size / 3600);
        if (size % 3600 == 0) {
            return hours;
        }
        String minutes = hours + ":" + twoDigits(size / 60 % 60);
        return size % 60 == 0 ? minutes : minutes + ":" + twoDigits(size % 60);
    }

    private static String twoDigits(int number) {
        return number < 10 ? "0" + number : Integer.toString(number);
    }

    /** The names of all regions, sorted. */
    public static List<String> regionNames() {
        return ZoneDatabase.REGIONS.values().stream().map(Zone::name).sorted().toList();
    }

    private static final class Words {
        static final Set<String> ALL = Stream.concat(
                        Abbreviations.all().stream(), ZoneDatabase.REGIONS.keySet().stream())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Ascii.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
