package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.pgvector.PGbit;
import com.pgvector.PGhalfvec;
import com.pgvector.PGsparsevec;
import com.pgvector.PGvector;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** pgvector's Java client. */
class PgvectorTest extends WithServer {
    private static final int DIMENSIONS = 70;

    @ParameterizedTest
    @ValueSource(strings = {"", "&prepareThreshold=-1&binaryTransferEnable="})
    void storesAndReadsEveryType(String binary) throws SQLException {
        float[] elements = {1.5f, 0, -2};
        List<Object> values = List.of(
                new PGvector(elements), new PGhalfvec(elements), new PGsparsevec(elements), new PGbit(new boolean[] {
                    true, false, true
                }));
        try (Target target = Target.empty(server.port())) {
            target.execute(
                    "CREATE EXTENSION vector; CREATE TABLE item (v vector(3), h halfvec(3), s sparsevec(3), b bit(3))");
            String options = binary.isEmpty() ? "" : binary + typeOids(target);
            try (Connection connection = DriverManager.getConnection(target.url() + options);
                    PreparedStatement insert = connection.prepareStatement(
                            "INSERT INTO item VALUES (?, ?, ?, ?) RETURNING v, h, s, b::text")) {
                PGvector.registerTypes(connection);
                for (int i = 0; i < values.size(); i++) {
                    insert.setObject(i + 1, values.get(i));
                }
                ResultSet row = insert.executeQuery();
                assertThat(row.next()).isTrue();
                assertThat(((PGvector) row.getObject(1)).toArray()).isEqualTo(elements);
                assertThat(((PGhalfvec) row.getObject(2)).toArray()).isEqualTo(elements);
                assertThat(((PGsparsevec) row.getObject(3)).toArray()).isEqualTo(elements);
                assertThat(row.getString(4)).isEqualTo("101");
            }
        }
    }

    @Test
    void findsMostOfTheNearestThroughEachGraph() throws SQLException {
        Random random = new Random(7);
        try (Target target = Target.empty(server.port());
                Connection connection = target.connect()) {
            target.execute("CREATE EXTENSION vector; CREATE TABLE item (id int, v vector(" + DIMENSIONS + "))");
            for (String distance : List.of("l2", "ip", "cosine", "l1")) {
                target.execute("CREATE INDEX ON item USING hnsw (v vector_" + distance + "_ops)");
            }
            try (PreparedStatement insert = connection.prepareStatement("INSERT INTO item VALUES (?, ?)")) {
                for (int id = 0; id < 1000; id++) {
                    insert.setInt(1, id);
                    insert.setObject(2, vector(random));
                    insert.addBatch();
                }
                insert.executeBatch();
            }
            for (String operator : List.of("<->", "<#>", "<=>", "<+>")) {
                long found = 0;
                for (int query = 0; query < 10; query++) {
                    PGvector origin = vector(random);
                    List<Integer> exact = nearest(connection, "(v " + operator + " ?) + 0", origin);
                    found += nearest(connection, "v " + operator + " ?", origin).stream()
                            .filter(exact::contains)
                            .count();
                }
                assertThat(found).as("of the 100 nearest by %s", operator).isGreaterThanOrEqualTo(90);
            }
        }
    }

    private static List<Integer> nearest(Connection connection, String distance, PGvector origin) throws SQLException {
        List<Integer> ids = new ArrayList<>();
        try (PreparedStatement query =
                connection.prepareStatement("SELECT id FROM item ORDER BY " + distance + " LIMIT 10")) {
            query.setObject(1, origin);
            for (ResultSet rows = query.executeQuery(); rows.next(); ) {
                ids.add(rows.getInt(1));
            }
        }
        return ids;
    }

    private static PGvector vector(Random random) {
        float[] elements = new float[DIMENSIONS];
        for (int i = 0; i < DIMENSIONS; i++) {
            elements[i] = (float) random.nextGaussian();
        }
        return new PGvector(elements);
    }

    private static String typeOids(Target target) throws SQLException {
        try (Connection connection = target.connect()) {
            ResultSet row = connection
                    .createStatement()
                    .executeQuery("SELECT 'vector'::regtype::oid || ',' || 'sparsevec'::regtype::oid");
            row.next();
            return row.getString(1);
        }
    }
}
