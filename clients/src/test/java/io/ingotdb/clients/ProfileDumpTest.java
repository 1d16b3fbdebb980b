package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A database that was defined under one cast profile means the same once its dump is restored under another. */
class ProfileDumpTest extends WithServer {
    private static final String DEFINITIONS = """
            CREATE TABLE source (id bigint, f float8, t varchar(20));
            INSERT INTO source VALUES (1, 2.7, '7'), (2, -2.5, ' 8'), (3, NULL, NULL), (4, 0.5, '9');
            CREATE VIEW viewed AS SELECT id, CAST(f AS integer) AS f, CAST(t AS bigint) AS t, 1.5 AS literal FROM source;
            CREATE FUNCTION converted(f float8) RETURNS bigint LANGUAGE sql AS 'SELECT CAST(f AS bigint)';
            CREATE TABLE checked (f float8 CHECK (CAST(f AS bigint) <> 3), n bigint DEFAULT CAST(CAST(2.5 AS float8) AS bigint));
            CREATE TABLE indexed (f float8);
            CREATE UNIQUE INDEX ON indexed (CAST(f AS bigint));
            CREATE TABLE kinds (i integer DEFAULT 2.0, d date, f float, c char, fixed integer[2]);
            """;

    private static final String OWN_TYPES = """
            CREATE TABLE own (s STRUCT(a bigint, "B c" text), m MAP(text, bigint), l STRUCT(n bigint)[], ns TIMESTAMP_NS, b TINYINT);
            INSERT INTO own VALUES ({'a': 1, 'B c': 'x,y'}, MAP {'k': 2L}, [{'n': 3}], '2020-01-08 17:55:42.123456789', 7);
            CREATE VIEW formatted AS SELECT CAST(t AS numeric FORMAT '1.234,5' DEFAULT 0 ON CONVERSION ERROR) AS n FROM source;
            """;

    private static final String PROBES = """
            SET ingot.cast_profile = ingot;
            CREATE FUNCTION pg_temp.outcome(statement text) RETURNS text LANGUAGE plpgsql AS
                'DECLARE result text; BEGIN EXECUTE statement INTO result; RETURN result; EXCEPTION WHEN OTHERS THEN RETURN SQLSTATE; END';
            BEGIN;
            TABLE viewed;
            SELECT converted(v), pg_temp.outcome(format('INSERT INTO checked VALUES (%s) RETURNING n', v)),
                pg_temp.outcome(format('INSERT INTO indexed VALUES (%s) RETURNING 1', v)) FROM unnest('{2.25, 2.5, 2.75, 3.5, -2.5}'::float8[]) v;
            SELECT pg_temp.outcome('SELECT (o, ns::text)::text FROM own o'), pg_temp.outcome('SELECT sum(n) FROM formatted');
            SELECT pg_temp.outcome('INSERT INTO kinds (fixed) VALUES (''{1, 2, 3}'') RETURNING i');
            SELECT attname, format_type(atttypid, atttypmod) FROM pg_attribute
                WHERE attrelid IN (to_regclass('kinds'), to_regclass('own'), to_regclass('viewed')) AND attnum > 0 ORDER BY 1, 2;
            ROLLBACK;
            """;

    @ParameterizedTest
    @MethodSource(EACH_PROFILE)
    void aDumpMeansTheSameUnderAnotherProfile(String profile) throws SQLException {
        try (Target original = Target.empty(server.port())) {
            original.psql(
                    18,
                    "SET ingot.cast_profile = " + profile + ";\n" + DEFINITIONS
                            + (profile.equals("postgres") ? "" : OWN_TYPES));
            String expected = original.psql(18, PROBES);
            String dump = original.run(Programs.tool("pg_dump", 18), "");
            // One profile lacks the syntax of the dump, and the other gives its type names and literals other meanings.
            for (String other : List.of("postgres", "stoolap")) {
                try (Target restored = Target.empty(server.port())) {
                    restored.psql(18, "SET ingot.cast_profile = " + other + ";\n" + dump);
                    assertThat(restored.psql(18, PROBES))
                            .as("restored under %s", other)
                            .isEqualTo(expected);
                }
            }
        }
    }
}
