package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.engine.stored.StoredServer;
import io.ingotdb.executor.runtime.ClusterContext;
import io.ingotdb.storage.CatalogEdit;
import io.ingotdb.storage.CommitLog;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.DatabaseChange;
import io.ingotdb.storage.IndexChange;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.SequenceChange;
import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.LockStatus;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Timestamps;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * An engine as a node of a cluster drives it, for as long as the node keeps one role. It starts as a follower that {@linkplain #replay
 * replays} records, or is made to {@linkplain #lead lead} before it has any session. For the next role the node makes another from this
 * one's image, which costs no copy of a row, and leaves behind all that was not committed.
 */
public final class Replica {
    /** How often a replay that waits for a lock asks whether it has waited long enough. */
    private static final long RECHECK_MILLIS = 50;

    private final Engine engine;

    public Replica(Engine.Options options, ClusterContext cluster, Store.Image<Catalog> image) {
        engine = new Engine(options, cluster, image);
        for (Database<Catalog> database : engine.store.databases()) {
            if (database.id() != StoredServer.SHARED_ID) {
                engine.databases.adopt(new HostedDatabase(database));
            }
        }
    }

    public Engine engine() {
        return engine;
    }

    public Store<Catalog> store() {
        return engine.store;
    }

    /** Takes over from the last leader as a restart does from the last run. It commits, and so waits for the log. */
    public void lead(CommitLog<Catalog> log) {
        engine.store.logTo(log);
        engine.resume();
        engine.store.restateSequences(engine.store.databases());
    }

    /** Refuses new sessions and ends the present ones, none of which completes another statement. */
    public void retire() {
        engine.terminateAll(Interrupts.Reason.ROLE_CHANGE);
    }

    /**
     * Applies the leader's next record.
     *
     * <p>A statement relies on its tables keeping their definitions and storage while it has them locked. So a record that
     * changes those waits for the readers, until it is older than {@code max_standby_streaming_delay} or may wait no longer, and
     * then ends their sessions.
     */
    public void replay(LogRecord<Catalog> record, BooleanSupplier mayWait) {
        if (record instanceof LogRecord.Commit<Catalog> commit) {
            replayLocking(redefinedBy(commit), commit, commit.time(), mayWait);
        } else if (record instanceof LogRecord.Finish<Catalog> finish && finish.commits()) {
            replayLocking(redefinedBy(engine.store.prepareOf(finish)), finish, finish.time(), mayWait);
        } else {
            engine.store.replay(record);
        }
        if (record instanceof LogRecord.CopyDatabase<Catalog> copy) {
            engine.databases.adopt(new HostedDatabase(engine.store.database(copy.database())));
        } else if (record instanceof LogRecord.DropDatabase<Catalog> drop) {
            engine.databases.abandon(drop.database());
        }
    }

    private void replayLocking(Set<LockTag> relations, LogRecord<Catalog> record, long time, BooleanSupplier mayWait) {
        if (relations.isEmpty()) {
            engine.store.replay(record);
            return;
        }
        try (LockOwner owner = engine.locks().register(LockOwner.NO_SESSION, () -> {})) {
            owner.setLockTimeout(RECHECK_MILLIS);
            owner.setDeadlockTimeout(Integer.MAX_VALUE);
            for (LockTag relation : relations) {
                while (!tryLock(owner, relation)) {
                    if (isOverdue(time) || !mayWait.getAsBoolean()) {
                        endHolders(relation);
                    }
                }
            }
            engine.store.replay(record);
        }
    }

    /** The relations whose definition or storage a record replaces. A table stands for its indexes. */
    private Set<LockTag> redefinedBy(LogRecord<Catalog> record) {
        Set<LockTag> relations = new LinkedHashSet<>();
        for (DatabaseChange<Catalog> change : record.changes()) {
            Catalog before = engine.store.database(change.database()).catalog();
            List<Integer> oids = new ArrayList<>(Lists.map(change.catalogEdits(), CatalogEdit::oid));
            for (TableChange table : change.tables()) {
                if (table.fate() != StorageAction.KEPT) {
                    oids.add(table.id());
                }
            }
            for (IndexChange index : change.indexes()) {
                if (index.fate() != StorageAction.KEPT) {
                    oids.add(index.id());
                }
            }
            for (SequenceChange sequence : change.sequences()) {
                if (sequence.fate() == StorageAction.DROPPED) {
                    oids.add(sequence.id());
                }
            }
            for (int oid : oids) {
                CatalogObject object = before.find(oid);
                if (object instanceof Index index) {
                    relations.add(new LockTag.Relation(change.database(), index.table()));
                } else if (object instanceof Relation || object instanceof Sequence) {
                    relations.add(new LockTag.Relation(change.database(), oid));
                }
            }
        }
        return relations;
    }

    private static boolean tryLock(LockOwner owner, LockTag relation) {
        try {
            return owner.lock(relation, LockMode.ACCESS_EXCLUSIVE, true);
        } catch (SqlException e) {
            if (!e.is(SqlState.LOCK_NOT_AVAILABLE)) {
                throw e;
            }
            return false;
        }
    }

    private boolean isOverdue(long commitTime) {
        int delay = engine.settings().integer("max_standby_streaming_delay");
        return delay >= 0 && Timestamps.now() - commitTime >= TimeUnit.MILLISECONDS.toMicros(delay);
    }

    private void endHolders(LockTag relation) {
        for (LockStatus lock : engine.locks().locks()) {
            if (lock.granted() && lock.tag().equals(relation)) {
                engine.interrupt(lock.pid(), Interrupts.Reason.RECOVERY_CONFLICT);
            }
        }
    }
}
