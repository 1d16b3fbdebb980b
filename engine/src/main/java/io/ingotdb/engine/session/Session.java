package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.type.EnumDefinition;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.engine.client.Client;
import io.ingotdb.engine.memory.MemoryGuard;
import io.ingotdb.engine.monitor.LogSubject;
import io.ingotdb.engine.monitor.ServerLog;
import io.ingotdb.engine.plan.PlanCache;
import io.ingotdb.engine.plan.PlanningSession;
import io.ingotdb.engine.plan.Premises;
import io.ingotdb.executor.largeobject.Descriptors;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.executor.runtime.DefinitionLog;
import io.ingotdb.executor.runtime.NestedSql;
import io.ingotdb.executor.runtime.PendingEvents;
import io.ingotdb.executor.runtime.SequenceValues;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.executor.runtime.SystemTableReader;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.executor.statistics.SessionCounters;
import io.ingotdb.functions.call.Call;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.system.SystemContext;
import io.ingotdb.system.table.SystemRows;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.ByteaOutput;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.EnumLabel;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Field;
import io.ingotdb.types.IntervalStyle;
import io.ingotdb.types.Notice;
import io.ingotdb.types.ObjectNames;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.Zone;
import io.ingotdb.types.string.Encodings;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one session, and the face that it shows to the statements that run in it. One thread uses it at a time. */
final class Session implements DefinitionContext, SystemContext, PlanningSession {
    final Engine engine;
    final HostedDatabase database;
    final Client client;
    final Interrupts interrupts;
    final MemoryGuard.Account memory;

    /** PREPARE TRANSACTION replaces it. */
    volatile LockOwner locks;

    /** Null unless it is a replication connection. */
    volatile @Nullable ReplicationCommands replication;

    final Notifications notifications;
    final TemporarySchema temporary;
    final Portals portals = new Portals(this);
    final PreparedStatements statements = new PreparedStatements(this);
    final SettingCommands settingCommands = new SettingCommands(this);
    final SessionClock clock = new SessionClock(this);
    final Nesting nesting = new Nesting(this);
    final DefinitionEvents definitionEvents = new DefinitionEvents(this);
    final Transactions transactions;
    final Commands commands;
    final Identity identity;
    final Activity activity;
    final SharedCatalog shared;
    private final Map<Class<?>, Object> functionState = new HashMap<>();

    private final int pid;
    private final SessionCounters counters;
    private final Settings settings;
    private final PendingEvents deferredChecks = new PendingEvents();
    private final SequenceValues sequences = new SequenceValues();
    private final Descriptors largeObjects = new Descriptors();
    private final SearchPath searchPath = new SearchPath(this);
    private final DomainChecks domainChecks = new DomainChecks(this);
    private @Nullable Routines routines;

    /** Those of the statement that is being analysed or planned. */
    private @Nullable Premises premises;

    final SystemRows systemRows = new SystemRows(this);

    /** Counts those that the client does not want, too. */
    long noticeCount;

    Session(Engine engine, HostedDatabase database, int pid, int role, SettingValues values, Client client) {
        this.engine = engine;
        identity = new Identity(this, role);
        shared = new SharedCatalog(this);
        this.database = database;
        this.client = client;
        this.pid = pid;
        counters = new SessionCounters(database.counters);
        activity = new Activity(this);
        settings = new Settings(values);
        memory = engine.memory.new Account();
        interrupts = new Interrupts(engine.alarms, client);
        locks = engine.locks().register(pid, interrupts::check);
        locks.reportLongWaits(wait -> new ServerLog(values(), logSubject()).lockWait(wait, activity.query()));
        notifications = new Notifications(engine, database, pid, client);
        temporary = new TemporarySchema(this, pid);
        transactions = new Transactions(this);
        commands = new Commands(this);
    }

    int pid() {
        return pid;
    }

    @Override
    public Routines routines() {
        if (routines == null) {
            routines = new Routines(this);
        }
        return routines;
    }

