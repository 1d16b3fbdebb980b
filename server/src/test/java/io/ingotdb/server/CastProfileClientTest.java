package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.postgresql.util.PSQLException;

/** What a change of profile does to a client that has cached a statement. */
class CastProfileClientTest {
    private final Ingot server = Ingot.builder().start();
    private Connection connection;

    @BeforeEach
    void connect() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("prepareThreshold", "-1");
        connection = DriverManager.getConnection(server.jdbcUrl(), properties);
    }

    @AfterEach
    void close() throws SQLException {
        connection.close();
        server.close();
    }

    @Test
    void aBinaryStatementFollowsTheProfile() throws SQLException {
        PreparedStatement statement = connection.prepareStatement("SELECT CAST(? AS bigint)");
        statement.setDouble(1, 3.5);
        assertThat(answer(statement)).isEqualTo(4L);
        assertThat(answer(statement)).isEqualTo(4L);
        use("stoolap");
        assertThat(answer(statement)).isEqualTo(3L);
        use("ingot");
        assertThat(answer(statement)).isEqualTo(4L);
    }

    @Test
    void itFailsAsInPostgresWhereTheResultWouldChangeItsType() throws SQLException {
        PreparedStatement statement = connection.prepareStatement("SELECT CAST(? AS integer)");
        statement.setDouble(1, 3.5);
        assertThat(answer(statement)).isEqualTo(4);
        connection.setAutoCommit(false);
        use("stoolap");
        assertThatThrownBy(() -> answer(statement))
                .hasFieldOrPropertyWithValue("SQLState", "0A000")
                .hasMessageContaining("cached plan must not change result type");
        connection.rollback();
        use("stoolap");
        assertThat(answer(statement)).isEqualTo(3L);
    }

    @Test
    void aBadValueInAJoinNamesItsRow() throws SQLException {
        connection.createStatement().execute("CREATE TABLE raw (id int PRIMARY KEY, day text)");
        connection.createStatement().execute("INSERT INTO raw VALUES (4711, 'soon')");
        PreparedStatement statement =
                connection.prepareStatement("SELECT id FROM raw JOIN (SELECT CAST(? AS date) AS day) d USING (day)");
        statement.setObject(1, LocalDate.of(2020, 2, 29));
        assertThatThrownBy(() -> answer(statement))
                .hasFieldOrPropertyWithValue("SQLState", "22007")
                .hasMessageContaining("Converting raw.day to date, in the row where id = 4711.")
                .hasMessageContaining("SELECT * FROM raw WHERE day IS NOT NULL AND TRY_CAST(day AS date) IS NULL");
    }

    private void use(String profile) throws SQLException {
        connection.createStatement().execute("SET ingot.cast_profile = " + profile);
    }

    private static Object answer(PreparedStatement statement) throws SQLException {
        try (ResultSet rows = statement.executeQuery()) {
            rows.next();
            return rows.getObject(1);
        }
    }

    @Test
    void theHintFindsTheRowThatAnExpressionFailsOn() throws SQLException {
        connection.createStatement().execute("CREATE TABLE \"Raw\" (\"my day\" text)");
        connection.createStatement().execute("INSERT INTO \"Raw\" VALUES (''), ('soon')");
        PSQLException error = catchThrowableOfType(
                PSQLException.class,
                () -> connection
                        .createStatement()
                        .execute("ALTER TABLE \"Raw\" ALTER \"my day\" TYPE date USING nullif(\"my day\", '')::date"));
        String detail = error.getServerErrorMessage().getDetail();
        String listing = error.getServerErrorMessage().getHint().replace("To list such rows: ", "");
        assertThat(JdbcTest.single(connection, "SELECT string_agg(\"my day\", '+') FROM (" + listing + ") found"))
                .isEqualTo("soon");
        assertThat(JdbcTest.single(
                        connection,
                        "SELECT * FROM \"Raw\" " + detail.substring(detail.indexOf("where"), detail.length() - 1)))
                .isEqualTo("soon");
    }

    @Test
    void datesThatReadEitherWayGetOneWarning() throws SQLException {
        Statement statement = connection.createStatement();
        statement.execute(
                "CREATE TABLE sale AS SELECT unnest(ARRAY['03.01.2024', '04.01.2024', '05.05.2024', '01.25.2024']) AS sold");
        statement.execute("SELECT * FROM sale WHERE sold BETWEEN date '2024-01-01' AND current_date");
        assertThat(statement.getWarnings().getMessage()).contains("03.01.2024");
        assertThat((Object) statement.getWarnings().getNextWarning()).isNull();
        statement.execute("SELECT sold::date FROM (SELECT * FROM sale OFFSET 2) s WHERE sold < current_date");
        assertThat((Object) statement.getWarnings()).isNull();
    }
}
