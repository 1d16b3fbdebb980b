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
import io.ingotdb.storage.xid.TransactionIds;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Reads what one {@link RecordEncoder} wrote. */
final class RecordDecoder<C> {
    private final StoreCodec<C> codec;
    private final DataInputStream in;
    private final ChangeDecoder<C> changes;

    /** The number of the record, or of the last one that the checkpoint includes. */
    final long number;

    RecordDecoder(StoreCodec<C> codec, InputStream record) throws IOException {
        this.codec = codec;
        in = new DataInputStream(record);
        changes = new ChangeDecoder<>(codec, in);
        number = Varints.read(in);
    }

    /** @param before gives a database, by its id, as the records before this one leave it */
    LogRecord<C> readRecord(IntFunction<DatabaseImage<C>> before) throws IOException {
        int kind = in.readUnsignedByte();
        return switch (kind) {
            case Codes.COMMIT -> new LogRecord.Commit<>(Varints.read(in), in.readLong(), changes(before));
            case Codes.PREPARE -> prepare(before);
            case Codes.FINISH -> new LogRecord.Finish<>(Varints.read(in), in.readLong(), in.readBoolean());
            case Codes.COPY_DATABASE -> new LogRecord.CopyDatabase<>(in.readInt(), in.readInt());
            case Codes.DROP_DATABASE -> new LogRecord.DropDatabase<>(in.readInt());
            case Codes.CHANGE_SLOT ->
                new LogRecord.ChangeSlot<>(in.readUTF(), in.readBoolean() ? StreamDecoder.slot(in) : null);
            default -> throw Codes.unknown("record", kind);
        };
    }

    Store.Image<C> readCheckpoint() throws IOException {
        TransactionIds.Outcomes outcomes =
                new TransactionIds.Outcomes(Varints.read(in), Varints.read(in), BitSet.valueOf(bytes()));
        List<DatabaseImage<C>> read = new ArrayList<>(List.of(DatabaseImage.empty(codec.emptyCatalog())));
        SortedMap<Integer, DatabaseImage<C>> databases = new TreeMap<>();
        for (int left = count(); left > 0; left--) {
            int id = in.readInt();
            DatabaseImage<C> base = read.get(count());
            DatabaseImage<C> database = base.with(changes.read(id, base), changes.readStamps());
            read.add(database);
            databases.put(id, database);
        }
        List<LogRecord.Prepare<C>> prepared = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            prepared.add(prepare(id -> requireNonNull(databases.get(id))));
        }
        return new Store.Image<>(number, databases, prepared, outcomes, backlog(databases));
    }

    private Backlog.Image<C> backlog(Map<Integer, DatabaseImage<C>> databases) throws IOException {
        if (in.read() != Codes.BACKLOG) {
            return new Backlog<C>().image();
        }
        long end = Varints.read(in);
        List<Slot> slots = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            slots.add(StreamDecoder.slot(in));
        }
        SortedMap<Integer, List<StreamedCommit<C>>> commits = new TreeMap<>();
        for (int left = count(); left > 0; left--) {
            int id = in.readInt();
            commits.put(id, new StreamDecoder<>(codec, in, requireNonNull(databases.get(id)), List.of()).commits());
        }
        return new Backlog.Image<>(end, slots, commits);
    }

    private LogRecord.Prepare<C> prepare(IntFunction<DatabaseImage<C>> before) throws IOException {
        return new LogRecord.Prepare<>(
                Varints.read(in),
                in.readLong(),
                new String(bytes(), UTF_8),
                in.readInt(),
                in.readBoolean(),
                changes(before),
                locks());
    }

    private HeldLocks locks() throws IOException {
        List<HeldLocks.OnObject> objects = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            objects.add(new HeldLocks.OnObject(lockTag(), Codes.LOCK_MODES.get(in.readUnsignedByte())));
        }
        List<HeldLocks.OnRow> rows = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            rows.add(new HeldLocks.OnRow(
                    in.readInt(), Varints.read(in), Codes.ROW_LOCK_MODES.get(in.readUnsignedByte())));
        }
        return new HeldLocks(objects, rows);
    }

    private LockTag lockTag() throws IOException {
        int database = in.readInt();
        int kind = in.readUnsignedByte();
        return switch (kind) {
            case Codes.RELATION_LOCK -> new LockTag.Relation(database, in.readInt());
            case Codes.OBJECT_LOCK -> new LockTag.CatalogObject(database, in.readInt(), in.readInt());
            case Codes.NAME_LOCK -> new LockTag.Name(database, in.readInt(), in.readInt(), new String(bytes(), UTF_8));
            case Codes.ADVISORY_LOCK -> new LockTag.Advisory(database, in.readLong(), in.readBoolean());
            default -> throw Codes.unknown("lock", kind);
        };
    }

    private List<DatabaseChange<C>> changes(IntFunction<DatabaseImage<C>> before) throws IOException {
        List<DatabaseChange<C>> all = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            int database = in.readInt();
            all.add(changes.read(database, before.apply(database)));
        }
        return all;
    }

    private byte[] bytes() throws IOException {
        byte[] content = new byte[count()];
        in.readFully(content);
        return content;
    }

    private int count() throws IOException {
        return Math.toIntExact(Varints.read(in));
    }
}
