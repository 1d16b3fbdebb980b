package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * An unchanging view of a database: a committed state, and the writes that the transaction had made when the view was
 * taken. Reading takes no locks and never waits. It stays readable after its transaction has ended.
 *
 * <p>As in PostgreSQL, a table that another transaction has created or truncated since that state reads as empty. Its
 * older rows might not fit the newest catalog.
 */
public final class Snapshot {
    private final State<?> base;
    private final State<?> newest;
    private final Overlay overlay;
    private final @Nullable ReadSet reads;

    Snapshot(State<?> base, State<?> newest, Overlay overlay, @Nullable ReadSet reads) {
        this.base = base;
        this.newest = newest;
        this.overlay = overlay;
        this.reads = reads;
    }

    /** The row with the id, or null if this view has none. */
    public @Nullable Object @Nullable [] row(int tableId, long rowId) {
        if (reads != null) {
            reads.addRow(tableId, rowId);
        }
        return table(tableId).row(rowId);
    }

    /** All rows, in the order in which they were inserted. */
    public RowCursor scan(int tableId) {
        if (reads != null) {
            reads.addTable(tableId);
        }
        return new TableCursor(table(tableId));
    }

    /** The exact number of rows, in constant time. Under SERIALIZABLE it counts as reading the whole table. */
    public long rowCount(int tableId) {
        if (reads != null) {
            reads.addTable(tableId);
        }
        TableChange own = overlay.tables().get(tableId);
        return committedRows(tableId).size() + (own == null ? 0 : own.growth());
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
            if (reads != null) {
                reads.addTable(own.table());
            }
            return new IndexCursor(table(own.table()), own.layout(), Tree.BY_ID, own, range, backward);
        }
        State.Index index = base.index(indexId);
        if (reads != null) {
            reads.addRange(index.table(), indexId, range);
        }
        return new IndexCursor(table(index.table()), index.layout(), index.entries(), own, range, backward);
    }

    private TableView table(int tableId) {
        TableChange own = overlay.tables().get(tableId);
        return new TableView(committedRows(tableId), own == null ? Tree.BY_ID : own.rows());
    }

    private Tree committedRows(int tableId) {
        State.Table table = newest.tables().get(tableId);
        if (table == null || table.createdIn() > base.version() || overlay.replaces(tableId)) {
            return Tree.BY_ID;
        }
        return base.version() == newest.version() ? table.rows() : base.rows(tableId);
    }
}
