package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.tree.TreeCursor;
import org.jspecify.annotations.Nullable;

/** The rows of a table in the order of their ids. */
final class TableCursor implements RowCursor {
    private static final int FEWEST_IN_BLOCKS = 1000;

    private final TableView table;
    private final MergedCursor entries;

    TableCursor(TableView table) {
        TreeCursor own = table.own().isEmpty() ? null : table.own().cursor();
        entries = new MergedCursor(table.committed().cursor(), own, null, false);
        this.table = table;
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
        return table.padding().fill((@Nullable Object[]) requireNonNull(entries.item()));
    }

    @Override
    public long rowId() {
        return entries.id();
    }

    @Override
    public @Nullable BlockCursor inBlocks() {
        return table.own().isEmpty() && table.committed().size() >= FEWEST_IN_BLOCKS
                ? new BlockCursor(table.committed().cursor(), table.padding())
                : null;
    }
}
