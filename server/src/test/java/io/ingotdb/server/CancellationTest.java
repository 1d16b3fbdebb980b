package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Calls every built-in that takes text, arrays, JSON or numerics with large and awkward values. Each must end or be cancelled. */
@Tag("stress")
class CancellationTest {
    private static final int PATIENCE_SECONDS = 8;

    /** For each type a large value, and a second that nearly matches it everywhere. */
    private static final Map<String, List<String>> VALUES = Map.ofEntries(
            Map.entry("text", List.of("repeat('a', 400000)", "repeat('a', 200000) || 'b'")),
            Map.entry("character", List.of("repeat('a', 400000)::bpchar", "(repeat('a', 200000) || 'b')::bpchar")),
            Map.entry("bytea", List.of("repeat('a', 400000)::bytea", "(repeat('a', 200000) || 'b')::bytea")),
            Map.entry("numeric", List.of("repeat('9', 100000)::numeric", "('0.' || repeat('9', 16000))::numeric")),
            Map.entry(
                    "integer[]",
                    List.of("ARRAY(SELECT generate_series(1, 100000))", "ARRAY(SELECT generate_series(-100000, 1))")),
            Map.entry(
                    "text[]",
                    List.of(
                            "ARRAY(SELECT generate_series(1, 60000)::text)",
                            "ARRAY(SELECT generate_series(-60000, -1)::text)")),
            Map.entry(
                    "jsonb",
                    List.of(
                            "to_jsonb(ARRAY(SELECT ARRAY[generate_series(1, 60000)]))",
                            "to_jsonb(ARRAY(SELECT ARRAY[generate_series(60000, 1, -1)]))")),
            Map.entry("json", List.of("to_json(ARRAY(SELECT generate_series(1, 60000)))", "'[]'::json")),
            Map.entry(
                    "jsonpath",
                    List.of(
                            "'$[*] ? (exists($[*] ? (@ == -1)))'::jsonpath",
                            "'$[*] ? (exists($[*] ? (@ == -1)))'::jsonpath")));

    private static final Map<String, String> STAND_INS =
            Map.of("anyarray", "integer[]", "anycompatiblearray", "integer[]", "\"any\"", "text", "citext", "text");
    private static final Map<String, String> SMALL = Map.of(
            "integer",
            "1000000",
            "bigint",
            "1000000",
            "boolean",
            "true",
            "anycompatible",
            "1",
            "anyelement",
            "1",
            "regconfig",
            "'english'",
            "double precision",
            "1");

    private ServerProcess server;

    @BeforeEach
    void start() throws Exception {
        server = new ServerProcess("-Xmx1g");
        try (Connection connection = server.connect("postgres");
                Statement statement = connection.createStatement()) {
            for (String extension :
                    List.of("pgcrypto", "fuzzystrmatch", "pg_trgm", "intarray", "citext", "hstore", "unaccent")) {
                statement.execute("CREATE EXTENSION " + extension);
            }
            StringJoiner columns = new StringJoiner(", ");
            VALUES.forEach((type, values) ->
                    columns.add("%s AS \"%s 0\", %s AS \"%2$s 1\"".formatted(values.get(0), type, values.get(1))));
            statement.execute("CREATE TABLE large AS SELECT " + columns);
        }
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void everyBuiltInEndsOrIsCancelled() throws Exception {
        List<String> queries = new ArrayList<>();
        try (Connection connection = server.connect("postgres");
                ResultSet functions = connection.createStatement().executeQuery("""
SELECT oid::regproc::text, ARRAY(SELECT format_type(t, NULL) FROM unnest(proargtypes) t), proname FROM pg_proc
WHERE prokind = 'f' AND (provolatile <> 'v' OR pronamespace = 'public'::regnamespace) AND pronamespace <> 'information_schema'::regnamespace""")) {
            while (functions.next()) {
                String call = call(
                        functions.getString(3), (String[]) functions.getArray(2).getArray());
                if (call != null) {
                    queries.add("SELECT count(*) FROM (SELECT " + call
                            + " IS NULL FROM large OFFSET 0) s (done) WHERE done");
                }
            }
        }
        assertThat(queries).hasSizeGreaterThan(300);
        assertThat(stuck(queries)).isEmpty();
    }

    @Test
    void soDoesWorkThatGrowsFasterThanItsStatement() throws Exception {
        String nested = "SELECT random() AS x";
        String pulledUp = "SELECT length(\"text 0\") AS x FROM large";
        for (int level = 0; level < 30; level++) {
            nested = "SELECT x + x + x AS x FROM (" + nested + ") s";
            pulledUp = "SELECT x + x - x AS x FROM (" + pulledUp + ") s";
        }
        String twelve = IntStream.range(0, 12).mapToObj(i -> "g + " + i).collect(Collectors.joining(", "));
        assertThat(stuck(List.of(
                        nested,
                        pulledUp,
                        "SELECT count(*) FROM generate_series(1, 100000) g GROUP BY CUBE (" + twelve + ")",
                        "SELECT \"text 0\" LIKE '%' || \"text 1\" || '%', \"text 0\" ILIKE repeat('%a', 1000) || 'b' FROM large",
                        "SELECT \"text 0\" LIKE '%_' || \"text 1\" || '_%' FROM large",
                        "SELECT \"text 0\" ~ '^(a*)*(a*)\\1\\2b' FROM large",
                        "SELECT crypt('x', gen_salt('bf', 28))",
                        "SELECT crypt('x', gen_salt('sha512crypt', 900000000))",
                        "SELECT crypt(\"text 0\", gen_salt('sha256crypt')) FROM large")))
                .isEmpty();
    }

    /** Null unless the function takes a large value, and only types that there are values for. */
    private static String call(String name, String[] types) {
        StringJoiner arguments = new StringJoiner(", ", "\"" + name + "\"(", ")");
        int large = 0;
        for (String declared : types) {
            String type = STAND_INS.getOrDefault(declared, declared);
            if (VALUES.containsKey(type)) {
                arguments.add("\"" + type + " " + Math.min(large++, 1) + "\""
                        + (declared.equals("citext") ? "::citext" : ""));
            } else if (SMALL.containsKey(type)) {
                arguments.add(SMALL.get(type));
            } else {
                return null;
            }
        }
        return large == 0 ? null : arguments.toString();
    }

    /** Those that outlast their time-out by far, or end in an internal error. The server is replaced after each. */
    private List<String> stuck(List<String> queries) throws Exception {
        List<String> stuck = new ArrayList<>();
        Connection connection = connect();
        for (int i = 0; i < queries.size(); i++) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(queries.get(i));
            } catch (SQLException e) {
                if (connection.isClosed() || e.getSQLState().equals("XX000")) {
                    stuck.add(queries.get(i) + " " + e.getSQLState());
                    connection.close();
                    stop();
                    start();
                    connection = connect();
                }
            }
        }
        connection.close();
        return stuck;
    }

    private Connection connect() throws SQLException {
        Connection connection = server.connect("postgres");
        connection.createStatement().execute("SET statement_timeout = 20");
        connection.setNetworkTimeout(Runnable::run, PATIENCE_SECONDS * 1000);
        return connection;
    }
}
