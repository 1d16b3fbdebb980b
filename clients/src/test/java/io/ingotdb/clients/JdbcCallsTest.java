package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Blob;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What JDBC does otherwise than by plain statements: calls, and large objects. */
class JdbcCallsTest extends WithServer {
    @Test
    void callsFunctionsAndProcedures() throws SQLException {
        try (Target ingot = Target.empty(server.port());
                Connection connection =
                        DriverManager.getConnection(ingot.url() + "&escapeSyntaxCallMode=callIfNoReturn")) {
            ingot.execute(Programs.resource("routines.sql"));
            CallableStatement function = connection.prepareCall("{? = call twice(?)}");
            function.registerOutParameter(1, Types.INTEGER);
            function.setInt(2, 21);
            function.execute();
            assertThat(function.getInt(1)).isEqualTo(42);

            CallableStatement procedure = connection.prepareCall("{call tally(?, ?, ?)}");
            procedure.setInt(1, 5);
            procedure.setInt(2, 10);
            procedure.registerOutParameter(2, Types.INTEGER);
            procedure.registerOutParameter(3, Types.VARCHAR);
            procedure.execute();
            assertThat(List.of(procedure.getInt(2), procedure.getString(3))).containsExactly(15, "added 5");
        }
    }

    @Test
    void readsOutParametersAndCursors() throws SQLException {
        try (Target ingot = Target.empty(server.port());
                Connection connection = ingot.connect()) {
            ingot.execute(Programs.resource("routines.sql"));
            CallableStatement division = connection.prepareCall("{call divide(17, 5, ?, ?)}");
            division.registerOutParameter(1, Types.INTEGER);
            division.registerOutParameter(2, Types.INTEGER);
            division.execute();
            assertThat(List.of(division.getInt(1), division.getInt(2))).containsExactly(3, 2);

            connection.setAutoCommit(false);
            CallableStatement cursor = connection.prepareCall("{? = call countdown(2)}");
            cursor.registerOutParameter(1, Types.REF_CURSOR);
            cursor.execute();
            List<Integer> numbers = new ArrayList<>();
            for (ResultSet rows = cursor.getObject(1, ResultSet.class); rows.next(); ) {
                numbers.add(rows.getInt(1));
            }
            assertThat(numbers).containsExactly(2, 1);
        }
    }

    @Test
    void keepsLargeObjectsApartInACopyOfTheDatabase() throws SQLException {
        byte[] picture = new byte[100_000];
        new Random(1).nextBytes(picture);
        try (Target original = Target.empty(server.port())) {
            original.execute("CREATE TABLE picture (data oid)");
            try (Connection connection = original.connect()) {
                connection.setAutoCommit(false);
                PreparedStatement insert = connection.prepareStatement("INSERT INTO picture VALUES (?)");
                insert.setBlob(1, new ByteArrayInputStream(picture));
                insert.execute();
                connection.commit();
            }
            new Target(server.port(), "postgres").execute("CREATE DATABASE copied TEMPLATE " + original.database());
            try (Target copy = new Target(server.port(), "copied")) {
                copy.execute("SELECT lo_put(data, 0, 'changed') FROM picture");
                assertThat(pictureIn(copy))
                        .startsWith("changed".getBytes(StandardCharsets.UTF_8))
                        .hasSameSizeAs(picture);
                assertThat(pictureIn(original)).isEqualTo(picture);
            }
        }
    }

    private static byte[] pictureIn(Target target) throws SQLException {
        try (Connection connection = target.connect()) {
            connection.setAutoCommit(false);
            ResultSet rows = connection.createStatement().executeQuery("TABLE picture");
            assertThat(rows.next()).isTrue();
            Blob blob = rows.getBlob(1);
            return blob.getBytes(1, (int) blob.length());
        }
    }
}
