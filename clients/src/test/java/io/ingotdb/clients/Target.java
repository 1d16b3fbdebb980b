package io.ingotdb.clients;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A database of its own for one test, on Ingot or on PostgreSQL. Closing it drops it. */
record Target(int port, String database) implements AutoCloseable {
    static Target empty(int port) throws SQLException {
        Target target = new Target(port, "test_" + UUID.randomUUID().toString().replace("-", ""));
        Target server = new Target(port, "postgres");
        server.execute("DO $$ BEGIN CREATE ROLE clerk; EXCEPTION WHEN duplicate_object THEN END $$");
        server.execute("CREATE DATABASE " + target.database);
        return target;
    }

    /** With the objects of {@code schema.sql}. */
    static Target filled(int port) throws SQLException {
        Target target = empty(port);
        try (Connection connection = DriverManager.getConnection(target.url() + "&preferQueryMode=simple")) {
            for (String paragraph : Programs.resource("schema.sql").split("\n\n")) {
                connection.createStatement().execute(paragraph);
            }
        }
        return target;
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url());
    }

    void execute(String sql) throws SQLException {
        try (Connection connection = connect()) {
            connection.createStatement().execute(sql);
        }
    }

    /** Runs one of PostgreSQL's programs on it. */
    String run(String program, String input, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(program, "-h", "127.0.0.1", "-p", Integer.toString(port), "-U", "postgres", "-d", database));
        command.addAll(List.of(arguments));
        return Programs.run(input, command);
    }

    String psql(int version, String script) {
        return run(Programs.tool("psql", version), script, "-XqA", "-v", "ON_ERROR_STOP=1");
    }

    @Override
    public void close() throws SQLException {
        new Target(port, "postgres").execute("DROP DATABASE " + database + " WITH (FORCE)");
    }
}
