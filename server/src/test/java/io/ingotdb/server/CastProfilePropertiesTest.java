package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.types.collection.Lists;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every profile: a rule applies wherever its types meet, and a definition keeps the rules that it was made under. */
class CastProfilePropertiesTest {
    private static final List<String> TARGETS =
            List.of("boolean", "smallint", "integer", "bigint", "float8", "numeric(6, 1)", "timestamp", "varchar(30)");
    private static final List<String> WORDS = List.of(
            "yes", "TRUE", "unknown", "abc", "", "1e3", "2023-05-15", "2023-05-15T14:30:00+02:00", "2023-02-30");

    static List<String> profiles() {
        return Lists.map(CastProfiles.all(), CastProfile::name);
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void aLiteralAParameterAColumnAndAResultConvertAlike(String profile) throws SQLException {
        Random random = new Random(18);
        try (Ingot server = Ingot.builder().castProfile(profile).start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl() + "&prepareThreshold=0")) {
            execute(connection, "CREATE TABLE held (t varchar(40), f float8)");
            for (int round = 0; round < 24; round++) {
                String number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(20, 64), random.nextInt(2))
                        .toPlainString();
                String text = round < WORDS.size() ? WORDS.get(round) : number;
                execute(connection, "DELETE FROM held; INSERT INTO held VALUES ('%s', '%s')".formatted(text, number));
                for (String target : TARGETS) {
                    assertAlike(connection, target, "'" + text + "'", text, "t", "substr(t, 1)");
                    assertAlike(connection, target, "CAST(" + number + " AS float8)", null, "f", "greatest(f, f) * 1");
                }
            }
        }
    }

    /** A parameter has the type of its cast even where a literal's cast does not exist. */
    private static void assertAlike(
            Connection connection, String target, String literal, String parameter, String... others)
            throws SQLException {
        String query = "SELECT CAST(%s AS " + target + ") FROM held";
        String expected = outcome(connection, query.formatted(others[0]));
        for (String operand : List.of(literal, others[1])) {
            assertThat(outcome(connection, query.formatted(operand)))
                    .as("%s as %s", operand, target)
                    .isEqualTo(expected);
        }
        if (parameter != null && !expected.equals("error 42846")) {
            assertThat(outcome(connection, query.formatted("?"), parameter))
                    .as("the parameter '%s' as %s", parameter, target)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void definitionsMeanTheSameAfterAlterAndRestartUnderAnyProfile(String profile, @TempDir Path folder)
            throws SQLException {
        List<String> expected;
        try (Ingot server = Ingot.builder()
                        .dataDirectory(folder)
                        .castProfile(profile)
                        .start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            execute(connection, """
            CREATE TABLE source (id bigint, f float8, t varchar(20));
            INSERT INTO source VALUES (1, 2.7, '7'), (2, -2.5, ' 8'), (3, NULL, NULL), (4, 0.5, '9');
            CREATE VIEW viewed AS SELECT id, CAST(f AS integer) AS f, CAST(t AS bigint) AS t, 1.5 AS literal FROM source;
            CREATE FUNCTION converted(f float8) RETURNS bigint LANGUAGE sql AS 'SELECT CAST(f AS bigint)';
            CREATE TABLE checked (f float8 CHECK (CAST(f AS bigint) <> 3), n bigint DEFAULT CAST(CAST(2.5 AS float8) AS bigint));
            CREATE TABLE indexed (f float8);
            CREATE UNIQUE INDEX ON indexed (CAST(f AS bigint));
            """);
            expected = behaviour(connection);
        }
        try (Ingot server = Ingot.builder().dataDirectory(folder).start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl())) {
            assertThat(behaviour(connection)).as("after a restart").isEqualTo(expected);
            for (String other : profiles()) {
                execute(connection, "SET ingot.cast_profile = " + other);
                for (String type : List.of("float4", "float8")) {
                    execute(
                            connection,
                            "ALTER TABLE checked ALTER f TYPE " + type + "; ALTER TABLE indexed ALTER f TYPE " + type);
                    assertThat(behaviour(connection))
                            .as("as %s under %s", type, other)
                            .isEqualTo(expected);
                }
            }
        }
    }

    private static List<String> behaviour(Connection connection) throws SQLException {
        execute(connection, "DELETE FROM checked; DELETE FROM indexed");
        List<String> seen = new ArrayList<>(List.of(outcome(connection, "SELECT json_agg(v) FROM viewed v")));
        for (String value : List.of("2.25", "2.5", "2.75", "3.25", "3.5", "-2.5", "-3")) {
            seen.add(outcome(connection, "SELECT converted('" + value + "')"));
            seen.add(outcome(connection, "INSERT INTO checked VALUES ('" + value + "') RETURNING n"));
            seen.add(outcome(connection, "INSERT INTO indexed VALUES ('" + value + "') RETURNING 1"));
        }
        return seen;
    }

    private static String outcome(Connection connection, String sql, String... untyped) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < untyped.length; i++) {
                statement.setObject(i + 1, untyped[i], java.sql.Types.OTHER);
            }
            ResultSet rows = statement.executeQuery();
            rows.next();
            return String.valueOf(rows.getString(1));
        } catch (SQLException e) {
            assertThat(e.getSQLState()).as(sql).matches("2[23]...|42846");
            return "error " + e.getSQLState();
        }
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        connection.createStatement().execute(sql);
    }
}
