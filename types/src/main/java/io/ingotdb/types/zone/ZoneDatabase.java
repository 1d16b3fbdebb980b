package io.ingotdb.types.zone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The IANA time-zone database, read from its own compact source form, {@code tzdata.zi}. The JDK's copy will not do: it
 * has no abbreviations, and it differs from one installation to the next. This class is loaded when a region is first
 * named, which a session in UTC never does.
 */
final class ZoneDatabase {
    /** The zones and their other names, by the name in upper case. */
    static final Map<String, RegionZone> REGIONS = read();

    private ZoneDatabase() {}

    /** A line is a rule (R), a link (L), the first era of a zone (Z), or a further era of the zone above it. */
    private static Map<String, RegionZone> read() {
        Map<String, List<String>> rules = new HashMap<>();
        Map<String, List<String>> eras = new HashMap<>();
        List<String> current = new ArrayList<>();
        for (String line :
                source().lines().filter(each -> !each.startsWith("#")).toList()) {
            int endOfName = line.indexOf(' ', 2);
            String name = line.substring(2, endOfName < 0 ? line.length() : endOfName);
            String rest = line.substring(endOfName + 1);
            switch (line.charAt(0)) {
                case 'R' ->
                    rules.computeIfAbsent(name, key -> new ArrayList<>()).add(rest);
                case 'L' -> eras.put(rest, requireNonNull(eras.get(name), line));
                case 'Z' -> {
                    current = new ArrayList<>(List.of(rest));
                    eras.put(name, current);
                }
                default -> current.add(line);
            }
        }
        Map<String, RegionZone> regions = new HashMap<>();
        eras.forEach((name, lines) -> regions.put(
                name.toUpperCase(Locale.ROOT), new RegionZone(name, () -> new ZoneCompiler(rules).compile(lines))));
        return Map.copyOf(regions);
    }

    private static String source() {
        try (InputStream in = ZoneDatabase.class.getResourceAsStream("tzdata.zi")) {
            return new String(requireNonNull(in, "tzdata.zi").readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
