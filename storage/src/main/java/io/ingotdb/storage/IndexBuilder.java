package io.ingotdb.storage;

import io.ingotdb.storage.tree.Entries;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the entries of a new index: sorts the keys, and appends them so that every node is full. */
final class IndexBuilder {
    private final IndexLayout layout;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(@Nullable Object key, long rowId) {}

    IndexBuilder(IndexLayout layout, RowCursor rows, Function<@Nullable Object[], @Nullable Object> keyOf) {
        this.layout = layout;
        while (rows.next()) {
            Object key = keyOf.apply(rows.row());
            if (key != IndexLayout.NOT_INDEXED) {
                entries.add(new Entry(key, rows.rowId()));
            }
        }
        // The sort is stable, so equal keys stay in the order of their row ids.
        entries.sort((left, right) -> layout.compare(left.key(), right.key()));
    }

    /** The id of a row whose key must be unique and is not, or {@link Entries#NONE}. */
    long findDuplicate() {
        for (int i = 1; i < entries.size(); i++) {
            Entry previous = entries.get(i - 1);
            if (layout.mustBeUnique(previous.key())
                    && layout.isSameKey(previous.key(), entries.get(i).key())) {
                return previous.rowId();
            }
        }
        return Entries.NONE;
    }

    Tree build() {
        TreeEditor editor = Tree.orderedBy(layout).edit();
        entries.forEach(entry -> editor.put(entry.key(), entry.rowId()));
        return editor.freeze();
    }
}
