package io.ingotdb.spring;

import io.ingotdb.IngotDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import javax.sql.DataSource;

/** The database of one application context, which the context's tests use one at a time. */
final class SharedDatabase {
    static final String BEAN = "ingotSharedDatabase";
    private static final String SNAPSHOT = "ingot_test_start";

    private final IngotDatabase database;
    private final ReentrantLock turn = new ReentrantLock(true);
    private boolean restores;

    SharedDatabase(IngotDatabase database) {
        this.database = database;
    }

    /** Waits for the test that has the database. Unless this throws, the same thread must call {@link #leave}. */
    void enter(boolean restoreAfterwards) throws InterruptedException {
        turn.lockInterruptibly();
        try {
            restores = restoreAfterwards;
            if (restores) {
                database.snapshot(SNAPSHOT);
            }
        } catch (RuntimeException e) {
            turn.unlock();
            throw e;
        }
    }

    /** Whether a source's connections go to this database. */
    boolean isBehind(DataSource source) throws SQLException {
        try (Connection connection = source.getConnection()) {
            String url = database.jdbcUrl();
            return connection.getMetaData().getURL().startsWith(url.substring(0, url.indexOf('?')));
        }
    }

    void leave() throws SQLException {
        try {
            database.clearFaults();
            if (restores) {
                restore();
            }
        } finally {
            turn.unlock();
        }
    }

    /**
     * A sequence that counts in steps hands out blocks of ids, of which Hibernate keeps the rest in memory. If it went back, a later
     * block would overlap the kept one, so it keeps its place.
     */
    private void restore() throws SQLException {
        try (Connection connection = DriverManager.getConnection(database.jdbcUrl());
                Statement statement = connection.createStatement();
                PreparedStatement advance = connection.prepareStatement("SELECT setval(to_regclass(?), ?)")) {
            // A transaction that the test has left open must fail the test, and not hang the build.
            statement.execute("SET lock_timeout = '30s'");
            Map<String, Long> places = placesOfBlockSequences(statement);
            statement.execute("SELECT ingot_restore('" + SNAPSHOT + "')");
            for (Map.Entry<String, Long> place : places.entrySet()) {
                advance.setString(1, place.getKey());
                advance.setLong(2, place.getValue());
                advance.execute();
            }
        }
    }

    private static Map<String, Long> placesOfBlockSequences(Statement statement) throws SQLException {
        Map<String, Long> places = new HashMap<>();
        try (ResultSet rows = statement.executeQuery("""
                SELECT format('%I.%I', schemaname, sequencename), last_value
                FROM pg_sequences WHERE increment_by > 1 AND last_value IS NOT NULL""")) {
            while (rows.next()) {
                places.put(rows.getString(1), rows.getLong(2));
            }
        }
        return places;
    }
}
