package io.ingotdb.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ingotdb.Ingot;
import java.net.URLDecoder;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a {@code jdbc:ingot:mem:} URL. */
record MemoryUrl(String name, Setup setup, Map<String, String> driverOptions) {
    static final String CANNOT_CONNECT = "08001";
    private static final Pattern FORM = Pattern.compile("jdbc:ingot:mem:([^?;]+)(?:\\?(.*))?");

    /** The options that count when the server starts. */
    record Setup(List<String> init, String castProfile) {
        static final Setup DEFAULT = new Setup(List.of(), Defaults.CAST_PROFILE);

        Ingot start(String database) {
            return Ingot.builder()
                    .database(database)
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
        Map<String, String> driverOptions = new HashMap<>();
        for (String option : Objects.requireNonNullElse(parts.group(2), "").split("&", -1)) {
            String[] sides = option.split("=", 2);
            String value = sides.length == 2 ? decode(sides[1]) : "";
            switch (sides[0]) {
                case "" -> {}
                case "init" -> init.add(value);
                case "castProfile" -> castProfile = value;
                default -> driverOptions.put(sides[0], value);
            }
        }
        return new MemoryUrl(parts.group(1), new Setup(init, castProfile), driverOptions);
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
