package io.ingotdb.server;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Seeded statements that give and take privileges and policies, and statements that try to use them. */
final class AccessGenerator {
    static final List<String> ROLES = List.of("regress_a", "regress_b", "regress_c", "regress_d");

    static final String SCHEMA = """
CREATE SCHEMA s; GRANT USAGE ON SCHEMA s TO PUBLIC;
CREATE TABLE s.t (id int PRIMARY KEY, owner name, secret int);
CREATE TABLE s.u (id int PRIMARY KEY, owner name, secret int);
CREATE TABLE s.p (id int PRIMARY KEY, owner name, secret int) PARTITION BY RANGE (id);
CREATE TABLE s.p1 PARTITION OF s.p FOR VALUES FROM (0) TO (3);
CREATE TABLE s.p2 PARTITION OF s.p DEFAULT;
INSERT INTO s.t SELECT g, 'regress_' || chr(97 + g % 4), g * 10 FROM generate_series(1, 6) g;
INSERT INTO s.u TABLE s.t; INSERT INTO s.p TABLE s.t;
CREATE VIEW s.v AS TABLE s.t;
CREATE VIEW s.w WITH (security_invoker) AS TABLE s.u;
CREATE VIEW s.x WITH (security_barrier) AS SELECT * FROM s.v WHERE id > 1 WITH CHECK OPTION;
CREATE MATERIALIZED VIEW s.m AS TABLE s.u;
CREATE SEQUENCE s.q;
CREATE DOMAIN s.d AS int;
CREATE FUNCTION s.f() RETURNS bigint LANGUAGE sql AS 'SELECT sum(secret) FROM s.t';
CREATE FUNCTION s.g() RETURNS bigint LANGUAGE sql SECURITY DEFINER AS 'SELECT sum(secret) FROM s.u'""";

    private static final List<String> CHANGES = List.of(
            "GRANT $privileges ON $relation TO $grantee$option",
            "GRANT $privileges ON $relation TO $grantee$option",
            "GRANT ALL ON $relation TO $grantee",
            "GRANT $onColumns ($column, $column) ON $relation TO $grantee$option",
            "REVOKE $privileges ON $relation FROM $grantee CASCADE",
            "REVOKE GRANT OPTION FOR $privileges ON $relation FROM $role CASCADE",
            "GRANT $role TO $role WITH $membership",
            "REVOKE $role FROM $role CASCADE",
            "GRANT $predefined TO $role",
            "ALTER TABLE $relation OWNER TO $role",
            "ALTER FUNCTION $function OWNER TO $role",
            "ALTER ROLE $role $attribute",
            "ALTER TABLE $table ENABLE ROW LEVEL SECURITY",
            "ALTER TABLE $table FORCE ROW LEVEL SECURITY",
            "CREATE POLICY $name ON $table AS $kind FOR $filtered TO $grantee USING ($condition)",
            "CREATE POLICY $name ON $table TO $grantee USING ($condition) WITH CHECK ($condition)",
            "CREATE POLICY $name ON $table FOR INSERT WITH CHECK ($condition)",
            "REVOKE EXECUTE ON FUNCTION $function FROM PUBLIC",
            "GRANT EXECUTE ON FUNCTION $function TO $role",
            "GRANT $onSequence ON SEQUENCE s.q TO $grantee",
            "REVOKE USAGE ON TYPE s.d FROM PUBLIC",
            "GRANT CREATE ON SCHEMA s TO $grantee");

