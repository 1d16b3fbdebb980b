package io.ingotdb.engine.monitor;

import static java.util.Objects.requireNonNull;

import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.storage.lock.LongWait;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Writes the lines that PostgreSQL's log would have, as far as the settings ask for them. */
public record ServerLog(SettingValues settings, LogSubject subject) {
    /** The name of the SLF4J logger. */
    public static final String LOGGER = "io.ingotdb.log";

    private static final int LONGEST_TEXT = 32_768;
    private static final String SUCCESS = "00000";
    private static final double NANOSECONDS_PER_MILLISECOND = 1e6;
    private static final Set<String> OFF = Set.of("", "off", "false", "no", "0");

    public void connection() {
        if (!OFF.contains(setting("log_connections").toLowerCase(Locale.ROOT))) {
            String application = setting("application_name");
            info("connection authorized: user=" + subject.user() + " database=" + subject.database()
                    + (application.isEmpty() ? "" : " application_name=" + application));
        }
    }

    public void disconnection(Duration time) {
        if (settings.isOn("log_disconnections")) {
            info(String.format(
                    Locale.ROOT,
                    "disconnection: session time: %d:%02d:%02d.%03d user=%s database=%s host=%s port=%s",
                    time.toHours(),
                    time.toMinutesPart(),
                    time.toSecondsPart(),
                    time.toMillisPart(),
                    subject.user(),
                    subject.database(),
                    subject.host(),
                    subject.port()));
        }
    }

    /**
     * Logs a text that is about to run, if {@code log_statement} covers it, and says whether it did.
     *
     * @param label how it was sent, such as {@code statement}
     * @param prepared finds what EXECUTE would run
     */
    public boolean statement(String label, String sql, Function<String, @Nullable Statement> prepared) {
        LoggedStatements wanted =
                LoggedStatements.valueOf(setting("log_statement").toUpperCase(Locale.ROOT));
        boolean covered = wanted.covers(sql, settings.dialect, prepared);
        if (covered) {
            info(label + ": " + shown(sql));
        }
        return covered;
    }

    /** A text that was logged as it started is not repeated. */
    public void duration(String label, String sql, long nanoseconds, boolean wasLogged) {
        double milliseconds = nanoseconds / NANOSECONDS_PER_MILLISECOND;
        int limit = settings.integer("log_min_duration_statement");
        boolean slow = limit >= 0 && milliseconds >= limit;
        if (slow || settings.isOn("log_duration")) {
            String text = slow && !wasLogged ? "  " + label + ": " + shown(sql) : "";
            info(String.format(Locale.ROOT, "duration: %.3f ms%s", milliseconds, text));
        }
    }

    /** An error that ends a statement. */
    public void error(SqlException error, String sql) {
        report("ERROR", error, sql);
    }

    /** An error that ends a session or a login. */
    public void fatal(SqlException error) {
        report("FATAL", error, "");
    }

    /** A step of the start that is taking long. */
    void progress(String step, Duration elapsed, String position) {
        info(String.format(
                Locale.ROOT, "%s in progress, elapsed time: %.2f s, %s", step, elapsed.toMillis() / 1000.0, position));
    }

    /** A wait for a lock that has lasted for {@code deadlock_timeout}. */
    public void lockWait(LongWait wait, String sql) {
        if (!settings.isOn("log_lock_waits") || !reaches("LOG", "log_min_messages")) {
            return;
        }
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        lines.add(line(
                "LOG",
                SUCCESS,
                String.format(
                        Locale.ROOT,
                        "process %d %s %s after %.3f ms",
                        subject.pid(),
                        wait.isOver() ? "acquired" : "still waiting for",
                        wait.lock(),
                        wait.nanoseconds() / NANOSECONDS_PER_MILLISECOND)));
        if (!wait.holders().isEmpty()) {
            String noun = wait.holders().size() == 1 ? "Process" : "Processes";
            lines.add(line(
                    "DETAIL",
                    SUCCESS,
                    noun + " holding the lock: " + String.join(", ", Lists.map(wait.holders(), String::valueOf))
                            + "."));
        }
        if (reaches("LOG", "log_min_error_statement")) {
            lines.add(line("STATEMENT", SUCCESS, shown(sql)));
        }
        LoggerFactory.getLogger(LOGGER).info(lines.toString());
    }

    public void configurationError(SqlException error) {
        LoggerFactory.getLogger(LOGGER)
                .warn(line("LOG", error.code(), "the configuration was not reloaded: " + error.message()));
    }

    private void report(String severity, SqlException error, String sql) {
        if (!settings.isOn("ingot.log_errors") || !reaches(severity, "log_min_messages")) {
            return;
        }
        boolean sensitive = Passwords.mayBeIn(sql);
        String message = shortened(error.message());
        if (sensitive && error.position() >= 0 && error.is(SqlState.SYNTAX_ERROR)) {
            // The message quotes the text at which the parser stopped.
            message = message.replaceFirst("(?s)\".*", "\"***\"");
        }
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        lines.add(line(severity, error.code(), message));
        for (ErrorField field : List.of(ErrorField.DETAIL, ErrorField.HINT, ErrorField.CONTEXT)) {
            String text = error.fields().get(field);
            if (text != null && !sensitive && !Passwords.mayBeIn(text)) {
                lines.add(line(field.name(), error.code(), shortened(text)));
            }
        }
        if (!sql.isEmpty() && reaches(severity, "log_min_error_statement")) {
            lines.add(line("STATEMENT", error.code(), shown(sql)));
        }
        LoggerFactory.getLogger(LOGGER).warn(lines.toString());
    }

    private String shown(String sql) {
        return Passwords.masked(shortened(sql), settings.dialect);
    }

    /** A statement may have failed for its size, so the log must not copy all of it. */
    private static String shortened(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + " ...";
    }

    private boolean reaches(String severity, String threshold) {
        List<String> levels = requireNonNull(KnownSettings.find(threshold)).choices();
        return levels.indexOf(severity.toLowerCase(Locale.ROOT)) >= levels.indexOf(setting(threshold));
    }

    private void info(String message) {
        if (reaches("LOG", "log_min_messages")) {
            LoggerFactory.getLogger(LOGGER).info(line("LOG", SUCCESS, message));
        }
    }

    /** No text can pass for a line of its own: what follows a line break is indented, and other control characters are escaped. */
    private String line(String label, String sqlState, String message) {
        String text = new LinePrefix(settings, subject, sqlState).text() + label + ":  " + message;
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            int type = Character.getType(next);
            boolean control = type == Character.CONTROL
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR;
            if (next == '\n') {
                line.append("\n\t");
            } else if (control && next != '\t') {
                line.append("\\u").append(HexFormat.of().toHexDigits(next));
            } else {
                line.append(next);
            }
        }
        return line.toString();
    }

    private String setting(String name) {
        return requireNonNull(settings.show(name));
    }
}
