package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

/** Keeps the tables in {@code docs/cast-matrices.md} as the server computes them. {@code -Dingot.docs.write=true} rewrites them. */
class CastManualTest {
    private static final Path MANUAL = Path.of("../docs/cast-matrices.md");
    private static final List<String> PROFILES =
            List.of("ingot", "postgres", "stoolap", "foundationdb", "questdb", "serenedb", "splice");
    private static final List<String> TYPES = List.of(
            "boolean",
            "smallint",
            "integer",
            "bigint",
            "numeric",
            "double precision",
            "character",
            "character varying",
            "text",
            "date",
            "time without time zone",
            "timestamp without time zone");
    private static final List<String> HEADINGS = List.of(
            "bool",
            "int2",
            "int4",
            "int8",
            "numeric",
            "float8",
            "char",
            "varchar",
            "text",
            "date",
            "time",
            "timestamp");
    private static final List<List<String>> EXAMPLES = List.of(
            List.of("-2.5", "integer"),
            List.of("2.5::float8", "integer"),
            List.of("'abc'", "integer"),
            List.of("70000", "smallint"),
            List.of("NULL::int", "integer"),
            List.of("42::float8", "varchar(9)"),
            List.of("'yes'", "boolean"),
            List.of("true", "integer"),
            List.of("86400", "timestamp"));

    @Test
    void theTablesAreCurrent() throws IOException, SQLException {
        String manual = Files.readString(MANUAL);
        try (Ingot server = Ingot.builder().start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl());
                Statement statement = connection.createStatement()) {
            String current = replace(replace(manual, "examples", examples(statement)), "matrices", matrices(statement));
            if (Boolean.getBoolean("ingot.docs.write")) {
                Files.writeString(MANUAL, current);
            }
            assertThat(Files.readString(MANUAL)).isEqualTo(current);
        }
    }

    private static String examples(Statement statement) throws SQLException {
        StringBuilder table = new StringBuilder(header("Cast", PROFILES));
        for (List<String> example : EXAMPLES) {
            table.append("| `")
                    .append(example.get(0))
                    .append("` to ")
                    .append(example.get(1))
                    .append(" |");
            ResultSet rows = statement.executeQuery(
                    "SELECT coalesce('error ' || sqlstate, result, 'NULL') FROM ingot_compare_cast(%s, '%s')"
                            .formatted(example.get(0), example.get(1)));
            while (rows.next()) {
                table.append(' ').append(rows.getString(1)).append(" |");
            }
            table.append('\n');
        }
        return table.toString();
    }

    private static String matrices(Statement statement) throws SQLException {
        Map<List<String>, String> letters = new HashMap<>();
        for (ResultSet rows = statement.executeQuery("SELECT * FROM ingot_casts"); rows.next(); ) {
            letters.put(
                    List.of(rows.getString(1), rows.getString(2), rows.getString(3)),
                    rows.getString(4).equals("combination")
                            ? "m"
                            : rows.getString(4).substring(0, 1));
        }
        StringJoiner tables = new StringJoiner("\n");
        for (String profile : PROFILES) {
            StringBuilder table = new StringBuilder(header("`" + profile + "`", HEADINGS));
            for (String source : TYPES) {
                table.append("| ").append(HEADINGS.get(TYPES.indexOf(source))).append(" |");
                TYPES.forEach(target -> table.append(' ')
                        .append(
                                source.equals(target)
                                        ? "="
                                        : letters.getOrDefault(List.of(profile, source, target), ""))
                        .append(" |"));
                table.append('\n');
            }
            tables.add(table);
        }
        return tables.toString();
    }

    private static String header(String corner, List<String> columns) {
        return "| " + corner + " | " + String.join(" | ", columns) + " |\n|" + " --- |".repeat(columns.size() + 1)
                + "\n";
    }

    private static String replace(String manual, String section, String content) {
        String start = "<!-- generated: " + section + " -->\n";
        assertThat(manual).contains(start);
        return manual.replaceFirst(
                "(?s)" + start + ".*?<!-- end -->", Matcher.quoteReplacement(start + content + "<!-- end -->"));
    }
}