    @Override
    public NestedSql nested() {
        return nesting;
    }

    @Override
    public SettingValues values() {
        return settings.current();
    }

    /** For the session's own parts, whose use of them says nothing about a plan. */
    Settings ownSettings() {
        return settings;
    }

    LogSubject logSubject() {
        String user = requireNonNull(settings.initial().show("session_authorization"));
        String name = engine.shared().find(database.store.id()) instanceof DatabaseEntry entry ? entry.name() : "";
        return new LogSubject(pid, user, name, client.address(false));
    }

    void applyLockTimeouts() {
        locks.setLockTimeout(values().lockTimeout);
        locks.setDeadlockTimeout(values().deadlockTimeout);
    }

    void terminate() {
        interrupts.raise(Interrupts.Reason.TERMINATE);
    }

    void close() {
        try {
            transactions.rollback();
            if (temporary.wasEverCreated() && !engine.isClosed() && engine.databases.find(databaseOid()) != null) {
                dropTemporaryObjects(temporary.name());
            }
        } finally {
            locks.close();
            activity.end();
            engine.forget(this);
        }
    }

    /** The last thing that a session does. */
    void dropTemporaryObjects(String schema) {
        try {
            interrupts.clear();
            portals.clear();
            settings.rollbackTo(new Settings(engine.settings()).mark());
            applyLockTimeouts();
            temporary.dropSchema(schema);
            transactions.commit();
        } finally {
            transactions.rollback();
            locks.close();
        }
    }

    @Override
    public Zone timeZone() {
        return values().timeZone;
    }

    @Override
    public DateStyle dateStyle() {
        return values().dateStyle;
    }

    @Override
    public IntervalStyle intervalStyle() {
        return values().intervalStyle;
    }

    @Override
    public int extraFloatDigits() {
        return values().extraFloatDigits;
    }

    @Override
    public ByteaOutput byteaOutput() {
        return values().byteaOutput;
    }

    @Override
    public void toClientEncoding(ByteSink sink, int start) {
        Charset charset = values().clientCharset;
        if (!charset.equals(StandardCharsets.UTF_8)) {
            byte[] converted =
                    Encodings.fromUtf8(setting("client_encoding"), charset, sink.array(), start, sink.size() - start);
            sink.truncate(start);
            sink.writeBytes(converted);
        }
    }

    @Override
    public String fromClientEncoding(ByteBuffer buffer) {
        Charset charset = values().clientCharset;
        return Utf8.decode(
                charset.equals(StandardCharsets.UTF_8)
                        ? buffer
                        : Encodings.toUtf8(setting("client_encoding"), charset, buffer));
    }

    @Override
    public long transactionStart() {
        keepPlanPrivate();
        return clock.steady(transactions.startTime());
    }

    @Override
    public long statementStart() {
        keepPlanPrivate();
        return clock.steady(activity.statementStart());
    }

    @Override
    public long clockTime() {
        return clock.running();
    }

    @Override
    public Map<String, DatabaseImage<Catalog>> savedStates() {
        return database.savedStates;
    }

    @Override
    public void checkInterrupt() {
        interrupts.check();
        memory.step();
    }

    @Override
    public void notice(Notice notice) {
        noticeCount++;
        keepPlanPrivate();
        if (values().sends(notice.severity()) && !temporary.isQuiet()) {
            String context = routines == null ? null : routines.interpreter.callStack();
            client.notice(context == null ? notice : notice.with(ErrorField.CONTEXT, context));
        }
    }

    @Override
    public List<EnumLabel> labels(EnumType type) {
        return catalog().get(type.oid(), EnumDefinition.class).labels();
    }

    @Override
    public boolean isUsable(EnumType type, EnumLabel label) {
        return !(database.store.catalog().find(type.oid()) instanceof EnumDefinition committed)
                || committed.labels().stream().anyMatch(each -> each.oid() == label.oid());
    }

