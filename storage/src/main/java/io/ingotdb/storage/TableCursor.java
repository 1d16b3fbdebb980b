package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.tree.TreeCursor;
import org.jspecify.annotations.Nullable;

/** The rows of a table in the order of their ids. */
final class TableCursor implements RowCursor {
    private final MergedCursor entries;
    /** The committed rows, if the transaction has none of its own. */
    private final @Nullable TreeCursor unchanged;

    TableCursor(TableView table) {
        TreeCursor own = table.own().isEmpty() ? null : table.own().cursor();
        TreeCursor committed = table.committed().cursor();
        entries = new MergedCursor(committed, own, null, false);
        unchanged = own == null ? committed : null;
    }

    @Override
    public boolean next() {
        while (entries.next()) {
            if (entries.item() != TableChange.DELETED) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable Object[] row() {
        return (@Nullable Object[]) requireNonNull(entries.item());
    }

    @Override
    public long rowId() {
        return entries.id();
    }

    @Override
    public int take(@Nullable Object[][] rows, long[] ids) {
        return unchanged == null ? RowCursor.super.take(rows, ids) : unchanged.take(rows, ids);
    }
}
