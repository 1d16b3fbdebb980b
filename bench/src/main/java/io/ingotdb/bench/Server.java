package io.ingotdb.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A server in a process of its own, on loopback, that trusts the user {@code postgres}. */
abstract class Server implements AutoCloseable {
    final int port;

    Server() throws IOException {
        this(freePort());
    }

    Server(int port) {
        this.port = port;
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
    }

    Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(url(database));
    }

    /** Runs statements one by one, and returns the last one's rows as text. */
    List<String> run(String database, String... statements) throws SQLException {
        try (Connection connection = connect(database)) {
            List<String> rows = List.of();
            for (String statement : statements) {
                rows = query(connection, statement);
            }
            return rows;
        }
    }

    static List<String> query(Connection connection, String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (java.sql.Statement statement = connection.createStatement()) {
            ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
            while (result != null && result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.add(row.toString());
            }
        }
        return rows;
    }

    double megabytesOf(String database) throws SQLException, IOException {
        return bytesOf(database) / (1 << 20);
    }

    /** The memory that a database's rows and indexes take. */
    abstract double bytesOf(String database) throws SQLException, IOException;

    @Override
    public abstract void close() throws IOException;
}
