package io.ingotdb.system.replication;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.remote.ReplicaIdentity;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's replica identity, which decides what a reader is told of the row that an update or a delete found. */
final class RowIdentity {
    private final Relation table;
    private final boolean full;
    private final List<Integer> columns;

    RowIdentity(Catalog catalog, Relation table) {
        this.table = table;
        full = ReplicaIdentity.isFull(catalog, table);
        columns = ReplicaIdentity.columnsOf(catalog, table);
    }

    /** The old row, NULL outside the identity. Null for an insert, for a table without an identity, and for an update that keeps its key. */
    @Nullable
    Object @Nullable [] oldKey(Event.RowChange change, Environment environment) {
        @Nullable Object[] before = change.before();
        @Nullable Object[] after = change.after();
        if (before == null || full) {
            return before;
        } else if (columns.isEmpty() || (after != null && hasSameKey(before, after, environment))) {
            return null;
        }
        @Nullable Object[] key = new Object[table.columns().size()];
        for (int position : columns) {
            key[position] = before[position];
        }
        return key;
    }

    /** Values that are equal but are written differently, as 1.0 and 1.00 are, count as a change. */
    private boolean hasSameKey(@Nullable Object[] before, @Nullable Object[] after, Environment environment) {
        for (int position : columns) {
            // The columns of a key are never NULL.
            Object old = requireNonNull(before[position]);
            Object now = requireNonNull(after[position]);
            SqlType type = table.column(position).type();
            if (old != now
                    && !(type.equal(old, now) && type.format(old, environment).equals(type.format(now, environment)))) {
                return false;
            }
        }
        return true;
    }
}
