package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.engine.client.Client;
import io.ingotdb.engine.memory.DataSize;
import io.ingotdb.engine.memory.MemoryGuard;
import io.ingotdb.engine.monitor.LogSubject;
import io.ingotdb.engine.monitor.ServerLog;
import io.ingotdb.engine.plan.PlanCache;
import io.ingotdb.engine.stored.JointCommit;
import io.ingotdb.engine.stored.Reservations;
import io.ingotdb.engine.stored.StoredServer;
import io.ingotdb.engine.watch.Watch;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.runtime.ClusterContext;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.executor.settings.ServerConfiguration;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.executor.statistics.DatabaseCounters;
import io.ingotdb.executor.statistics.StatementStatistics;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.LockManager;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.system.table.SharedBuiltins;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Timestamps;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A server without its network: databases, locks and sessions. Safe for any number of threads. */
public final class Engine implements ServerContext, AutoCloseable {
    private static final int TEMPLATE1_OID = 1;
    private static final int TEMPLATE0_OID = 4;
    private static final int POSTGRES_OID = 5;
    final Store<Catalog> store = new Store<>();
    final Databases databases = new Databases(this);

    final Alarms alarms = new Alarms();

    final MemoryGuard memory = new MemoryGuard(new DataSize(store));
    final Notifications.Backlog notificationBacklog = new Notifications.Backlog();
    final PlanCache plans = new PlanCache();

    /** Roles, databases and what is said about them. It has no tables. */
    private final Database<Catalog> shared;

    private final BiFunction<String, Integer, String> verifiers;
    private final @Nullable StoredServer directory;
    private final @Nullable ClusterContext cluster;
    private final ServerConfiguration configuration;
    private final @Nullable StatementStatistics statementStatistics;
    private final LockManager locks = new LockManager();
    private final Map<Integer, Session> sessions = new ConcurrentHashMap<>();
    private final AtomicInteger nextOid = new AtomicInteger(CatalogObject.FIRST_USER_OID);
    private final AtomicInteger lastPid = new AtomicInteger();
    private final long startTime = Timestamps.now();
    private volatile boolean closed;
    private volatile boolean standby;

    /** Null while the data is only in memory. */
    private volatile @Nullable Reservations reservations;

    /**
     * How an engine starts. The superuser and the database only count if it is {@linkplain #isNew new}.
     *
     * @param verifiers turns a password and a work factor into what is kept in its place
     * @param dataDirectory null to keep the data only in memory
     */
    public record Options(
            String superuser,
            String database,
            ServerConfiguration configuration,
            BiFunction<String, Integer, String> verifiers,
            @Nullable Path dataDirectory) {
        public Options(
                String superuser,
                String database,
                Map<String, String> settings,
                BiFunction<String, Integer, String> verifiers,
                @Nullable Path dataDirectory) {
            this(superuser, database, new ServerConfiguration(settings, dataDirectory), verifiers, dataDirectory);
        }
    }

    public Engine(Options options) {
        this(options, null, null);
    }

