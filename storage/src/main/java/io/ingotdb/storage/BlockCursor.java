package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.tree.TreeCursor;
import org.jspecify.annotations.Nullable;

/** Reads a table in blocks of up to 64 rows, whose values can also be had column by column. A set of a block's rows is the bits of a long. */
public final class BlockCursor implements RowCursor {
    private final TreeCursor entries;
    private final Padding padding;

    BlockCursor(TreeCursor entries, Padding padding) {
        this.entries = entries;
        this.padding = padding;
    }
    /** Moves to the next block, and returns the set of all its rows; 0 at the end. */
    public long nextBlock() {
        return entries.nextLeafWhole() ? -1L >>> (Long.SIZE - entries.leafSize()) : 0;
    }
    /** The block's values of one column, which must not be changed. They are gathered once, and kept until one of the rows changes. */
    public @Nullable Object[] column(int position) {
        Object missing = padding.at(position);
        if (missing == null) {
            return entries.leafColumn(position);
        }
        // These are not kept with the leaf, which a copy of the database may pad differently.
        @Nullable Object[] values = new Object[entries.leafSize()];
        for (int i = 0; i < values.length; i++) {
            values[i] = entries.leafItem(i) instanceof Object[] row && position < row.length ? row[position] : missing;
        }
        return values;
    }
    /** Makes a row of the block the current one. */
    public void moveTo(int index) {
        entries.moveInLeaf(index);
    }

    @Override
    public boolean next() {
        return entries.next();
    }

    @Override
    public @Nullable Object[] row() {
        return padding.fill((@Nullable Object[]) requireNonNull(entries.item()));
    }

    @Override
    public long rowId() {
        return entries.id();
    }
}
