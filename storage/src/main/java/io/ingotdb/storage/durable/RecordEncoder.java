package io.ingotdb.storage.durable;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.DatabaseChange;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.lock.HeldLocks;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.storage.stream.Backlog;
import io.ingotdb.storage.stream.Slot;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.storage.tree.Varints;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes one record of a log, or one checkpoint, in the form that {@code docs/durability.md} describes. */
final class RecordEncoder<C> {
    /** How many earlier databases a checkpoint compares each one with. */
    private static final int MOST_CANDIDATES = 8;

    private final StoreCodec<C> codec;
    private final DataOutputStream out;
    private final ChangeEncoder<C> changes;

    /** A database as a change of an earlier one of the checkpoint, by its place from 1 on, or with 0 of an empty one. */
    private record Derivation<C>(int base, DatabaseChange<C> change) {
        int size() {
            return change.catalogEdits().size()
                    + change.tables().size()
                    + change.indexes().size();
        }
    }

    RecordEncoder(StoreCodec<C> codec, OutputStream record) {
        this.codec = codec;
        out = new DataOutputStream(record);
        changes = new ChangeEncoder<>(codec, out);
    }

    void write(long number, LogRecord<C> record, Map<Integer, DatabaseImage<C>> before) throws IOException {
        Varints.write(number, out);
        if (record instanceof LogRecord.Commit<C> commit) {
            out.writeByte(Codes.COMMIT);
            transaction(commit.transaction(), commit.time());
            changes(commit, before);
        } else if (record instanceof LogRecord.Prepare<C> prepare) {
            out.writeByte(Codes.PREPARE);
            prepare(prepare, before);
        } else if (record instanceof LogRecord.Finish<C> finish) {
            out.writeByte(Codes.FINISH);
            transaction(finish.transaction(), finish.time());
            out.writeBoolean(finish.commits());
        } else if (record instanceof LogRecord.CopyDatabase<C> copy) {
            out.writeByte(Codes.COPY_DATABASE);
            out.writeInt(copy.database());
            out.writeInt(copy.original());
        } else if (record instanceof LogRecord.ChangeSlot<C> change) {
            out.writeByte(Codes.CHANGE_SLOT);
            out.writeUTF(change.name());
            out.writeBoolean(change.state() != null);
            if (change.state() != null) {
                StreamEncoder.slot(change.state(), out);
            }
        } else {
            out.writeByte(Codes.DROP_DATABASE);
            out.writeInt(((LogRecord.DropDatabase<C>) record).database());
        }
    }

    /**
     * Copies of a database share most of their definitions, tables and rows, and must do so again after a restart. So each
     * database is written as a change of the most similar one before it. Those that it is compared with are the one just
     * before it, and the latest that were unlike any other, as templates are.
     */
    void write(Store.Image<C> image) throws IOException {
        Varints.write(image.number(), out);
        Varints.write(image.outcomes().next(), out);
        Varints.write(image.outcomes().oldestKnown(), out);
        bytes(image.outcomes().committed().toByteArray());
        List<DatabaseImage<C>> written = new ArrayList<>(List.of(DatabaseImage.empty(codec.emptyCatalog())));
        Deque<Integer> templates = new ArrayDeque<>();
        Varints.write(image.databases().size(), out);
        for (Map.Entry<Integer, DatabaseImage<C>> entry : image.databases().entrySet()) {
            DatabaseImage<C> database = entry.getValue();
            Derivation<C> whole = derive(entry.getKey(), database, written, 0);
            Derivation<C> best = whole;
            Set<Integer> candidates = new LinkedHashSet<>(templates);
            candidates.add(written.size() - 1);
            for (int base : candidates) {
                Derivation<C> other = derive(entry.getKey(), database, written, base);
                best = other.size() < best.size() ? other : best;
            }
            out.writeInt(entry.getKey());
            Varints.write(best.base(), out);
            changes.write(best.change(), written.get(best.base()));
            changes.writeStamps(database.definers());
            if (best.size() * 4 > whole.size()) {
                templates.add(written.size());
            }
            if (templates.size() > MOST_CANDIDATES) {
                templates.remove();
            }
            written.add(database);
        }
        Varints.write(image.prepared().size(), out);
        for (LogRecord.Prepare<C> prepare : image.prepared()) {
            prepare(prepare, image.databases());
        }
        backlog(image.backlog(), image.databases());
    }

