package io.ingotdb.testkit;

import io.ingotdb.Ingot;
import io.ingotdb.IngotException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The driver of {@code jdbc:ingot:mem:NAME}. The first connection to a name starts an embedded server, which lasts until
 * the JVM exits. The connections are those of PostgreSQL's own driver.
 *
 * <p>Options follow as {@code ?name=value&name=value}. {@code init} (a path or a {@code classpath:} location, and
 * repeatable), {@code castProfile} and {@code port} apply when the server starts, and all others go to PostgreSQL's driver.
 * Any password is accepted. The session is the user's if there is such a role, and the superuser's otherwise.
 */
public final class IngotDriver implements Driver {
    /** Frameworks make instances of a driver as they please, and a name must mean one database to all of them. */
    private static final Map<String, Running> SERVERS = new ConcurrentHashMap<>();

    private record Running(Ingot server, MemoryUrl.Setup setup) {}

    static {
        try {
            DriverManager.registerDriver(new IngotDriver());
        } catch (SQLException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    /** For frameworks that are given the name of a driver's class. {@link DriverManager} finds the driver by itself. */
    public IngotDriver() {}

    @Override
    public @Nullable Connection connect(String url, @Nullable Properties given) throws SQLException {
        if (!acceptsURL(url)) {
            return null;
        }
        MemoryUrl parsed = MemoryUrl.parse(url);
        Properties properties = new Properties();
        if (given != null) {
            given.stringPropertyNames().forEach(name -> properties.setProperty(name, given.getProperty(name)));
        }
        properties.putAll(parsed.driverOptions());
        String asSuperuser = serverFor(parsed).jdbcUrl();
        String user = properties.getProperty("user");
        // The user in the server's URL takes precedence over one in the properties.
        String target = user != null && hasRole(asSuperuser, user)
                ? asSuperuser.substring(0, asSuperuser.indexOf('?'))
                : asSuperuser;
        return new org.postgresql.Driver().connect(target, properties);
    }

    private static boolean hasRole(String url, String name) throws SQLException {
        try (Connection connection = new TestDataSource(url, null).getConnection();
                PreparedStatement query =
                        connection.prepareStatement("SELECT FROM pg_catalog.pg_roles WHERE rolname = ?")) {
            query.setString(1, name);
            try (ResultSet roles = query.executeQuery()) {
                return roles.next();
            }
        }
    }

    private static Ingot serverFor(MemoryUrl url) throws SQLException {
        Running running;
        try {
            running = SERVERS.computeIfAbsent(
                    url.name(), name -> new Running(url.setup().start(name), url.setup()));
        } catch (IngotException e) {
            throw new SQLException(e.getMessage(), MemoryUrl.CANNOT_CONNECT, e);
        }
        if (!url.setup().equals(MemoryUrl.Setup.DEFAULT) && !url.setup().equals(running.setup())) {
            throw new SQLException(
                    "the database \"" + url.name() + "\" is already running with another init, castProfile or port",
                    MemoryUrl.CANNOT_CONNECT);
        }
        return running.server();
    }

    @Override
    public boolean acceptsURL(String url) {
        return url.startsWith("jdbc:ingot:");
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, @Nullable Properties given) {
        return new DriverPropertyInfo[0];
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() {
        return new org.postgresql.Driver().getParentLogger();
    }
}
