package io.ingotdb;

/** One database of an {@link Ingot} server. */
public final class IngotDatabase implements AutoCloseable {
    private final Ingot server;
    private final String name;
    private final boolean isFork;

    IngotDatabase(Ingot server, String name, boolean isFork) {
        this.server = server;
        this.name = name;
        this.isFork = isFork;
    }

    /** Returns the name that clients connect to. */
    public String name() {
        return name;
    }

    /** Returns a URL for PostgreSQL's JDBC driver. It includes the user, and the password if there is one. */
    public String jdbcUrl() {
        return server.jdbcUrl(name);
    }

    /**
     * Copies what is committed in this database, in a time that does not depend on its rows. The database may be in use.
     * From then on the two are independent.
     *
     * @return the copy, which {@link #close} drops
     * @throws IngotException if this database has been dropped
     */
    public IngotDatabase fork() {
        return server.fork(name);
    }

    /** If this came from {@link #fork}, drops the database and ends its connections. Otherwise it does nothing. */
    @Override
    public void close() {
        if (isFork) {
            server.drop(name);
        }
    }
}
