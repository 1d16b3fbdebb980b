package io.ingotdb.bench;

import java.sql.SQLException;

/** A PostgreSQL that someone else has started, for an extension that the one on the class path lacks. */
final class RunningServer extends Server {
    RunningServer(int port) {
        super(port);
    }

    @Override
    double bytesOf(String database) throws SQLException {
        return Double.parseDouble(
                run(database, "SELECT pg_database_size(current_database())").get(0));
    }

    @Override
    public void close() {}
}
