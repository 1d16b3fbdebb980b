package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** PostgreSQL follows Ingot's publications through CREATE SUBSCRIPTION. */
class SubscriptionTest extends WithServer {
    private static final String TABLES = """
            CREATE TYPE mood AS ENUM ('sad', 'glad');
            CREATE TABLE item (id int PRIMARY KEY, rank int UNIQUE, price numeric, tags text[], facts jsonb, m mood, at timestamptz);
            CREATE TABLE account (id int PRIMARY KEY, name text, secret text);
            CREATE TABLE visit (id int, page text);
            ALTER TABLE visit REPLICA IDENTITY FULL;
            """;

    /** Each has places for two numbers. */
    private static final List<String> WRITES = List.of(
            "INSERT INTO item VALUES (%1$d, NULL, %2$d / 7.0, '{é, \"%2$d\"}', '{\"n\": %2$d}', 'glad', now()) ON CONFLICT (id) DO UPDATE SET m = 'sad'",
            "UPDATE item SET rank = NULL WHERE rank = %1$d; UPDATE item SET rank = %1$d WHERE id = %2$d",
            "DELETE FROM item WHERE id = %d",
            "INSERT INTO account VALUES (%d, 'name %d', 'secret') ON CONFLICT (id) DO UPDATE SET name = excluded.name",
            "DELETE FROM account WHERE id = %1$d; UPDATE account SET id = %1$d WHERE id = %2$d",
            "INSERT INTO visit VALUES (%d, 'page %d')",
            "UPDATE visit SET page = NULL WHERE id = %d; DELETE FROM visit WHERE id = %d",
            "INSERT INTO event VALUES (%d, 'note %d') ON CONFLICT DO NOTHING",
            "DELETE FROM event WHERE id = %1$d; UPDATE event SET id = %1$d WHERE id = %2$d",
            "SAVEPOINT s; DELETE FROM item; ROLLBACK TO s");

    private static final String CONTENTS = """
            SELECT item::text FROM item UNION ALL SELECT visit::text FROM visit UNION ALL SELECT event::text FROM event
            UNION ALL SELECT (id, name, %s)::text FROM account %s
            """;

    private final Random random = new Random(1);

    @Test
    void postgresCopiesTheTablesAndFollowsTheirChanges() throws Exception {
        try (Target postgres = Target.empty(Programs.postgresPort());
                Target ingot = Target.empty(server.port())) {
            postgres.execute(TABLES + "CREATE TABLE event (id int PRIMARY KEY, note text)");
            ingot.execute(TABLES + """
                    CREATE TABLE event (id int PRIMARY KEY, note text) PARTITION BY RANGE (id);
                    CREATE TABLE early PARTITION OF event FOR VALUES FROM (0) TO (10);
                    CREATE TABLE late PARTITION OF event DEFAULT;
                    CREATE PUBLICATION whole FOR TABLE item, visit, event WITH (publish_via_partition_root);
                    CREATE PUBLICATION part FOR TABLE account (id, name) WHERE (id % 2 = 0);
                    """);
            write(ingot);
            postgres.execute(
                    "CREATE SUBSCRIPTION follower CONNECTION 'host=127.0.0.1 port=%d user=postgres dbname=%s' PUBLICATION whole, part"
                            .formatted(ingot.port(), ingot.database()));
            try {
                // These meet the copying of the tables.
                write(ingot);
                await(postgres, "SELECT srsubstate FROM pg_subscription_rel", List.of("r", "r", "r", "r"));
                ingot.execute("TRUNCATE visit");
                write(ingot);
                List<String> published = rows(ingot, CONTENTS.formatted("NULL", "WHERE id % 2 = 0"));
                assertThat(published).hasSizeGreaterThan(30);
                await(postgres, CONTENTS.formatted("secret", ""), published);
                assertThat(rows(
                                postgres,
                                "SELECT apply_error_count + sync_error_count + confl_update_missing + confl_delete_missing"
                                        + " FROM pg_stat_subscription_stats WHERE subname = 'follower'"))
                        .containsOnly("0");
            } finally {
                postgres.execute("DROP SUBSCRIPTION follower");
            }
            assertThat(rows(ingot, "SELECT slot_name FROM pg_replication_slots"))
                    .isEmpty();
        }
    }

    private void write(Target ingot) throws SQLException {
        try (Connection connection = ingot.connect()) {
            connection.setAutoCommit(false);
            for (int step = 0; step < 300; step++) {
                String statement = WRITES.get(random.nextInt(WRITES.size()));
                connection.createStatement().execute(statement.formatted(random.nextInt(20), random.nextInt(20)));
                if (random.nextInt(4) == 0) {
                    connection.commit();
                }
            }
            connection.rollback();
        }
    }

    private static void await(Target target, String query, List<String> expected) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!rows(target, query).equals(expected) && System.nanoTime() < deadline) {
            Thread.sleep(50);
        }
        assertThat(rows(target, query)).isEqualTo(expected);
    }

    private static List<String> rows(Target target, String query) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection connection = target.connect();
                ResultSet result = connection.createStatement().executeQuery(query)) {
            while (result.next()) {
                rows.add(result.getString(1));
            }
        }
        // The two servers may have different collations.
        rows.sort(null);
        return rows;
    }
}
