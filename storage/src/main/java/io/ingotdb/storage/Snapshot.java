package io.ingotdb.storage;

import io.ingotdb.storage.serial.SerialTransaction;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.xid.Horizon;
import io.ingotdb.storage.xid.RowVersion;
import io.ingotdb.storage.xid.TransactionIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An unchanging view of a database: a committed state, and the writes that the transaction had made when the view was
 * taken. Reading takes no locks and never waits. It stays readable after its transaction has ended.
 *
 * <p>As in PostgreSQL, a table that another transaction has created or truncated since that state reads as empty. Its
 * older rows might not fit the newest catalog.
 */
public final class Snapshot {
    final Viewpoint<?> viewpoint;
    private final Database<?> database;
    private final State<?> base;

    /** The state whose definitions the reader goes by. */
    private final State<?> newest;

    private final Overlay overlay;
    private final @Nullable SerialTransaction serial;

    /** What {@link #scanWithoutIndex} has built, by the id of the index. */
    private @Nullable Map<Integer, Tree> substitutes;

    /** The derived indexes that are complete for this view, by their ids. */
    private @Nullable Map<Integer, DerivedIndex> derived;

    Snapshot(
            Database<?> database,
            Viewpoint<?> viewpoint,
            State<?> newest,
            Overlay overlay,
            @Nullable SerialTransaction serial) {
        this.database = database;
        this.viewpoint = viewpoint;
        this.base = viewpoint.state();
        this.newest = newest;
        this.overlay = overlay;
        this.serial = serial;
    }

    /** The same rows, for a statement that began later and so may go by newer definitions. */
    public Snapshot withNewestDefinitions() {
        State<?> now = database.state();
        return now.catalog() == newest.catalog() ? this : new Snapshot(database, viewpoint, now, overlay, serial);
    }

    /** The transactions whose commits it shows. */
    public Horizon horizon() {
        return viewpoint.horizon();
    }

    /** The row with the id, or null if this view has none. */
    public @Nullable Object @Nullable [] row(int tableId, long rowId) {
        if (serial != null) {
            serial.readRow(tableId, rowId, base.rows(tableId).stamp(rowId));
        }
        return table(tableId).row(rowId);
    }

    /** The system columns of a row that this view has. */
    public RowVersion version(int tableId, long rowId) {
        TableView table = table(tableId);
        if (table.own().get(rowId) != null) {
            return RowVersion.of(table.own().stamp(rowId), TransactionIds.NONE);
        }
        Tree latest = database.state().rows(tableId);
        Object newer = latest.get(rowId);
        long successor = newer != null && newer != table.committed().get(rowId)
                ? RowVersion.writerOf(latest.stamp(rowId))
                : database.locker(tableId, rowId);
        return RowVersion.of(table.committed().stamp(rowId), successor);
    }

    /** A row that is not the same in an image and in a view. It is null on the side that lacks it. */
    @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
    public record Difference(
            long rowId,
            @Nullable Object @Nullable [] before,
            @Nullable Object @Nullable [] after) {}

    /** The versions of a table's rows that have changed since an image, in a time that goes with their number. */
    public List<Difference> differencesFrom(DatabaseImage<?> image, int tableId) {
        State.Table saved = image.state.tables().get(tableId);
        TableView before =
                new TableView(image.rows(tableId), Tree.BY_ID, saved == null ? Padding.NONE : saved.padding());
        TableView after = readWhole(tableId);
        RowIds differing = new RowIds();
        if (overlay.replaces(tableId)) {
            before.committed().forEachDifference(after.own(), differing::add);
        } else {
            before.committed().forEachDifference(after.committed(), differing::add);
            Tree.BY_ID.forEachDifference(after.own(), differing::add);
        }
        List<Difference> differences = new ArrayList<>();
        for (long id : differing.toSet()) {
            differences.add(new Difference(id, before.row(id), after.row(id)));
        }
        return differences;
    }

    /** All rows, in the order in which they were inserted. */
    public RowCursor scan(int tableId) {
        return new TableCursor(readWhole(tableId));
    }

    /** The exact number of rows, in constant time. Under SERIALIZABLE it counts as reading the whole table. */
    public long rowCount(int tableId) {
        long committed = readWhole(tableId).committed().size();
        TableChange own = overlay.tables().get(tableId);
        return committed + (own == null ? 0 : own.growth());
    }

    /** False for an index that was built from newer rows than this view has. Scan the table instead. */
    public boolean hasIndex(int indexId) {
        IndexChange own = overlay.indexes().get(indexId);
        if (own != null && own.fate() != StorageAction.KEPT) {
            return own.fate() == StorageAction.CREATED
                    && (base.version() >= overlay.indexedAt() || overlay.replaces(own.table()));
        }
        State.Index index = newest.indexes().get(indexId);
        return index != null && index.createdIn() <= base.version();
    }

    /** The rows whose keys are in the range, by key and then row id. The view must {@link #hasIndex have} the index. */
    public RowCursor scanIndex(int indexId, KeyRange range, boolean backward) {
        IndexChange own = overlay.indexes().get(indexId);
        if (own != null && own.fate() == StorageAction.CREATED) {
            return new IndexCursor(readWhole(own.table()), own.layout(), Tree.BY_ID, own, range, backward);
        }
        State.Index index = base.index(indexId);
        IndexCursor cursor =
                new IndexCursor(table(index.table()), index.layout(), index.entries(), own, range, backward);
        return serial == null ? cursor : cursor.reportingTo(serial, index.table(), indexId);
    }

    /** As {@link #scanIndex}, for an index that this view does not have. It indexes its own rows, once. */
    public RowCursor scanWithoutIndex(
            int indexId,
            int tableId,
            IndexLayout layout,
            Function<@Nullable Object[], @Nullable Object> keyOf,
            KeyRange range,
            boolean backward) {
        if (substitutes == null) {
            substitutes = new HashMap<>();
        }
        Tree entries = substitutes.get(indexId);
        if (entries == null) {
            entries = new IndexBuilder(layout, scan(tableId), keyOf).build();
            substitutes.put(indexId, entries);
        }
        return new IndexCursor(table(tableId), layout, entries, null, range, backward);
    }

    /** The rows that this view has among those that an index has proposed. The search of the index counts as the read. */
    public RowCursor fetch(int tableId, PrimitiveIterator.OfLong rowIds) {
        return new IdCursor(table(tableId), rowIds);
    }

    long baseVersion() {
        return base.version();
    }

    Map<Integer, DerivedIndex> derived() {
        if (derived == null) {
            derived = new HashMap<>(4);
        }
        return derived;
    }

    TableView readWhole(int tableId) {
        TableView table = table(tableId);
        if (serial != null) {
            serial.readTable(
                    tableId, !table.committed().isEmpty() || !table.own().isEmpty());
        }
        return table;
    }

    TableView table(int tableId) {
        State.Table committed = newest.tables().get(tableId);
        TableChange own = overlay.tables().get(tableId);
        Padding padding = committed == null ? Padding.NONE : committed.padding();
        return new TableView(committedRows(committed), own == null ? Tree.BY_ID : own.rows(), padding.after(own));
    }

    private Tree committedRows(State.@Nullable Table table) {
        if (table == null || table.createdIn() > base.version() || overlay.replaces(table.id())) {
            return Tree.BY_ID;
        }
        return base.version() == newest.version() ? table.rows() : base.rows(table.id());
    }
}