    private static final List<String> USES = List.of(
            "SELECT * FROM $relation",
            "SELECT $column FROM $relation WHERE $condition",
            "SELECT count(*) FROM $relation",
            "SELECT r FROM $relation r",
            "SELECT j FROM ($relation a JOIN $relation b USING (id)) j",
            "SELECT a.id FROM $relation a WHERE EXISTS (SELECT FROM $relation b WHERE b.$column = a.$column)",
            "SELECT id FROM $relation FOR UPDATE",
            "INSERT INTO $relation VALUES ($id, current_user, 1)$returning",
            "INSERT INTO $relation (id) VALUES ($id)",
            "INSERT INTO $relation VALUES ($id, current_user, 1) ON CONFLICT (id) DO UPDATE SET secret = excluded.secret$returning",
            "INSERT INTO $table VALUES ($id, '$role', 1) ON CONFLICT DO NOTHING",
            "UPDATE $relation SET secret = 0$returning",
            "UPDATE $relation SET owner = '$role' WHERE id = $id$returning",
            "UPDATE $relation SET id = id + 10 WHERE $condition",
            "DELETE FROM $relation$returning",
            "DELETE FROM $relation WHERE $condition",
            "MERGE INTO $table a USING $relation b ON a.id = b.id + 1 WHEN MATCHED THEN UPDATE SET secret = b.secret",
            "MERGE INTO $table a USING (VALUES ($id)) b (id) ON a.id = b.id WHEN MATCHED THEN DELETE WHEN NOT MATCHED THEN INSERT VALUES (b.id, current_user)",
            "TRUNCATE $table",
            "LOCK $table IN SHARE MODE",
            "SELECT $function",
            "SELECT nextval('s.q') > 0",
            "SELECT setval('s.q', 1)",
            "REFRESH MATERIALIZED VIEW s.m",
            "CREATE TABLE s.n (id s.d REFERENCES $table)",
            "CREATE TABLE s.n (LIKE $table)",
            "CREATE INDEX ON $table (secret)",
            "DROP TABLE $table CASCADE",
            "ALTER TABLE $table DISABLE ROW LEVEL SECURITY",
            "CREATE TEMP VIEW n AS TABLE $relation; TABLE n",
            "SET LOCAL ROLE $role",
            "SET LOCAL row_security = off; TABLE $relation",
            "SELECT has_table_privilege('$relation', '$privilege'), has_column_privilege('$relation', '$column', '$onColumns')",
            // Without the optimiser, this view's joins take seconds.
            "SET LOCAL ingot.enable_optimizer = on; SELECT table_name, column_name FROM information_schema.columns WHERE table_schema = 's'");

    private static final Map<String, List<String>> WORDS = Map.ofEntries(
            Map.entry("role", ROLES),
            Map.entry("grantee", List.of("$role", "$role", "PUBLIC")),
            Map.entry("table", List.of("s.t", "s.u", "s.p", "s.p1")),
            Map.entry("relation", List.of("$table", "$table", "$table", "s.v", "s.w", "s.x", "s.m")),
            Map.entry("column", List.of("id", "owner", "secret")),
            Map.entry(
                    "privilege",
                    List.of("SELECT", "SELECT", "INSERT", "UPDATE", "DELETE", "TRUNCATE", "REFERENCES", "MAINTAIN")),
            Map.entry("privileges", List.of("$privilege", "SELECT, $privilege")),
            Map.entry("onColumns", List.of("SELECT", "INSERT", "UPDATE")),
            Map.entry("onSequence", List.of("USAGE", "SELECT", "UPDATE")),
            Map.entry("option", List.of("", "", " WITH GRANT OPTION")),
            Map.entry("membership", List.of("INHERIT true", "INHERIT false", "SET false", "ADMIN true")),
            Map.entry("predefined", List.of("pg_read_all_data", "pg_write_all_data", "pg_maintain")),
            Map.entry("attribute", List.of("BYPASSRLS", "NOBYPASSRLS", "NOINHERIT", "CREATEROLE")),
            Map.entry("function", List.of("s.f()", "s.g()")),
            Map.entry("name", List.of("one", "two", "three")),
            Map.entry("kind", List.of("PERMISSIVE", "PERMISSIVE", "RESTRICTIVE")),
            Map.entry("filtered", List.of("ALL", "SELECT", "UPDATE", "DELETE")),
            Map.entry("id", List.of("1", "2", "4", "7")),
            Map.entry(
                    "condition",
                    List.of(
                            "owner = current_user",
                            "id < 4",
                            "secret > 20",
                            "true",
                            "id IN (SELECT id FROM s.m WHERE id <> 2)")),
            Map.entry("returning", List.of("", "", " RETURNING *", " RETURNING old.secret")));

    private static final Pattern PLACE = Pattern.compile("\\$(\\w+)");

    private final Random random;

    AccessGenerator(long seed) {
        random = new Random(seed);
    }

    /** Most come from a superuser, and the rest from roles that may have no right to them. */
    String change() {
        return expand((random.nextInt(4) == 0 ? "SET LOCAL SESSION AUTHORIZATION $role; " : "") + pick(CHANGES));
    }

    String use() {
        return expand("SET LOCAL SESSION AUTHORIZATION $role; " + pick(USES));
    }

    private String expand(String template) {
        return PLACE.matcher(template)
                .replaceAll(place -> Matcher.quoteReplacement(expand(pick(WORDS.get(place.group(1))))));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
