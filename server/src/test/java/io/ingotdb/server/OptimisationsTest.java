package io.ingotdb.server;

import static io.ingotdb.server.GeneratedQueriesTest.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For each optimisation that the planner's comments name, a query that it must change and one that it must not. */
class OptimisationsTest {
    private static final String SCHEMA = """
            CREATE TABLE account (id int PRIMARY KEY, branch int, name text, closed int, tags int[], place point);
            INSERT INTO account SELECT n, n % 10, 'name ' || n, nullif(n, n / 100 * 100), ARRAY[n], point(n, n)
                FROM generate_series(1, 5000) n;
            CREATE INDEX ON account (name);
            CREATE INDEX ON account (closed);
            CREATE INDEX account_open ON account (id) WHERE place IS NULL;
            CREATE INDEX ON account USING gin (tags);
            CREATE INDEX ON account USING gist (place);
            CREATE TABLE payment AS SELECT n % 5000 AS account, n AS amount FROM generate_series(1, 10000) n;
            CREATE TABLE tiny AS SELECT n FROM generate_series(1, 5) n;
            CREATE TABLE grid AS SELECT n % 29 AS x, n % 31 AS y FROM generate_series(1, 40000) n;
            CREATE INDEX ON grid (x);
            CREATE INDEX ON grid (y);
            CREATE TABLE event (id int PRIMARY KEY) PARTITION BY RANGE (id);
            CREATE TABLE event_low PARTITION OF event FOR VALUES FROM (0) TO (100);
            CREATE TABLE event_high PARTITION OF event FOR VALUES FROM (100) TO (200);
            INSERT INTO event SELECT generate_series(0, 199);
            CREATE TABLE spread (id int) PARTITION BY HASH (id);
            CREATE TABLE spread_even PARTITION OF spread FOR VALUES WITH (MODULUS 2, REMAINDER 0);
            CREATE TABLE spread_odd PARTITION OF spread FOR VALUES WITH (MODULUS 2, REMAINDER 1);
            INSERT INTO spread SELECT generate_series(0, 19);
            CREATE FUNCTION starts_before(a int[], b int[]) RETURNS bool IMMUTABLE RETURN a[1] < b[1];
            CREATE OPERATOR @> (LEFTARG = int[], RIGHTARG = int[], FUNCTION = starts_before);
            """;

    private static Ingot server;
    private static Connection session;

