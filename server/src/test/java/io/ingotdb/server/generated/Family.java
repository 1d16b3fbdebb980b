package io.ingotdb.server.generated;

import io.ingotdb.types.collection.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Types that can stand in for one another in a generated query, as {@code expressions.txt} describes them. */
record Family(
        String name,
        String type,
        List<Column> columns,
        List<String> literals,
        List<String> scalars,
        List<String> aggregates) {
    static final List<Family> ALL = read();

    /** A column of the generated tables, with its value in row {@code i}. */
    record Column(String name, String type, String value) {}

    static Family named(String name) {
        return ALL.stream().filter(family -> family.name.equals(name)).findAny().orElseThrow();
    }

    private static List<Family> read() {
        try {
            String text = Files.readString(Path.of("src/test/resources/generated/expressions.txt"));
            return Arrays.stream(text.split("\n\\[")).skip(1).map(Family::parse).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Family parse(String section) {
        List<Column> columns = Lists.map(entries(section, "column"), entry -> {
            String[] parts = entry.split(" \\| ", -1);
            return new Column(parts[0], parts[1], parts[2]);
        });
        return new Family(
                section.substring(0, section.indexOf(']')),
                entries(section, "type").get(0),
                columns,
                List.of(entries(section, "literals").get(0).split(" \\| ", -1)),
                entries(section, "scalar"),
                entries(section, "aggregate"));
    }

    private static List<String> entries(String section, String key) {
        return section.lines()
                .filter(line -> line.startsWith(key + " "))
                .map(line -> line.substring(key.length() + 1))
                .toList();
    }
}
