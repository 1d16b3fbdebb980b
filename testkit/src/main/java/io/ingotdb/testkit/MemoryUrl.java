package io.ingotdb.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.Ingot;
import java.net.URLDecoder;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.postgresql.PGProperty;

/** The parts of a {@code jdbc:ingot:mem:} URL. */
record MemoryUrl(String name, Setup setup, Map<String, String> driverOptions) {
    static final String CANNOT_CONNECT = "08001";
    private static final List<String> OWN_OPTIONS = List.of("init", "castProfile", "port");
    private static final Pattern FORM = Pattern.compile("jdbc:ingot:mem:([^?;]+)(?:\\?(.*))?");

    /** The options that count when the server starts. */
    record Setup(List<String> init, String castProfile, int port) {
        static final Setup DEFAULT = new Setup(List.of(), Defaults.CAST_PROFILE, 0);

        Ingot start(String database) {
            return Ingot.builder()
                    .database(database)
                    .port(port)
                    .castProfile(castProfile)
                    .init(init.toArray(new String[0]))
                    .start();
        }
    }

    static MemoryUrl parse(String url) throws SQLException {
        Matcher parts = FORM.matcher(url);
        if (!parts.matches()) {
            throw new SQLException(
                    "the URL must be jdbc:ingot:mem:NAME, with any options after it as ?name=value&name=value",
                    CANNOT_CONNECT);
        }
        List<String> init = new ArrayList<>();
        String castProfile = Defaults.CAST_PROFILE;
        int port = 0;
        Map<String, String> driverOptions = new HashMap<>();
        for (String option : Objects.requireNonNullElse(parts.group(2), "").split("&", -1)) {
            String[] sides = option.split("=", 2);
            String value = sides.length == 2 ? decode(sides[1]) : "";
            switch (sides[0]) {
                case "" -> {}
                case "init" -> init.add(value);
                case "castProfile" -> castProfile = value;
                case "port" -> port = parsePort(value);
                default -> {
                    refuseMisspelling(sides[0]);
                    driverOptions.put(sides[0], value);
                }
            }
        }
        return new MemoryUrl(parts.group(1), new Setup(init, castProfile, port), driverOptions);
    }

    private static int parsePort(String text) throws SQLException {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 0xFFFF) {
            throw new SQLException("the port must be between 0 and 65535, not \"" + text + "\"", CANNOT_CONNECT);
        }
        return Integer.parseInt(text);
    }

    /** PostgreSQL's driver ignores the options that it does not know, so it would hide a slip in one of ours. */
    private static void refuseMisspelling(String option) throws SQLException {
        for (String own : OWN_OPTIONS) {
            if (PGProperty.forName(option) == null
                    && resembles(option.toLowerCase(Locale.ROOT), own.toLowerCase(Locale.ROOT))) {
                throw new SQLException(
                        "the URL has the unknown option \"" + option + "\": perhaps you meant \"" + own + "\"",
                        CANNOT_CONNECT);
            }
        }
    }

    /** Whether two names differ in at most two neighbouring characters. */
    private static boolean resembles(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int prefix = 0;
        while (prefix < shorter && one.charAt(prefix) == other.charAt(prefix)) {
            prefix++;
        }
        int suffix = 0;
        while (prefix + suffix < shorter
                && one.charAt(one.length() - 1 - suffix) == other.charAt(other.length() - 1 - suffix)) {
            suffix++;
        }
        return Math.max(one.length(), other.length()) - prefix - suffix <= 2;
    }

    private static String decode(String value) throws SQLException {
        try {
            return URLDecoder.decode(value, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new SQLException(
                    "an option of the URL has a % that is not followed by two hexadecimal digits", CANNOT_CONNECT, e);
        }
    }
}
