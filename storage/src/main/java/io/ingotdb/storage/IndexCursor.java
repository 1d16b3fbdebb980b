package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.serial.RangeRead;
import io.ingotdb.storage.serial.SerialTransaction;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeCursor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of a range of an index. A row is only fetched when it is asked for. */
final class IndexCursor implements RowCursor {
    private final TableView table;
    private final IndexLayout layout;
    private final Tree removed;
    private final KeyRange range;
    private final boolean backward;
    private final MergedCursor entries;

    // Set under SERIALIZABLE.
    private @Nullable SerialTransaction reader;
    private @Nullable RangeRead read;

    IndexCursor(
            TableView table,
            IndexLayout layout,
            Tree committed,
            @Nullable IndexChange own,
            KeyRange range,
            boolean backward) {
        this.table = table;
        this.layout = layout;
        this.range = range;
        this.backward = backward;
        removed = own == null ? Tree.BY_ID : own.removed();
        Predicate<@Nullable Object> precedes =
                backward ? key -> !range.endsBefore(layout, key) : key -> range.startsAfter(layout, key);
        TreeCursor added =
                own == null || own.added().isEmpty() ? null : own.added().cursor(precedes, backward);
        entries = new MergedCursor(
                committed.cursor(precedes, range.leadingNumber(layout, backward), backward), added, layout, backward);
    }

    /** Makes it tell a serializable transaction how far it has read. */
    IndexCursor reportingTo(SerialTransaction transaction, int tableId, int indexId) {
        reader = transaction;
        read = new RangeRead(
                tableId, indexId, key -> range.contains(layout, key), backward ? layout.reversed() : layout);
        transaction.beginRange(read);
        return this;
    }

    @Override
    public boolean next() {
        boolean found = advance();
        if (reader != null && found) {
            reader.readEntry(
                    requireNonNull(read),
                    entries.item(),
                    entries.id(),
                    table.committed().stamp(entries.id()));
        } else if (reader != null) {
            reader.finishRange(requireNonNull(read));
        }
        return found;
    }

    private boolean advance() {
        while (entries.next()) {
            Object key = entries.item();
            if (backward ? range.startsAfter(layout, key) : range.endsBefore(layout, key)) {
                return false;
            }
            if (removed.isEmpty() || entries.isOwn() || !removed.contains(key, entries.id())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable Object[] row() {
        return requireNonNull(table.row(entries.id()), "an index entry has no row");
    }

    @Override
    public long rowId() {
        return entries.id();
    }
}