    /** The sign is a regular expression that shows the optimisation in a plan, whose lines are joined by spaces. */
    record Optimisation(String name, String sign, String fires, String mustNot) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Optimisation> optimisations() {
        return List.of(
                new Optimisation(
                        "Constant folding",
                        "amount = 3",
                        "SELECT account FROM payment WHERE amount = 1 + 2",
                        "SELECT account FROM payment WHERE amount = 3 + (random() / 9)::int"),
                new Optimisation(
                        "Factoring",
                        "Index Scan using account_pkey",
                        "SELECT id FROM account WHERE (id = 7 AND branch = 7) OR (id = 7 AND branch = 8)",
                        "SELECT id FROM account WHERE (id = 7 AND branch = 7) OR branch = 8"),
                new Optimisation(
                        "Condition pushdown",
                        "Index Cond",
                        "SELECT * FROM (SELECT id, count(*) FROM account GROUP BY id) a WHERE id = 7",
                        "SELECT * FROM (SELECT id FROM account ORDER BY id LIMIT 5) a WHERE id = 7"),
                new Optimisation(
                        "Hashed look-up",
                        "Hash Lookup",
                        "SELECT (SELECT sum(amount) FROM payment WHERE account = id) FROM account WHERE id < 4",
                        "SELECT (SELECT sum(amount) FROM payment WHERE account < id) FROM account WHERE id < 4"),
                new Optimisation(
                        "Outer join reduction",
                        "^(?!.*(Left|Right))",
                        "SELECT id FROM tiny LEFT JOIN account ON n = id WHERE branch = 3",
                        "SELECT id FROM tiny LEFT JOIN account ON n = id WHERE branch IS NULL"),
                new Optimisation(
                        "Constant propagation",
                        "account = 7",
                        "SELECT amount FROM account JOIN payment ON account = id WHERE id = 7",
                        "SELECT amount FROM account JOIN payment ON account = id WHERE id = 7 OR id = 8"),
                new Optimisation(
                        "Implied restriction",
                        "Seq Scan on payment +Filter",
                        "SELECT id FROM account JOIN payment ON account = branch WHERE (amount = 1 AND id = 1) OR (amount = 2 AND id = 2)",
                        "SELECT id FROM tiny JOIN payment ON n = account CROSS JOIN (VALUES (1), (2)) v (id) WHERE (amount = 1 AND id = 1) OR (n = 2 AND id = 2)"),
                new Optimisation(
                        "Equivalent columns",
                        "a.id = b.id|b.id = a.id",
                        "SELECT amount FROM account a, payment, account b WHERE a.id = account AND account = b.id AND a.branch = 1 AND b.branch = 2",
                        "SELECT amount FROM account a, payment, account b WHERE a.id = account AND amount = b.id AND a.branch = 1 AND b.branch = 2"),
                new Optimisation(
                        "Join order",
                        "on tiny.*on account",
                        "SELECT name FROM account JOIN tiny ON n = id",
                        "SELECT name FROM account, LATERAL (SELECT n FROM tiny WHERE n = id OFFSET 0) t"),
                new Optimisation(
                        "Hash join",
                        "Hash Cond",
                        "SELECT amount FROM tiny JOIN payment ON n = account",
                        "SELECT amount FROM tiny JOIN payment ON n > account"),
                new Optimisation(
                        "Index join",
                        "Nested Loop.*Index Scan",
                        "SELECT name FROM tiny LEFT JOIN account ON n = id",
                        "SELECT name FROM tiny FULL JOIN account ON n = id"),
                new Optimisation(
                        "Semi and anti join",
                        "Anti Join",
                        "SELECT n FROM tiny WHERE NOT EXISTS (SELECT FROM payment WHERE account = n)",
                        "SELECT n FROM tiny WHERE n NOT IN (SELECT account FROM payment)"),
                new Optimisation(
                        "Semi join as a join",
                        "Unique",
                        "SELECT name FROM account WHERE id IN (SELECT n FROM tiny)",
                        "SELECT name FROM account WHERE id < 30 AND EXISTS (SELECT FROM tiny WHERE n = id AND n <> branch)"),
                new Optimisation(
                        "Early semi join",
                        "Join.*Semi Join",
                        "SELECT amount FROM payment JOIN account ON account = id WHERE branch IN (SELECT max(amount) FROM payment GROUP BY amount)",
                        "SELECT amount FROM payment JOIN account ON account = id WHERE branch + amount IN (SELECT max(amount) FROM payment GROUP BY amount)"),
                new Optimisation(
                        "Index range",
                        "Index Cond: .closed IS NULL",
                        "SELECT id FROM account WHERE closed IS NULL",
                        "SELECT id FROM account WHERE closed + 1 IS NULL"),
                new Optimisation(
                        "Index range after a page",
                        "Index Cond",
                        "SELECT id FROM account WHERE (closed, id) > (4990, 0) ORDER BY closed, id LIMIT 3",
                        "SELECT id FROM account WHERE closed > 4990 OR branch = 1 ORDER BY closed, id LIMIT 3"),
                new Optimisation(
                        "Pattern range",
                        "Index Cond",
                        "SELECT id FROM account WHERE name LIKE 'name 123%'",
                        "SELECT id FROM account WHERE name LIKE '%me 123'"),
                new Optimisation(
                        "Index search",
                        "Bitmap Index Scan",
                        "SELECT id FROM account WHERE tags OPERATOR(pg_catalog.@>) '{7}'",
                        "SELECT id FROM account WHERE tags OPERATOR(public.@>) '{7}'"),
                new Optimisation(
                        "Nearest first",
                        "Order By",
                        "SELECT id FROM account ORDER BY place <-> '(7.2,7)' LIMIT 3",
                        "SELECT id FROM account ORDER BY place <-> '(7.2,7)' DESC LIMIT 3"),
                new Optimisation(
                        "Union of indexes",
                        "BitmapOr",
                        "SELECT id FROM account WHERE id = 1 OR closed = 5 OR tags OPERATOR(pg_catalog.@>) '{1}'",
                        "SELECT id FROM account WHERE id = 1 OR branch = 5"),
                new Optimisation(
                        "Intersection of indexes",
                        "BitmapAnd",
                        "SELECT x FROM grid WHERE x = 1 AND y = 2",
                        "SELECT x FROM grid WHERE x = 1 AND y > 2"),
                new Optimisation(
                        "Order from an index",
                        "Presorted Key",
                        "SELECT id FROM account ORDER BY closed DESC, id LIMIT 60",
                        "SELECT id FROM account ORDER BY closed DESC NULLS LAST, id LIMIT 60"),
                new Optimisation(
                        "Join in order",
                        "^(?!.*Sort)",
                        "SELECT a.id, b.name FROM account a LEFT JOIN account b ON b.id = a.closed ORDER BY a.id DESC LIMIT 5",
                        "SELECT a.id, b.id FROM account a LEFT JOIN account b ON b.id = a.closed ORDER BY b.id LIMIT 5"),
                new Optimisation(
                        "Groups in order",
                        "GroupAggregate",
                        "SELECT closed, count(*) FROM account GROUP BY 1 ORDER BY 1 DESC LIMIT 40",
                        "SELECT closed, count(*) FROM account GROUP BY ROLLUP (1) ORDER BY 1, 2 LIMIT 40"),
                new Optimisation(
                        "Join removal",
                        "account .never executed",
                        "SELECT count(*) FROM payment LEFT JOIN account ON id = account",
                        "SELECT count(*) FROM payment LEFT JOIN account ON closed = account"),
                new Optimisation(
                        "Partial index",
                        "account_open",
                        "SELECT count(*) FROM account WHERE branch = 0 AND place IS NULL",
                        "SELECT count(*) FROM account WHERE branch = 0 OR place IS NULL"),
                new Optimisation(
                        "Extremes from an index",
                        "Limit.*Limit",
                        "SELECT min(closed), max(id) FROM account WHERE branch = 3",
                        "SELECT min(closed), max(id), count(*) FROM account"),
                new Optimisation(
                        "First rows of each part",
                        "Append.*Presorted Key",
                        "SELECT id FROM event ORDER BY id DESC LIMIT 3 OFFSET 2",
                        "SELECT id FROM event ORDER BY id / 10 DESC, id FETCH FIRST 3 ROWS WITH TIES"),
                new Optimisation(
                        "Partition pruning",
                        "^(?!.*on event_low)",
                        "SELECT id FROM event WHERE id IN (150, 151)",
                        "SELECT id FROM event WHERE id IN (150, 15)"),
                new Optimisation(
                        "Partition pruning by hash",
                        "^(?!.*Append)",
                        "SELECT id FROM spread WHERE id = 7",
                        "SELECT id FROM spread WHERE id < 7"),
                new Optimisation(
                        "Partition pruning at run time",
                        "event_high event .never executed",
                        "SELECT id FROM event WHERE id = (SELECT max(n) FROM tiny)",
                        "SELECT id FROM event WHERE id > (SELECT max(n) FROM tiny)"));
    }