    @Override
    public @Nullable InetSocketAddress address(boolean ofServer) {
        return client.address(ofServer);
    }

    @Override
    public List<Field> fields(CompositeType type) {
        return catalog().relationOf(type).fields();
    }

    @Override
    public @Nullable Rejection checkDomain(DomainType type, @Nullable Object value) {
        return domainChecks.check(type, value);
    }

    @Override
    public @Nullable SqlType type(int oid) {
        return catalog().type(oid);
    }

    @Override
    public ObjectNames objectNames() {
        return new ReferenceNames(this);
    }

    @Override
    public Catalog catalog() {
        return premises == null ? unwatchedCatalog() : premises.catalog.watch(unwatchedCatalog());
    }

    Catalog unwatchedCatalog() {
        return transactions.isOpen() ? transaction().catalog() : database.store.catalog();
    }

    @Override
    public Environment environment() {
        return this;
    }

    @Override
    public CastProfile castProfile() {
        return values().castProfile;
    }

    @Override
    public List<Integer> searchPath() {
        return searchPath.complete();
    }

    @Override
    public List<Integer> explicitSearchPath() {
        return searchPath.explicit();
    }

    @Override
    public void requireUsage(Schema schema) {
        authority().require(catalog(), schema, Privilege.USAGE);
    }

    @Override
    public int temporarySchema() {
        return temporary.oid();
    }

    @Override
    public int requireTemporarySchema() {
        identity.requireUnrestricted("create temporary table");
        return temporary.require();
    }

    @Override
    public String databaseName() {
        String name = shared.current().find(database.store.id()) instanceof DatabaseEntry entry ? entry.name() : "";
        if (premises != null) {
            premises.note(PlanningSession::databaseName, name);
        }
        return name;
    }

    @Override
    public ServerContext server() {
        return engine;
    }

    @Override
    public Transaction<Catalog> transaction() {
        return transactions.current();
    }

    @Override
    public Snapshot activeSnapshot() {
        return nesting.activeSnapshot != null
                ? nesting.activeSnapshot
                : transaction().snapshot();
    }

    @Override
    public String exportSnapshot() {
        return transactions.exportSnapshot();
    }

    @Override
    public long transactionId() {
        engine.refuseOnStandby("pg_current_xact_id()");
        long id = transaction().showId();
        engine.reserveTransactionId(id);
        return id;
    }

    @Override
    public void commitAndContinue() {
        transactions.restart(true, false);
        transactions.beginQuery();
    }

    @Override
    public void refuseInTransactionBlock(String command) {
        transactions.refuseInBlock(command);
    }

    @Override
    public void requireWritable(String command) {
        if (transactions.isReadOnly()) {
            throw new SqlException(
                    SqlState.READ_ONLY_SQL_TRANSACTION, "cannot execute %s in a read-only transaction", command);
        }
    }

    @Override
    public PendingEvents deferredChecks() {
        return deferredChecks;
    }

    @Override
    public Settings settings() {
        keepPlanPrivate();
        return settings;
    }

    @Override
    public String setting(String name) {
        String value = settingCommands.value(name);
        noteSetting(name, value);
        return value;
    }

    @Override
    public @Nullable String findSetting(String name) {
        String value = settingCommands.find(name);
        noteSetting(name, value);
        return value;
    }

    @Override
    public void changeSetting(String name, @Nullable String text, boolean local) {
        settingCommands.change(name, text, local);
    }

    @Override
    public SequenceValues sequences() {
        return sequences;
    }

    @Override
    public SessionCounters counters() {
        return counters;
    }

    @Override
    public Descriptors largeObjects() {
        return largeObjects;
    }

    @Override
    public int databaseOid() {
        keepPlanPrivate();
        return database.store.id();
    }

    @Override
    public void sleep(long nanoseconds) {
        interrupts.sleep(nanoseconds);
    }

