package io.ingotdb;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

    /**
     * Keeps what is committed in this database under a name, until the server stops, in a time that does not depend on its rows. It
     * replaces any snapshot of that name.
     */
    public void snapshot(String snapshot) {
        server.query(name, "SELECT ingot_snapshot($1)::text", snapshot);
    }

    /**
     * Puts a snapshot back. It waits for open transactions, and leaves connections and their prepared statements working.
     *
     * @throws IngotException if there is no such snapshot
     */
    public void restore(String snapshot) {
        server.query(name, "SELECT ingot_restore($1)::text", snapshot);
    }

    /**
     * Forgets a snapshot, and frees the rows that only it holds.
     *
     * @throws IngotException if there is no such snapshot
     */
    public void dropSnapshot(String snapshot) {
        server.query(name, "SELECT ingot_drop_snapshot($1)::text", snapshot);
    }

    /**
     * Returns the committed rows that differ from a snapshot.
     *
     * @throws IngotException if there is no such snapshot
     */
    public List<RowChange> changes(String snapshot) {
        return server
                .query(name, "SELECT relation, change, old::text, new::text FROM ingot_changes($1)", snapshot)
                .stream()
                .map(row ->
                        new RowChange(requireNonNull(row.get(0)), requireNonNull(row.get(1)), row.get(2), row.get(3)))
                .toList();
    }

    /**
     * Makes {@code now()} and its relatives read a clock in all of this database's sessions, unless {@code ingot.clock} is set for them.
     * Time-outs keep real time. Null brings back the real time.
     */
    public void setClock(@Nullable Clock clock) {
        server.setClock(name, clock);
    }

    /** Starts to record the statements of all this database's clients, until the log is closed. */
    public StatementLog recordStatements() {
        return recordStatements(Integer.MAX_VALUE);
    }

    /** As {@link #recordStatements()}, but keeps only so many of the latest. */
    public StatementLog recordStatements(int latest) {
        if (latest < 1) {
            throw new IllegalArgumentException("a log must keep at least one statement, not " + latest);
        }
        return new StatementLog(server.watchOf(name), latest);
    }

    /** Picks, for a fault, the next statement of any client that contains a text, in upper or lower case. */
    public NextStatement onNext(String text) {
        Pattern wanted = Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return new NextStatement(
                server.watchOf(name), (sql, commitsBlock) -> wanted.matcher(sql).find());
    }

    /** Picks, for a fault, the next {@code COMMIT} of a transaction block. A statement in auto-commit mode is not one. */
    public NextStatement onNextCommit() {
        return new NextStatement(server.watchOf(name), (sql, commitsBlock) -> commitsBlock);
    }

    /** Withdraws the faults that no statement has met, and returns how many there were. */
    public int clearFaults() {
        return server.watchOf(name).clearFaults();
    }

    /** If this came from {@link #fork}, drops the database and ends its connections. Otherwise it does nothing. */
    @Override
    public void close() {
        if (isFork) {
            server.drop(name);
        }
    }
}
