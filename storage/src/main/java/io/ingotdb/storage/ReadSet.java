package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a serializable transaction has read. If all of it is the same in the state that the transaction commits on, it is
 * as if the transaction had run at that moment. States are immutable, so the two are compared and no history is kept.
 */
final class ReadSet {
    /** Past this many rows and ranges, the whole table counts as read. It bounds memory and the time to commit. */
    private static final int MOST_PARTS = 10_000;

    private final State<?> snapshot;
    private final Set<Integer> wholeTables = new HashSet<>();
    private final Map<Integer, List<Part>> parts = new HashMap<>();

    private sealed interface Part {}

    private record Row(long id) implements Part {}

    private record Range(int indexId, KeyRange keys) implements Part {}

    ReadSet(State<?> snapshot) {
        this.snapshot = snapshot;
    }

    static SqlException failure() {
        return new SqlException(
                        SqlState.SERIALIZATION_FAILURE,
                        "could not serialize access due to read/write dependencies among transactions")
                .detail("Another transaction has changed data that this one read.")
                .hint("The transaction might succeed if retried.");
    }

    void addTable(int tableId) {
        wholeTables.add(tableId);
        parts.remove(tableId);
    }

    void addRow(int tableId, long rowId) {
        add(tableId, new Row(rowId));
    }

    void addRange(int tableId, int indexId, KeyRange range) {
        add(tableId, new Range(indexId, range));
    }

    private void add(int tableId, Part part) {
        if (!wholeTables.contains(tableId)) {
            List<Part> ofTable = parts.computeIfAbsent(tableId, id -> new ArrayList<>());
            ofTable.add(part);
            if (ofTable.size() > MOST_PARTS) {
                addTable(tableId);
            }
        }
    }

    boolean hasChangedIn(State<?> newest) {
        return Stream.concat(wholeTables.stream(), parts.keySet().stream()).anyMatch(id -> hasChangedIn(newest, id));
    }

    boolean hasChangedIn(State<?> newest, int tableId) {
        Tree before = snapshot.rows(tableId);
        Tree after = newest.rows(tableId);
        if (before == after || (before.isEmpty() && after.isEmpty())) {
            return false;
        }
        for (Part part : parts.getOrDefault(tableId, List.of())) {
            if ((part instanceof Row row && before.get(row.id()) != after.get(row.id()))
                    || (part instanceof Range range && hasChangedIn(newest, range))) {
                return true;
            }
        }
        return wholeTables.contains(tableId);
    }

    private boolean hasChangedIn(State<?> newest, Range range) {
        if (!new Snapshot(snapshot, newest, Overlay.EMPTY, null).hasIndex(range.indexId())) {
            return true;
        }
        RowCursor before = scan(snapshot, range);
        RowCursor after = scan(newest, range);
        while (before.next()) {
            if (!after.next() || before.row() != after.row()) {
                return true;
            }
        }
        return after.next();
    }

    private static RowCursor scan(State<?> state, Range range) {
        return new Snapshot(state, state, Overlay.EMPTY, null).scanIndex(range.indexId(), range.keys(), false);
    }
}
