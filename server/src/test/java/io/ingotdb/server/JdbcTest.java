package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class JdbcTest {
    private final Ingot server = Ingot.builder().start();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Connection connection;
    private Statement statement;

    @BeforeEach
    void connect() throws SQLException {
        connection = DriverManager.getConnection(server.jdbcUrl());
        statement = connection.createStatement();
    }

    @AfterEach
    void close() throws SQLException {
        connection.close();
        server.close();
        threads.shutdownNow();
    }

    @Test
    void aPreparedStatementGivesTheSameValuesBeforeAndAfterTheSwitchToBinary() throws SQLException {
        List<Object> values = List.of(
                7, 1L << 40, 2.5, new BigDecimal("12.340"), "é", true, LocalDate.of(2018, 11, 11), UUID.randomUUID());
        PreparedStatement query = connection.prepareStatement("SELECT ?, ?, ?, ?, ?, ?, ?, ?, ?::int");
        for (int round = 0; round < 10; round++) {
            for (int i = 0; i < values.size(); i++) {
                query.setObject(i + 1, values.get(i));
            }
            query.setObject(9, null);
            ResultSet row = query.executeQuery();
            row.next();
            for (int i = 0; i < values.size(); i++) {
                assertThat(row.getObject(i + 1, values.get(i).getClass())).isEqualTo(values.get(i));
            }
            assertThat(row.getObject(9)).isNull();
        }
    }

    @Test
    void aBatchReturnsGeneratedKeysAndFailsAsAWhole() throws SQLException {
        statement.execute("CREATE TABLE t (id serial PRIMARY KEY, name text UNIQUE)");
        PreparedStatement insert = connection.prepareStatement("INSERT INTO t (name) VALUES (?)", new String[] {"id"});
        addNames(insert, "a", "b");
        assertThat(insert.executeBatch()).containsExactly(1, 1);
        assertThat(firstColumn(insert.getGeneratedKeys())).containsExactly("1", "2");
        addNames(insert, "c", "a");
        assertThatThrownBy(insert::executeBatch).hasFieldOrPropertyWithValue("SQLState", "23505");
        assertThat(single(connection, "SELECT count(*) FROM t")).isEqualTo("2");
    }

    @Test
    void aFetchSizeMakesRowsOnlyAsTheyAreRead() throws SQLException {
        connection.setAutoCommit(false);
        statement.setFetchSize(10);
        ResultSet rows = statement.executeQuery("SELECT 1 / (25 - n) FROM generate_series(1, 30) n");
        for (int i = 0; i < 20; i++) {
            assertThat(rows.next()).isTrue();
        }
        assertThatThrownBy(rows::next).hasFieldOrPropertyWithValue("SQLState", "22012");
    }

    @Test
    void theDriverPreparesAgainWhenAResultChangesShape() throws SQLException {
        statement.execute("CREATE TABLE t (a int)");
        PreparedStatement query = connection.prepareStatement("SELECT * FROM t");
        for (int i = 0; i < 6; i++) {
            query.execute();
        }
        statement.execute("ALTER TABLE t ADD b int");
        assertThat(query.executeQuery().getMetaData().getColumnCount()).isEqualTo(2);
    }

    @Test
    void cancelEndsALockWaitAndADroppedConnectionFreesItsLocks() throws Exception {
        String pid = single(connection, "SELECT pg_backend_pid()");
        try (Connection holder = DriverManager.getConnection(server.jdbcUrl())) {
            single(holder, "SELECT pg_advisory_lock(1)");
            Future<Boolean> wait = threads.submit(() -> statement.execute("SELECT pg_advisory_lock(1)"));
            while (single(holder, "SELECT pg_blocking_pids(" + pid + ")").equals("{}")) {
                assertThat(wait).isNotDone();
            }
            statement.cancel();
            assertThatThrownBy(wait::get).cause().hasFieldOrPropertyWithValue("SQLState", "57014");
            holder.abort(Runnable::run);
        }
        assertThat(statement.execute("SELECT pg_advisory_lock(1)")).isTrue();
    }

    @Test
    void sixteenConnectionsMoveMoneyWithoutChangingTheTotal() throws Exception {
        statement.execute(
                "CREATE TABLE account (id int PRIMARY KEY, balance int); INSERT INTO account SELECT n, 100 FROM generate_series(0, 9) n");
        List<Future<?>> clients = new ArrayList<>();
        for (int seed = 0; seed < 16; seed++) {
            Random random = new Random(seed);
            clients.add(threads.submit(() -> transfer(random)));
        }
        for (Future<?> client : clients) {
            assertThat(client.get()).isEqualTo(Set.of("1000"));
        }
    }

    /** Returns the totals that it saw between transfers. */
    private Set<String> transfer(Random random) throws SQLException {
        Set<String> totals = new HashSet<>();
        try (Connection own = DriverManager.getConnection(server.jdbcUrl())) {
            own.setAutoCommit(false);
            PreparedStatement add = own.prepareStatement("UPDATE account SET balance = balance + ? WHERE id = ?");
            for (int round = 0; round < 50; round++) {
                int amount = random.nextInt(41) - 20;
                for (int side = 0; side < 2; side++) {
                    add.setInt(1, side == 0 ? amount : -amount);
                    add.setInt(2, side * 5 + random.nextInt(5));
                    add.executeUpdate();
                }
                own.commit();
                totals.add(single(own, "SELECT sum(balance) FROM account"));
            }
        }
        return totals;
    }

    static String single(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return firstColumn(statement.executeQuery(sql)).get(0);
        }
    }

    private static List<String> firstColumn(ResultSet rows) throws SQLException {
        List<String> values = new ArrayList<>();
        while (rows.next()) {
            values.add(rows.getString(1));
        }
        return values;
    }

    private static void addNames(PreparedStatement insert, String... names) throws SQLException {
        for (String name : names) {
            insert.setString(1, name);
            insert.addBatch();
        }
    }
}
