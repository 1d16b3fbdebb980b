package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Clients that make a server with a heap of 256 MB keep as much as they can, beside honest ones. {@code -Dingot.soak.seconds=600}
 * gives a long run.
 */
@Tag("stress")
class SoakTest {
    private static final int SECONDS = Integer.getInteger("ingot.soak.seconds", 6);
    private static final int FLOODERS = 3;
    private static final int HONEST = 2;

    /** The plan cache may fill, and classes are loaded. */
    private static final long TOLERATED_BYTES = 16 << 20;

    /** A statement to repeat with a counter, after a first one, until it is refused with the SQLSTATE. */
    private record Flood(String first, String repeated, String refusal) {}

    private static final List<Flood> FLOODS = List.of(
            new Flood(
                    "",
                    "SELECT count(pg_notify('x', g || repeat('x', 7000))) FROM generate_series(%d, %1$d + 99) g",
                    "54000"),
            new Flood(
                    "",
                    "DO $$ BEGIN FOR i IN 1..200 LOOP EXECUTE format('PREPARE p%d_%%s AS SELECT * FROM account', i); END LOOP; END $$",
                    "53200"),
            new Flood(
                    "BEGIN",
                    "DO $$ BEGIN FOR i IN 1..200 LOOP EXECUTE format('DECLARE c%d_%%s CURSOR FOR TABLE account', i); END LOOP; END $$",
                    "53200"),
            new Flood("", "DECLARE c%d CURSOR WITH HOLD FOR SELECT generate_series(1, 20000)", "53200"),
            new Flood(
                    "",
                    "DO $$ BEGIN FOR i IN 1..100 LOOP EXECUTE format('CREATE TEMP TABLE t%d_%%s (n int)', i); END LOOP; END $$",
                    "53200"),
            new Flood("", "SELECT count(pg_advisory_lock_shared(%d, g)) FROM generate_series(1, 5000) g", "53200"),
            new Flood("", "SELECT length(set_config('flood.s%d', repeat('x', 500000), false))", "53200"),
            new Flood(
                    "",
                    "DO $$ BEGIN FOR i IN 1..5000 LOOP EXECUTE format('LISTEN c%d_%%s', i); END LOOP; END $$",
                    "53200"));

    private ServerProcess server;
    private long deadline;

    @Test
    void floodsAreRefusedAndHonestClientsAreServed() throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        try (ServerProcess started = new ServerProcess("-Xmx256m");
                Connection observer = started.connect("postgres")) {
            server = started;
            observer.createStatement()
                    .execute(
                            "CREATE TABLE account (id int PRIMARY KEY, balance bigint); INSERT INTO account SELECT generate_series(1, 1000), 0");
            long before = server.liveBytes();
            deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
            AtomicInteger turn = new AtomicInteger();
            List<Future<Long>> others =
                    new ArrayList<>(List.of(clients.submit(this::abandonConnections), clients.submit(this::fork)));
            for (int i = 0; i < FLOODERS; i++) {
                others.add(clients.submit(() -> flood(turn)));
            }
            long deposits = 0;
            for (Future<Long> honest : clients.invokeAll(Collections.<Callable<Long>>nCopies(HONEST, this::deposit))) {
                deposits += honest.get();
            }
            for (Future<Long> other : others) {
                assertThat(other.get()).isPositive();
            }
            assertThat(deposits).isPositive();
            assertThat(JdbcTest.single(observer, "SELECT sum(balance) FROM account"))
                    .isEqualTo(Long.toString(deposits));
            for (int wait = 0;
                    wait < 600
                            && !JdbcTest.single(observer, "SELECT count(*) FROM pg_stat_activity")
                                    .equals("1");
                    wait++) {
                Thread.sleep(100);
            }
            assertThat(JdbcTest.single(observer, "SELECT pg_notification_queue_usage() < 0.001"))
                    .isEqualTo("t");
            assertThat(server.liveBytes()).isLessThan(before + TOLERATED_BYTES);
            assertThat(server.stop()).isTrue();
        } finally {
            clients.shutdownNow();
        }
    }

    private boolean hasTimeLeft() {
        return deadline - System.nanoTime() > 0;
    }

    private long deposit() throws SQLException {
        long count = 0;
        do {
            try (Connection connection = server.connect("postgres");
                    PreparedStatement update =
                            connection.prepareStatement("UPDATE account SET balance = balance + 1 WHERE id = ?")) {
                for (int id = 1; id <= 50; id++) {
                    update.setInt(1, id);
                    count += update.executeUpdate();
                }
            }
        } while (hasTimeLeft());
        return count;
    }

    /** Every flood runs at least once, however short the test. */
    private long flood(AtomicInteger turn) throws SQLException {
        long count = 0;
        for (int next = turn.getAndIncrement(); next < FLOODS.size() || hasTimeLeft(); next = turn.getAndIncrement()) {
            Flood flood = FLOODS.get(next % FLOODS.size());
            try (Connection deaf = server.connect("postgres");
                    Connection flooder = server.connect("postgres");
                    Statement statement = flooder.createStatement()) {
                deaf.createStatement().execute("LISTEN x");
                deaf.createStatement().execute("BEGIN");
                statement.execute(flood.first);
                assertThatThrownBy(() -> {
                            for (int i = 0; i < 2_000; i++) {
                                statement.execute(flood.repeated.formatted(i));
                            }
                        })
                        .as(flood.repeated)
                        .hasFieldOrPropertyWithValue("SQLState", flood.refusal);
            }
            count++;
        }
        return count;
    }

    private long fork() throws SQLException {
        long count = 0;
        try (Connection connection = server.connect("postgres");
                Statement statement = connection.createStatement()) {
            do {
                for (int i = 0; i < 100; i++) {
                    statement.execute("CREATE DATABASE fork" + i + " TEMPLATE postgres");
                }
                for (int i = 0; i < 100; i++) {
                    statement.execute("DROP DATABASE fork" + i);
                }
                count++;
            } while (hasTimeLeft());
        }
        return count;
    }

    /** They leave in the middle of a transaction, and of a result that they never read. */
    private long abandonConnections() throws IOException, InterruptedException {
        long count = 0;
        do {
            try (WireClient client = WireClient.connect("127.0.0.1", server.port(), "postgres")) {
                client.send(
                                'Q',
                                "BEGIN; INSERT INTO account VALUES (-pg_backend_pid(), 1); SELECT generate_series(1, 100000000)")
                        .flush();
                Thread.sleep(50);
            }
            count++;
        } while (hasTimeLeft());
        return count;
    }
}