    /** Given an image, it is a follower that starts with that, and leaves the data directory to the cluster. */
    Engine(Options options, @Nullable ClusterContext cluster, Store.@Nullable Image<Catalog> image) {
        this.cluster = cluster;
        verifiers = options.verifiers();
        configuration = options.configuration();
        statementStatistics = settings().preloads("pg_stat_statements") ? new StatementStatistics() : null;
        slots().limitTo(() -> MemoryGuard.backlogLimit(settings().integer("max_slot_wal_keep_size")));

        if (image != null) {
            directory = null;
            standby = true;
            store.restore(image);
            shared = store.database(StoredServer.SHARED_ID);
            reservations = new Reservations(shared.catalog(), this::editShared);
            return;
        }
        SharedBuiltins builtins = new SharedBuiltins();
        Path path = options.dataDirectory();
        directory = path == null ? null : new StoredServer(path, settings(), builtins, this::editShared);
        try {
            if (directory != null && directory.recover(store)) {
                shared = store.database(StoredServer.SHARED_ID);
                resume();
            } else {
                shared = store.add(StoredServer.SHARED_ID, DatabaseImage.empty(Catalog.empty(builtins)));
                bootstrap(options.superuser(), options.database(), builtins);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Makes the two templates, {@code postgres}, and the given database if that is another. */
    private void bootstrap(String superuser, String database, Builtins builtins) {
        addPredefined(superuser);
        Catalog empty =
                LocaleOptions.applied(requireNonNull(settings().show("ingot.init_locale")), Catalog.initial(builtins));
        for (DatabaseEntry entry : List.of(
                entry(TEMPLATE0_OID, "template0", true, false),
                entry(TEMPLATE1_OID, Databases.DEFAULT_TEMPLATE, true, true),
                entry(POSTGRES_OID, "postgres", false, true))) {
            databases.add(entry, new HostedDatabase(store.add(entry.oid(), DatabaseImage.empty(empty))), List.of());
        }
        if (!hasDatabase(database)) {
            fork(Databases.DEFAULT_TEMPLATE, database);
        }
    }

    /** Adds the roles and tablespaces that every server has. A stored one may be older than some of them. */
    private void addPredefined(String superuser) {
        List<CatalogChange> missing = new ArrayList<>();
        for (CatalogObject object : Lists.<CatalogObject>concat(Role.initial(superuser), Tablespace.initial())) {
            if (!shared().has(object.oid())) {
                missing.add(CatalogChange.put(object));
            }
        }
        if (!missing.isEmpty()) {
            editShared(missing);
        }
    }

    /** Takes up the recovered databases, and finishes what the sessions of the last run left undone. */
    void resume() {
        Reservations from = new Reservations(shared(), this::editShared);
        reservations = from;
        standby = false;
        nextOid.set(from.oidLimit());
        store.resume(locks, from.transactionLimit());
        slots().dropOrphans();
        for (Database<Catalog> recovered : store.databases()) {
            if (shared().find(recovered.id()) instanceof DatabaseEntry) {
                HostedDatabase database = new HostedDatabase(recovered);
                databases.adopt(database);
                dropTemporarySchemas(database);
            } else if (recovered != shared) {
                store.drop(recovered.id());
            }
        }
        for (JointCommit unfinished : shared().all(JointCommit.class)) {
            Catalog database = catalogOf(unfinished.header().parent());
            editShared(unfinished.outcome(database != null && database.find(unfinished.oid()) != null));
        }
    }

    /** Whether it started empty and has yet to be {@linkplain #store stored}, which is the time to prepare its data. */
    public boolean isNew() {
        return reservations == null;
    }

    /** Writes a new engine to its data directory, if it has one, all or nothing. No session may be open. */
    public void store() {
        if (directory != null && isNew()) {
            directory.fill(store, nextOid.get());
            reservations = new Reservations(shared(), this::editShared);
        }
    }

    /** The first role. */
    public String superuser() {
        return firstRole().name();
    }

    /** Gives the first role a password, unless it has one. */
    public void offerPassword(String password) {
        if (firstRole().verifier() == null) {
            editShared(List.of(CatalogChange.put(
                    firstRole().withVerifier(verifierFor(password, settings().integer("scram_iterations"))))));
        }
    }

    /** What a user's password is checked against. Null if there is no such user, or no password that is still valid. */
    public @Nullable String verifierOf(String user) {
        Role role = Role.find(shared(), user);
        return role == null || (role.validUntil() != null && role.validUntil() < Timestamps.now())
                ? null
                : role.verifier();
    }

    /** Random text that lasts as long as the roles do. Call it once. */
    public String secret() {
        Reservations stored = reservations;
        return stored == null ? UUID.randomUUID().toString() : stored.secret();
    }

    /** A positive number that tells this server's data from any other's, and lasts as long. */
    long systemIdentifier() {
        Reservations stored = reservations;
        return stored == null
                ? startTime
                : UUID.nameUUIDFromBytes(stored.secret().getBytes(StandardCharsets.UTF_8))
                                .getMostSignificantBits()
                        >>> 1;
    }

    /** The committed catalog of roles and databases. */
    public Catalog shared() {
        return shared.catalog();
    }

    public SettingValues settings() {
        return configuration.values();
    }

    @Override
    public ServerConfiguration configuration() {
        return configuration;
    }

    @Override
    public void reloadConfiguration() {
        configuration.reload(error -> new ServerLog(settings(), LogSubject.SERVER).configurationError(error));
    }

    public boolean hasDatabase(String name) {
        return DatabaseEntry.find(shared(), name) != null;
    }

    /** Opens a session for a user who has logged in, with the settings that the client asked for. */
    public Conversation connect(String user, String databaseName, Map<String, String> settings, Client client) {
        return new Admission(this, settings).open(user, databaseName, client);
    }

    /** Makes a session that counts among the open ones until it is closed. */
    Session register(HostedDatabase database, int role, SettingValues values, Client client) {
        Session session = new Session(this, database, lastPid.incrementAndGet(), role, values, client);
        sessions.put(session.pid(), session);
        return session;
    }

    Collection<Session> openSessions() {
        return sessions.values();
    }

    /** Copies a database in constant time, with its settings, whether or not it is in use. */
    public void fork(String original, String name) {
        new DatabaseCopies(this).fork(original, name);
    }

    /** Gives a database's sessions a clock, or without one the real time. */
    public void setClock(String database, @Nullable Clock clock) {
        databases.get(database).clock = clock;
    }

    public Watch watchOf(String database) {
        return databases.get(database).watch;
    }

    /** Drops a database, if it exists, and ends its sessions. */
    public void drop(String name) {
        DatabaseEntry entry = DatabaseEntry.find(shared(), name);
        if (entry != null) {
            databases.drop(entry, true, LockSupport::parkNanos);
        }
    }

    @Override
    public LockManager locks() {
        return locks;
    }

    @Override
    public double notificationQueueUsage() {
        return notificationBacklog.usage();
    }

    @Override
    public void requireRoomToKeep(String things, long bytes) {
        memory.requireRoomToKeep(things, bytes);
    }

    @Override
    public TransactionIds transactionIds() {
        return store.ids();
    }

    @Override
    public List<LogRecord.Prepare<Catalog>> preparedTransactions() {
        return store.preparedTransactions().list();
    }

    @Override
    public ReplicationSlots<Catalog> slots() {
        return store.slots();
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
    public @Nullable Catalog catalogOf(int database) {
        HostedDatabase hosted = databases.find(database);
        return hosted == null ? null : hosted.store.catalog();
    }

    @Override
    public String verifierFor(String password, int iterations) {
        return verifiers.apply(password, iterations);
    }

    @Override
    public List<SessionStatus> sessions() {
        return sessions.values().stream()
                .map(session -> session.activity.status())
                .toList();
    }

    @Override
    public @Nullable DatabaseCounters countersOf(int database) {
        HostedDatabase hosted = databases.find(database);
        return hosted == null ? null : hosted.counters;
    }

    @Override
    public @Nullable StatementStatistics statementStatistics() {
        return statementStatistics;
    }

    @Override
    public long memoryOf(int database) {
        HostedDatabase hosted = databases.find(database);
        return hosted == null ? 0 : DataSize.of(List.of(hosted.store));
    }

    @Override
    public long startTime() {
        return startTime;
    }

    @Override
    public @Nullable ClusterContext cluster() {
        return cluster;
    }

    @Override
    public boolean isStandby() {
        return standby;
    }

    /** Refuses new sessions and asks the present ones to end. */
    public void terminateAll() {
        terminateAll(Interrupts.Reason.TERMINATE);
    }

    void terminateAll(Interrupts.Reason reason) {
        closed = true;
        sessions.values().forEach(session -> session.interrupts.raise(reason));
    }

    /** Call it once the sessions have ended. */
    @Override
    public void close() {
        alarms.close();
        if (directory != null) {
            directory.close();
        }
    }

    boolean isClosed() {
        return closed;
    }

    void checkpoint(Runnable checkInterrupt) {
        if (cluster != null) {
            cluster.checkpoint(checkInterrupt);
        } else if (directory != null) {
            directory.checkpoint();
        }
    }

    int newOid() {
        int oid = nextOid.getAndIncrement();
        reserve(oid, 0);
        return oid;
    }

    /** Call it before a client learns a transaction's id, so that no other gets that id after a restart. */
    void reserveTransactionId(long id) {
        reserve(0, id);
    }

    Database<Catalog> sharedDatabase() {
        return shared;
    }

    void forget(Session session) {
        session.database.sessions.remove(session);
        session.notifications.close();
        slots().dropTemporary(session.pid());
        sessions.remove(session.pid());
    }

    /** Commits changes to the shared catalog. */
    void editShared(List<CatalogChange> changes) {
        edit(shared, changes);
    }

    @Override
    public long committedRows(int database, int table) {
        HostedDatabase hosted = databases.find(database);
        return hosted == null ? 0 : hosted.store.committedRowCount(table);
    }

    @Override
    public void commitApart(int database, Consumer<Transaction<Catalog>> work) {
        HostedDatabase hosted = requireNonNull(databases.find(database));
        synchronized (hosted) {
            commit(hosted.store, work);
        }
    }

    void edit(Database<Catalog> database, List<CatalogChange> changes) {
        commit(database, transaction -> changes.forEach(transaction::editCatalog));
    }

    private void commit(Database<Catalog> database, Consumer<Transaction<Catalog>> work) {
        try (LockOwner owner = locks.register(0, () -> {})) {
            Transaction<Catalog> transaction = database.begin(owner, IsolationLevel.READ_COMMITTED);
            work.accept(transaction);
            transaction.commit();
        }
    }

    /** For a database that has been copied or recovered, and so has none of the sessions that made them. */
    void dropTemporarySchemas(HostedDatabase database) {
        for (Schema schema : database.store.catalog().all(Schema.class)) {
            if (schema.isTemporary()) {
                new Session(
                                this,
                                database,
                                lastPid.incrementAndGet(),
                                CatalogObject.BOOTSTRAP_ROLE,
                                settings(),
                                Client.ABSENT)
                        .dropTemporaryObjects(schema.name());
            }
        }
    }

    private void reserve(int oid, long transactionId) {
        Reservations stored = reservations;
        if (stored != null) {
            stored.reserve(oid, transactionId);
        }
    }

    private Role firstRole() {
        return shared().get(CatalogObject.BOOTSTRAP_ROLE, Role.class);
    }

    private static DatabaseEntry entry(int oid, String name, boolean template, boolean connectable) {
        return new DatabaseEntry(new Header(oid, 0, name, CatalogObject.BOOTSTRAP_ROLE), template, connectable, -1);
    }

    boolean interrupt(int pid, Interrupts.Reason reason) {
        Session session = sessions.get(pid);
        if (session != null) {
            session.interrupts.raise(reason);
        }
        return session != null;
    }
}