    @BeforeAll
    static void load() throws SQLException {
        server = Ingot.builder().start();
        session = DriverManager.getConnection(server.jdbcUrl());
        rows(session, SCHEMA);
    }

    @AfterAll
    static void close() throws SQLException {
        session.close();
        server.close();
    }

    @ParameterizedTest
    @MethodSource("optimisations")
    void firesOnlyWhereItShould(Optimisation optimisation) throws SQLException {
        assertThat(plan(optimisation.fires)).containsPattern(optimisation.sign);
        assertThat(plan(optimisation.mustNot)).doesNotContainPattern(optimisation.sign);
        for (String query : List.of(optimisation.fires, optimisation.mustNot)) {
            rows(session, "SET enable_indexscan = off; SET enable_partition_pruning = off");
            List<String> expected = rows(session, query);
            rows(session, "RESET ALL");
            assertThat(rows(session, query)).as(query).isEqualTo(expected);
        }
    }

    private static String plan(String query) throws SQLException {
        StringJoiner lines = new StringJoiner(" ");
        try (Statement statement = session.createStatement();
                ResultSet result =
                        statement.executeQuery("EXPLAIN (ANALYZE, COSTS OFF, TIMING OFF, SUMMARY OFF) " + query)) {
            while (result.next()) {
                lines.add(result.getString(1).replaceAll(" \\(actual.*", ""));
            }
        }
        return lines.toString();
    }
}