    private void backlog(Backlog.Image<C> backlog, Map<Integer, DatabaseImage<C>> databases) throws IOException {
        out.writeByte(Codes.BACKLOG);
        Varints.write(backlog.end(), out);
        Varints.write(backlog.slots().size(), out);
        for (Slot slot : backlog.slots()) {
            StreamEncoder.slot(slot, out);
        }
        Varints.write(backlog.commits().size(), out);
        for (Map.Entry<Integer, List<StreamedCommit<C>>> kept :
                backlog.commits().entrySet()) {
            out.writeInt(kept.getKey());
            new StreamEncoder<>(codec, out, requireNonNull(databases.get(kept.getKey())), List.of())
                    .commits(kept.getValue());
        }
    }

    private Derivation<C> derive(int id, DatabaseImage<C> database, List<DatabaseImage<C>> written, int base) {
        DatabaseImage<C> from = written.get(base);
        return new Derivation<>(
                base, database.changeFrom(from, id, codec.difference(from.catalog(), database.catalog())));
    }

    private void prepare(LogRecord.Prepare<C> prepare, Map<Integer, DatabaseImage<C>> before) throws IOException {
        transaction(prepare.transaction(), prepare.time());
        bytes(prepare.name().getBytes(UTF_8));
        out.writeInt(prepare.owner());
        out.writeBoolean(prepare.serializable());
        changes(prepare, before);
        Varints.write(prepare.locks().objects().size(), out);
        for (HeldLocks.OnObject lock : prepare.locks().objects()) {
            lockTag(lock.tag());
            out.writeByte(Codes.LOCK_MODES.indexOf(lock.mode()));
        }
        Varints.write(prepare.locks().rows().size(), out);
        for (HeldLocks.OnRow lock : prepare.locks().rows()) {
            out.writeInt(lock.table());
            Varints.write(lock.rowId(), out);
            out.writeByte(Codes.ROW_LOCK_MODES.indexOf(lock.mode()));
        }
    }

    private void lockTag(LockTag tag) throws IOException {
        out.writeInt(tag.database());
        if (tag instanceof LockTag.Relation relation) {
            out.writeByte(Codes.RELATION_LOCK);
            out.writeInt(relation.id());
        } else if (tag instanceof LockTag.CatalogObject object) {
            out.writeByte(Codes.OBJECT_LOCK);
            out.writeInt(object.classId());
            out.writeInt(object.id());
        } else if (tag instanceof LockTag.Name name) {
            out.writeByte(Codes.NAME_LOCK);
            out.writeInt(name.classId());
            out.writeInt(name.namespace());
            bytes(name.name().getBytes(UTF_8));
        } else if (tag instanceof LockTag.Advisory advisory) {
            out.writeByte(Codes.ADVISORY_LOCK);
            out.writeLong(advisory.key());
            out.writeBoolean(advisory.pair());
        } else {
            throw new IllegalArgumentException("no transaction holds a lock on " + tag.describe());
        }
    }

    private void changes(LogRecord<C> record, Map<Integer, DatabaseImage<C>> before) throws IOException {
        Varints.write(record.changes().size(), out);
        for (DatabaseChange<C> change : record.changes()) {
            out.writeInt(change.database());
            changes.write(change, requireNonNull(before.get(change.database())));
        }
    }

    private void transaction(long id, long time) throws IOException {
        Varints.write(id, out);
        out.writeLong(time);
    }

    private void bytes(byte[] content) throws IOException {
        Varints.write(content.length, out);
        out.write(content);
    }
}
