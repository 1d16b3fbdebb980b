package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** Searches a single server's {@link History} for the cycles that each level forbids. {@code -Dingot.transactions=100000} runs more. */
class AnomalyTest {
    private static final int SESSIONS = 4;
    private static final int TRANSACTIONS = Integer.getInteger("ingot.transactions", 800);

    private final ListAppend load = new ListAppend();

    @Test
    void readCommittedSeesOnlyCommittedWritesInTheirOrder() throws Exception {
        History history = run("READ COMMITTED");
        assertThat(History.hasCycle(history.dependents())).isFalse();
        assertThat(History.hasCycle(history.withSingleOverwrites()))
                .as("the check finds read skew")
                .isTrue();
    }

    @Test
    void repeatableReadHasOnlyCyclesWithTwoOverwritesInARow() throws Exception {
        History history = run("REPEATABLE READ");
        assertThat(History.hasCycle(history.withSingleOverwrites())).isFalse();
        assertThat(History.hasCycle(history.whole()))
                .as("the check finds write skew")
                .isTrue();
    }

    @Test
    void serializableHasNoCycle() throws Exception {
        assertThat(History.hasCycle(run("SERIALIZABLE").whole())).isFalse();
    }

    private History run(String level) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(SESSIONS);
        try (Ingot server = Ingot.builder().start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl());
                Statement statement = connection.createStatement()) {
            statement.execute(ListAppend.TABLE);
            List<Callable<List<ListAppend.Attempt>>> sessions = new ArrayList<>();
            for (int seed = 0; seed < SESSIONS; seed++) {
                Random random = new Random(seed);
                sessions.add(() -> work(server, level, random));
            }
            List<ListAppend.Attempt> committed = new ArrayList<>();
            for (Future<List<ListAppend.Attempt>> session : threads.invokeAll(sessions)) {
                committed.addAll(session.get());
            }
            assertThat(committed).hasSizeGreaterThan(TRANSACTIONS / 10);
            return History.of(committed, ListAppend.read(statement, "true"));
        } finally {
            threads.shutdown();
        }
    }

    private List<ListAppend.Attempt> work(Ingot server, String level, Random random) throws SQLException {
        List<ListAppend.Attempt> committed = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl());
                Statement statement = connection.createStatement()) {
            statement.execute("SET deadlock_timeout = 2");
            for (int left = TRANSACTIONS / SESSIONS; left > 0; left--) {
                ListAppend.Attempt attempt = new ListAppend.Attempt();
                try {
                    statement.execute("BEGIN ISOLATION LEVEL " + level);
                    load.run(statement, random, attempt);
                    statement.execute("COMMIT");
                    committed.add(attempt);
                } catch (SQLException e) {
                    assertThat(e.getSQLState()).as(e.getMessage()).isIn("40001", "40P01");
                    statement.execute("ROLLBACK");
                }
            }
        }
        return committed;
    }
}
