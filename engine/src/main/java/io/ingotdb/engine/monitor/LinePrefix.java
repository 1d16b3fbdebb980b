package io.ingotdb.engine.monitor;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Expands {@code log_line_prefix}. An escape for something that Ingot does not have gives nothing. */
final class LinePrefix {
    private static final Pattern ESCAPE = Pattern.compile("%(-?[0-9]{1,3})?(.)");
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final SettingValues settings;
    private final LogSubject subject;
    private final String sqlState;
    private final Instant now = Instant.now();

    LinePrefix(SettingValues settings, LogSubject subject, String sqlState) {
        this.settings = settings;
        this.subject = subject;
        this.sqlState = sqlState;
    }

    String text() {
        String pattern = setting("log_line_prefix");
        int sessionsOnly = pattern.indexOf("%q");
        if (sessionsOnly >= 0 && subject.equals(LogSubject.SERVER)) {
            pattern = pattern.substring(0, sessionsOnly);
        }
        return ESCAPE.matcher(pattern)
                .replaceAll(escape -> Matcher.quoteReplacement(padded(valueOf(escape.group(2)), escape.group(1))));
    }

    private String valueOf(String letter) {
        return switch (letter) {
            case "a" -> setting("application_name");
            case "u" -> subject.user();
            case "d" -> subject.database();
            case "h" -> subject.host();
            case "r" -> subject.client() == null ? subject.host() : subject.host() + "(" + subject.port() + ")";
            case "p" -> Integer.toString(subject.pid());
            case "t" -> time("");
            case "m" -> time(milliseconds());
            case "n" -> now.getEpochSecond() + milliseconds();
            case "e" -> sqlState;
            case "%" -> "%";
            default -> "";
        };
    }

    private String time(String fraction) {
        Zone zone = requireNonNull(Zones.forSetting(setting("log_timezone")));
        long seconds = Timestamps.now() / Timestamps.SECOND;
        LocalDateTime local =
                LocalDateTime.ofEpochSecond(now.getEpochSecond() + zone.offsetAt(seconds), 0, ZoneOffset.UTC);
        return SECONDS.format(local) + fraction + " " + zone.abbreviationAt(seconds);
    }

    private String milliseconds() {
        return String.format(Locale.ROOT, ".%03d", now.toEpochMilli() % 1000);
    }

    private String setting(String name) {
        return requireNonNull(settings.show(name));
    }

    /** A negative width pads on the right. */
    private static String padded(String text, @Nullable String width) {
        int columns = width == null ? 0 : Integer.parseInt(width);
        String padding = " ".repeat(Math.max(0, Math.abs(columns) - text.length()));
        return columns < 0 ? text + padding : padding + text;
    }
}
