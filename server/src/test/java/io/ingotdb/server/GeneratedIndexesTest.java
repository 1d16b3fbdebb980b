package io.ingotdb.server;

import static io.ingotdb.server.GeneratedQueriesTest.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every index must find the rows that a scan does, in every view of its table. {@code -Dingot.indexSeeds} runs more histories. */
class GeneratedIndexesTest {
    private static final int ROUNDS = 12;
    private static final String BY_INDEX =
            "SET enable_indexscan = on; SET enable_seqscan = off; SET hnsw.ef_search = 1000; SET ivfflat.probes = 100";

    private int queries;
    private int nonEmpty;
    private int indexed;

    @Test
    void indexesAgreeWithScans() throws SQLException {
        for (int seed = 0; seed < Integer.getInteger("ingot.indexSeeds", 1); seed++) {
            try (Ingot server = Ingot.builder().castProfile("postgres").start()) {
                run(new IndexedTable(seed), server);
            }
        }
        assertThat(nonEmpty).as("queries that gave rows").isGreaterThan(queries / 2);
        assertThat(indexed).as("queries that used an index").isGreaterThan(queries * 3 / 4);
    }

    private void run(IndexedTable table, Ingot server) throws SQLException {
        try (Connection admin = DriverManager.getConnection(server.jdbcUrl())) {
            rows(admin, "CREATE DATABASE original");
            try (Connection original = connect(server, "original")) {
                for (String statement : table.schema()) {
                    rows(original, statement);
                }
                rows(original, table.change());
            }
            rows(admin, "CREATE DATABASE fork TEMPLATE original");
        }
        try (Connection writer = connect(server, "original");
                Connection reader = connect(server, "original");
                Connection old = connect(server, "original");
                Connection fork = connect(server, "fork")) {
            rows(old, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT count(*) FROM item");
            for (int round = 0; round < ROUNDS; round++) {
                rows(writer, "BEGIN; " + table.change() + "; SAVEPOINT partway; " + table.change());
                compare(table, writer);
                compare(table, reader);
                if (round % 3 == 0) {
                    rows(writer, "ROLLBACK TO partway");
                    compare(table, writer);
                }
                rows(writer, round % 4 == 1 ? "ROLLBACK" : "COMMIT");
                rows(fork, round == ROUNDS / 2 ? "TRUNCATE item" : table.change());
                compare(table, reader);
                compare(table, old);
                compare(table, fork);
            }
        }
    }

    private void compare(IndexedTable table, Connection session) throws SQLException {
        for (int i = 0; i < 12; i++) {
            String query = table.query();
            rows(session, "SET enable_indexscan = off");
            List<String> expected = rows(session, query);
            rows(session, BY_INDEX);
            assertThat(rows(session, query)).as(query).isEqualTo(expected);
            queries++;
            nonEmpty += expected.isEmpty() ? 0 : 1;
            indexed += rows(session, "EXPLAIN " + query).toString().contains("Index Scan") ? 1 : 0;
        }
    }

    private static Connection connect(Ingot server, String database) throws SQLException {
        return DriverManager.getConnection(server.jdbcUrl().replaceFirst("(:\\d+/)\\w+", "$1" + database));
    }
}
