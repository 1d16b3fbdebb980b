package io.ingotdb.storage.durable;

import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.TableChange;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows that the values of a change may refer to, which its writer and its reader must find alike. */
record RelatedRows(DatabaseImage<?> before, Map<Integer, TableChange> changes) {
    RelatedRows(DatabaseImage<?> before, List<TableChange> tables) {
        this(before, tables.stream().collect(Collectors.toMap(TableChange::id, table -> table)));
    }

    /** The row that an entry of an index is for: the one that the change writes, or else the one before it. */
    @Nullable
    Object @Nullable [] ofEntry(int table, long rowId) {
        TableChange change = changes.get(table);
        if (change != null && change.rows().get(rowId) instanceof Object[] written) {
            return written;
        }
        return replaced(table, rowId);
    }

    /** The row as it was before the change. */
    @Nullable
    Object @Nullable [] replaced(int table, long rowId) {
        return (Object[]) before.rows(table).get(rowId);
    }
}
