package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongSupplier;

/** A pool that names all nodes and writes {@link ListAppend} transactions to whichever leads, and a reader on each node. */
final class Clients implements AutoCloseable {
    private static final int WRITERS = 4;

    /** Leaves a small machine time to start a node. */
    private static final long PAUSE_MILLIS = 100;

    private static final long READERS_PAUSE_MILLIS = 500;

    final Queue<ListAppend.Attempt> acknowledged = new ConcurrentLinkedQueue<>();

    /** Those whose connection ended during COMMIT. */
    final Queue<ListAppend.Attempt> inDoubt = new ConcurrentLinkedQueue<>();

    /** The lists that any node has shown. */
    final Set<ListAppend.Read> shown = ConcurrentHashMap.newKeySet();

    private final ListAppend load = new ListAppend();
    private final HikariDataSource pool = new HikariDataSource();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Future<Object>> work = new ArrayList<>();
    private volatile boolean hurrying;
    private volatile boolean stopping;

    Clients(List<Sql> nodes) {
        String hosts = String.join(
                ",", nodes.stream().map(node -> node.host() + ":" + node.port()).toList());
        pool.setJdbcUrl(
                "jdbc:postgresql://" + hosts + "/postgres?user=postgres&targetServerType=primary"
                        + "&connectTimeout=1&socketTimeout=2&sslmode=disable&hostRecheckSeconds=1&options=-c%20deadlock_timeout=2");
        pool.setMaximumPoolSize(WRITERS);
        pool.setConnectionTimeout(1_000);
        pool.setValidationTimeout(500);
        pool.setInitializationFailTimeout(-1);
        for (int seed = 0; seed < WRITERS; seed++) {
            Random random = new Random(seed);
            repeat(() -> write(random), () -> hurrying ? 0 : PAUSE_MILLIS);
        }
        nodes.forEach(node -> repeat(() -> read(node), () -> hurrying ? PAUSE_MILLIS : READERS_PAUSE_MILLIS));
    }

    /** Returns once so many more commits have been acknowledged. */
    void awaitCommits(int count) throws Exception {
        int target = acknowledged.size() + count;
        Sql.eventually(() -> {
            for (Future<Object> each : work) {
                if (each.isDone()) {
                    each.get();
                }
            }
            assertThat(acknowledged.size()).as("commits").isGreaterThanOrEqualTo(target);
        });
    }

    /** Whether the writers go on without pausing, so that a fault is likely to meet a commit. */
    void hurry(boolean on) {
        hurrying = on;
    }

    @Override
    public void close() throws ExecutionException, InterruptedException {
        stopping = true;
        threads.shutdown();
        try (pool) {
            for (Future<Object> each : work) {
                each.get();
            }
        }
    }

    private void repeat(Runnable step, LongSupplier pauseMillis) {
        work.add(threads.submit(() -> {
            while (!stopping) {
                step.run();
                Thread.sleep(pauseMillis.getAsLong());
            }
            return null;
        }));
    }

    private void write(Random random) {
        ListAppend.Attempt attempt = new ListAppend.Attempt();
        boolean committing = false;
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            try {
                statement.execute("BEGIN ISOLATION LEVEL SERIALIZABLE; INSERT INTO attempt DEFAULT VALUES");
                load.run(statement, random, attempt);
                committing = true;
                statement.execute("COMMIT");
                acknowledged.add(attempt);
            } catch (SQLException e) {
                if (isLostConnection(e)) {
                    throw e;
                }
                assertThat(e.getSQLState()).as(e.getMessage()).isIn("40001", "40P01");
                committing = false;
                statement.execute("ROLLBACK");
            }
        } catch (SQLException e) {
            if (committing) {
                inDoubt.add(attempt);
            }
        }
    }

    private void read(Sql node) {
        try (Connection connection = node.connect();
                Statement statement = connection.createStatement()) {
            ListAppend.read(statement, "key >= " + (load.firstLiveKey() - 5))
                    .forEach((key, list) -> shown.add(new ListAppend.Read(key, list)));
        } catch (SQLException e) {
            assertThat(isLostConnection(e)).as(e.getMessage()).isTrue();
        }
    }

    private static boolean isLostConnection(SQLException error) {
        return error.getSQLState().startsWith("08") || error.getSQLState().startsWith("57P");
    }
}
