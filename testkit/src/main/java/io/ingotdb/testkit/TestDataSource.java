package io.ingotdb.testkit;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** PostgreSQL's driver asks for the JVM's time zone at login, which overrides the server's. This one sets the server's again. */
final class TestDataSource extends PGSimpleDataSource {
    private static final long serialVersionUID = 1L;

    private final @Nullable String timeZone;

    TestDataSource(String url, @Nullable String timeZone) {
        this.timeZone = timeZone;
        setUrl(url);
    }

    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        Connection connection = super.getConnection(user, password);
        if (timeZone != null) {
            try (Statement statement = connection.createStatement()) {
                statement.execute("SET TimeZone = '"
                        + connection.unwrap(PGConnection.class).escapeLiteral(timeZone) + "'");
            } catch (SQLException e) {
                connection.close();
                throw e;
            }
        }
        return connection;
    }
}
