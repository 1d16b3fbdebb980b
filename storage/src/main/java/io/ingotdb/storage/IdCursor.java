package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** The rows with given ids, less those that the view does not have. */
final class IdCursor implements RowCursor {
    private final TableView table;
    private final PrimitiveIterator.OfLong ids;
    private @Nullable Object @Nullable [] row;
    private long id;

    IdCursor(TableView table, PrimitiveIterator.OfLong ids) {
        this.table = table;
        this.ids = ids;
    }

    @Override
    public boolean next() {
        row = null;
        while (row == null && ids.hasNext()) {
            id = ids.nextLong();
            row = table.row(id);
        }
        return row != null;
    }

    @Override
    public @Nullable Object[] row() {
        return requireNonNull(row);
    }

    @Override
    public long rowId() {
        return id;
    }
}
