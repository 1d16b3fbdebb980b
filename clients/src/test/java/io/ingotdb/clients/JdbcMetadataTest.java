package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Savepoint;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** The parts of the JDBC driver that read the system catalogs, and a pool on top of it. */
class JdbcMetadataTest extends WithServer {
    private interface Question {
        ResultSet ask(DatabaseMetaData metadata) throws SQLException;
    }

    /** Their answers depend only on the schema. */
    private static final List<Question> QUESTIONS = List.of(
            metadata -> metadata.getSchemas(null, "shop"),
            metadata -> metadata.getTables(null, "shop", "%", null),
            metadata -> metadata.getTables(null, "public", "%", null),
            metadata -> metadata.getColumns(null, "shop", "%", "%"),
            metadata -> metadata.getColumns(null, "public", "customer", "%"),
            metadata -> metadata.getPrimaryKeys(null, null, "event"),
            metadata -> metadata.getImportedKeys(null, "shop", "Order"),
            metadata -> metadata.getExportedKeys(null, "public", "customer"),
            metadata -> metadata.getCrossReference(null, "public", "customer", null, "shop", "Order"),
            metadata -> metadata.getIndexInfo(null, "public", "customer", false, true),
            metadata -> metadata.getBestRowIdentifier(null, "public", "customer", 0, false),
            metadata -> metadata.getTablePrivileges(null, "public", "customer"),
            metadata -> metadata.getColumnPrivileges(null, "shop", "Order", "note"),
            metadata -> metadata.getFunctions(null, "shop", "with_tax"),
            metadata -> metadata.getFunctionColumns(null, "shop", "orders_of", "%"),
            metadata -> metadata.getProcedures(null, "public", "%"),
            metadata -> metadata.getProcedureColumns(null, "public", "forget", "%"),
            metadata -> metadata.getUDTs(null, "shop", "%", null));

    private static final Set<String> VARYING = Set.of("SPECIFIC_NAME", "CARDINALITY", "PAGES");

    @Test
    void answersAsPostgresDoes() throws SQLException {
        try (Target ingot = Target.filled(server.port());
                Target postgres = Target.filled(Programs.postgresPort())) {
            assertThat(answers(ingot, "postgres")).isEqualTo(answers(postgres, "postgres"));
        }
    }

    @ParameterizedTest
    @MethodSource(EACH_PROFILE)
    void answersAlikeUnderEveryProfile(String profile) throws SQLException {
        try (Target ingot = Target.filled(server.port())) {
            assertThat(answers(ingot, profile))
                    .isEqualTo(answers(ingot, "postgres"))
                    .contains("COLUMN_NAME=email", "FK_NAME=Order_customer_id_fkey");
        }
    }

    @Test
    void everyMethodThatTheDriverHasWorks() throws Exception {
        Map<Class<?>, Object> samples =
                Map.of(String.class, "%", int.class, 1, boolean.class, false, Class.class, DatabaseMetaData.class);
        try (Target ingot = Target.filled(server.port());
                Connection connection = ingot.connect()) {
            for (Method method : DatabaseMetaData.class.getDeclaredMethods()) {
                Object[] arguments = Arrays.stream(method.getParameterTypes())
                        .map(samples::get)
                        .toArray();
                if (arguments.length > 1 && arguments[0] instanceof String) {
                    arguments[0] = null;
                }
                try {
                    method.invoke(connection.getMetaData(), arguments);
                } catch (InvocationTargetException e) {
                    assertThat(e.getCause()).as(method.getName()).isInstanceOf(SQLFeatureNotSupportedException.class);
                }
            }
        }
    }

    @Test
    void describesResultsAndParameters() throws SQLException {
        try (Target ingot = Target.filled(server.port());
                Connection connection = ingot.connect()) {
            PreparedStatement query = connection.prepareStatement(
                    "SELECT id, name FROM customer WHERE joined > ? AND tags @> ? AND joined::date <> ?");
            ResultSetMetaData columns = query.getMetaData();
            assertThat(List.of(
                            columns.isAutoIncrement(1),
                            columns.isNullable(1),
                            columns.getTableName(2),
                            columns.getPrecision(2)))
                    .containsExactly(true, ResultSetMetaData.columnNoNulls, "customer", 80);
            assertThat(query.getParameterMetaData().getParameterTypeName(2)).isEqualTo("_text");
            query.setObject(1, OffsetDateTime.parse("2024-01-01T00:00+02:00"));
            query.setArray(2, connection.createArrayOf("text", new String[] {"two words"}));
            query.setObject(3, LocalDate.of(2000, 1, 1));
            ResultSet rows = query.executeQuery();
            assertThat(rows.next() ? rows.getString("name") : null).isEqualTo("First");
        }
    }

    @Test
    void updatesCopiesAndRollsBackThroughAPool() throws Exception {
        try (Target ingot = Target.filled(server.port());
                HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(ingot.url());
            pool.setAutoCommit(false);
            try (Connection connection = pool.getConnection()) {
                ResultSet rows = connection
                        .createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_UPDATABLE)
                        .executeQuery("SELECT id, name FROM customer ORDER BY id");
                rows.last();
                rows.updateString("name", "Second");
                rows.updateRow();
                CopyManager copies = connection.unwrap(PGConnection.class).getCopyAPI();
                Savepoint before = connection.setSavepoint();
                assertThat(copies.copyIn("COPY customer (email) FROM STDIN", new StringReader("c@example.com\n")))
                        .isEqualTo(1);
                connection.rollback(before);
                StringWriter names = new StringWriter();
                copies.copyOut("COPY customer (name) TO STDOUT", names);
                assertThat(names).hasToString("First\nSecond\n");
            }
        }
    }

    private static String answers(Target target, String profile) throws SQLException {
        StringBuilder text = new StringBuilder();
        try (Connection connection =
                DriverManager.getConnection(target.url() + "&options=-c%20ingot.cast_profile=" + profile)) {
            for (Question question : QUESTIONS) {
                ResultSet rows = question.ask(connection.getMetaData());
                while (rows.next()) {
                    for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                        String label = rows.getMetaData().getColumnLabel(i).toUpperCase(Locale.ROOT);
                        text.append(VARYING.contains(label) ? "" : label + "=" + rows.getString(i) + " ");
                    }
                    text.append('\n');
                }
            }
        }
        return text.toString().replace(target.database(), "");
    }
}
