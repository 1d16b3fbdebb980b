package io.ingotdb.executor.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.CatalogObject;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.lock.LockManager;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.datetime.Timestamps;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** A server without its network: databases, locks and sessions. Safe for any number of threads. */
public final class Engine implements ServerContext, AutoCloseable {
    private static final int TEMPLATE1_OID = 1;
    private static final int TEMPLATE0_OID = 4;
    private static final int POSTGRES_OID = 5;
    private static final long FIRST_TRANSACTION_ID = 3;

    final Databases databases = new Databases();

    /** From ALTER ROLE SET. */
    final Map<String, String> roleSettings = new ConcurrentHashMap<>();

    /** Its thread only starts with the first time-out. */
    final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "ingot-timer");
        thread.setDaemon(true);
        return thread;
    });

    private final String superuser;
    private final SettingValues serverSettings;
    private final LockManager locks = new LockManager();
    private final Map<Integer, Session> sessions = new ConcurrentHashMap<>();
    private final AtomicInteger nextOid = new AtomicInteger(CatalogObject.FIRST_USER_OID);
    private final AtomicInteger lastPid = new AtomicInteger();
    private final AtomicLong nextTransactionId = new AtomicLong(FIRST_TRANSACTION_ID);
    private final long startTime = now();
    private volatile boolean closed;

    /** Starts with the two templates, {@code postgres}, and the given database if that is another. */
    public Engine(String superuser, String database, Map<String, String> settings) {
        this.superuser = superuser;
        settings.forEach(this::checkRoleSetting);
        serverSettings = SettingValues.ofServer(settings).with("session_authorization", superuser);
        timer.setRemoveOnCancelPolicy(true);
        Catalog empty = Catalog.initial(new SharedBuiltins());
        databases.add(new HostedDatabase(
                "template0", new Database<>(TEMPLATE0_OID, empty), new HostedDatabase.Access(true, false, -1)));
        databases.add(new HostedDatabase(
                Databases.DEFAULT_TEMPLATE,
                new Database<>(TEMPLATE1_OID, empty),
                new HostedDatabase.Access(true, true, -1)));
        databases.add(new HostedDatabase("postgres", new Database<>(POSTGRES_OID, empty), HostedDatabase.Access.OPEN));
        if (!hasDatabase(database)) {
            copyDatabase(Databases.DEFAULT_TEMPLATE, database, HostedDatabase.Access.OPEN);
        }
    }

    /** The one role. */
    public String superuser() {
        return superuser;
    }

    public SettingValues settings() {
        return serverSettings;
    }

    public boolean hasDatabase(String name) {
        return databases.find(name) != null;
    }

    /** Opens a session for a user who has logged in, with the settings that the client asked for. */
    public Conversation connect(String user, String databaseName, Map<String, String> settings, Client client) {
        if (!user.equals(superuser)) {
            throw new SqlException(SqlState.INVALID_AUTHORIZATION_SPECIFICATION, "role \"%s\" does not exist", user);
        }
        HostedDatabase database = databases.get(databaseName);
        SettingValues values = serverSettings;
        for (Map<String, String> layer : List.of(database.settings, roleSettings, database.roleSettings, settings)) {
            for (Map.Entry<String, String> setting : layer.entrySet()) {
                values = withSetting(values, setting.getKey(), setting.getValue());
            }
        }
        Session session = new Session(this, database, lastPid.incrementAndGet(), values, client);
        sessions.put(session.pid(), session);
        try {
            if (closed) {
                throw new SqlException(SqlState.CANNOT_CONNECT_NOW, "the database system is shutting down");
            } else if (sessions.size() > serverSettings.integer("max_connections")) {
                throw new SqlException(SqlState.TOO_MANY_CONNECTIONS, "sorry, too many clients already");
            }
            databases.enter(session);
        } catch (SqlException e) {
            session.close();
            throw e;
        }
        return new Conversation(session);
    }

    /** Copies a database in constant time, with its settings, whether or not it is in use. */
    public void fork(String original, String name) {
        HostedDatabase copy = copyDatabase(original, name, HostedDatabase.Access.OPEN);
        copy.settings.putAll(databases.get(original).settings);
    }

    /** Drops a database, if it exists, and ends its sessions. */
    public void drop(String name) {
        HostedDatabase database = databases.find(name);
        if (database != null) {
            databases.drop(database, true, LockSupport::parkNanos);
        }
    }

    @Override
    public LockManager locks() {
        return locks;
    }

    @Override
    public boolean cancel(int pid) {
        return interrupt(pid, Interrupts.Reason.CANCEL);
    }

    @Override
    public boolean terminate(int pid) {
        return interrupt(pid, Interrupts.Reason.TERMINATE);
    }

    @Override
    public List<DatabaseStatus> databases() {
        return databases.all().stream().map(HostedDatabase::status).toList();
    }

    @Override
    public List<SessionStatus> sessions() {
        return sessions.values().stream().map(Session::status).toList();
    }

    @Override
    public long startTime() {
        return startTime;
    }

    /** Refuses new sessions and asks the present ones to end. */
    public void terminateAll() {
        closed = true;
        sessions.values().forEach(Session::terminate);
    }

    /** Call it once the sessions have ended. */
    @Override
    public void close() {
        timer.shutdownNow();
        try {
            timer.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The time as a {@code timestamptz}. */
    static long now() {
        Instant now = Instant.now();
        return Timestamps.UNIX_EPOCH
                + now.getEpochSecond() * Timestamps.SECOND
                + TimeUnit.NANOSECONDS.toMicros(now.getNano());
    }

    boolean isClosed() {
        return closed;
    }

    int newOid() {
        return nextOid.getAndIncrement();
    }

    long newTransactionId() {
        return nextTransactionId.getAndIncrement();
    }

    void forget(Session session) {
        session.database.sessions.remove(session);
        sessions.remove(session.pid());
    }

    SettingValues withSetting(SettingValues values, String name, String text) {
        checkRoleSetting(name, text);
        return values.with(name, text);
    }

    void checkRoleSetting(String name, String text) {
        boolean namesRole = name.equalsIgnoreCase("session_authorization")
                || (name.equalsIgnoreCase("role") && !text.equals("none"));
        if (namesRole && !text.equals(superuser)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "role \"%s\" does not exist", text);
        }
    }

    HostedDatabase copyDatabase(String templateName, String name, HostedDatabase.Access access) {
        HostedDatabase template = databases.find(templateName);
        if (template == null) {
            throw new SqlException(
                    SqlState.INVALID_CATALOG_NAME, "template database \"%s\" does not exist", templateName);
        }
        Set<Session> users = new HashSet<>(template.sessions);
        HostedDatabase copy = new HostedDatabase(name, template.store.fork(newOid()), access);
        users.addAll(template.sessions);
        for (Session user : users) {
            if (copy.store.catalog().schema(user.temporary.name()) != null) {
                // A session with that pid owns the copied temporary schema, and drops it as it ends.
                new Session(this, copy, user.pid(), serverSettings, user.client).dropTemporaryObjects();
            }
        }
        databases.add(copy);
        return copy;
    }

    private boolean interrupt(int pid, Interrupts.Reason reason) {
        Session session = sessions.get(pid);
        if (session != null) {
            session.interrupts.raise(reason);
        }
        return session != null;
    }
}