    @Override
    public void sendNotification(String channel, String payload) {
        notifications.send(channel, payload);
    }

    @Override
    public List<String> listeningChannels() {
        return notifications.channels();
    }

    @Override
    public @Nullable Long currentRowOf(String cursor, int table, int tableOfRow) {
        return portals.currentRowOf(cursor, table, tableOfRow);
    }

    @Override
    public boolean hasCursorOn(int table) {
        return portals.use(table) || (nesting.running != null && nesting.running.uses(table));
    }

    @Override
    public List<StatementStatus> preparedStatements() {
        return statements.status();
    }

    @Override
    public List<CursorStatus> cursors() {
        return portals.status();
    }

    @Override
    public CopyChannel copyChannel() {
        return client.copyChannel();
    }

    @Override
    public long estimatedRows(int table) {
        long rows = transactions.isOpen() ? transaction().rowCount(table) : database.store.committedRowCount(table);
        if (premises != null) {
            premises.noteSize(table, rows);
        }
        return rows;
    }

    @Override
    public int newOid() {
        return engine.newOid();
    }

    @Override
    public int sessionRole() {
        return identity.sessionRole();
    }

    @Override
    public Authority authority() {
        return identity.authority();
    }

    @Override
    public <T extends @Nullable Object> T runAs(int role, Supplier<T> work) {
        return identity.runAs(role, work);
    }

    @Override
    public Catalog sharedCatalog() {
        return premises == null ? shared.current() : premises.sharedCatalog.watch(shared.current());
    }

    @Override
    public void editShared(CatalogChange change) {
        shared.edit(change);
    }

    @Override
    public <T> T state(Class<T> kind, Supplier<T> initial) {
        return kind.cast(functionState.computeIfAbsent(kind, key -> initial.get()));
    }

    @Override
    public SystemTableReader systemTables() {
        return systemRows;
    }

    @Override
    public @Nullable Object callCast(int function, Object value, int modifier) {
        Routine routine = catalog().routine(function);
        List<SqlType> types = routine.inputTypes();
        Call call = new Call(this, routine.name(), types, routine.returnType(), Collation.DEFAULT, null);
        return routines().bodyOf(routine).call(call, Arrays.copyOf(new Object[] {value, modifier, true}, types.size()));
    }

    @Override
    public void runRestricted(Relation relation, Runnable work) {
        identity.runRestricted(relation.header().owner(), work);
    }

    @Override
    public @Nullable DefinitionLog definitionLog() {
        return definitionEvents.open();
    }

    @Override
    public @Nullable DefinitionLog firingLog() {
        return definitionEvents.firing();
    }

    @Override
    public void beforeRewrite(Relation table, int reason) {
        definitionEvents.beforeRewrite(table, reason);
    }

    @Override
    public Authority authorityOf(int role) {
        Authority authority = Authority.of(shared.current(), role, database.store.id());
        if (premises != null) {
            premises.note(other -> other.authorityOf(role), authority);
        }
        return authority;
    }

    @Override
    public PlanCache plans() {
        return engine.plans;
    }

    @Override
    public <T> T noting(Premises noted, Supplier<T> work) {
        return with(noted, work);
    }

    /** Runs a user's code. If that is for the sake of a plan, the plan may depend on anything. */
    <T extends @Nullable Object> T unwatched(Supplier<T> work) {
        if (premises == null) {
            return work.get();
        }
        premises.keepPrivate();
        premises.catalog.noteAll();
        return with(null, work);
    }

    private <T extends @Nullable Object> T with(@Nullable Premises noted, Supplier<T> work) {
        Premises outer = premises;
        premises = noted;
        try {
            return work.get();
        } finally {
            premises = outer;
        }
    }

    private void noteSetting(String name, @Nullable String value) {
        if (premises != null) {
            premises.note(other -> other.findSetting(name), value);
        }
    }

    private void keepPlanPrivate() {
        if (premises != null) {
            premises.keepPrivate();
        }
    }
}
