package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeCursor;
import io.ingotdb.storage.tree.TreeEditor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable map from the id of a table, index or sequence. */
final class IdMap<V> {
    private final Tree tree;

    IdMap() {
        this(Tree.BY_ID);
    }

    private IdMap(Tree tree) {
        this.tree = tree;
    }

    @SuppressWarnings("unchecked") // Only a V is ever put.
    @Nullable
    V get(int id) {
        return tree.isEmpty() ? null : (V) tree.get(id);
    }

    /** This map with the value, or without the id if the value is null. */
    IdMap<V> with(int id, @Nullable V value) {
        TreeEditor editor = tree.edit();
        if (value == null) {
            editor.remove(null, id);
        } else {
            editor.put(value, id);
        }
        return new IdMap<>(editor.freeze());
    }

    /** The values in the order of their ids. */
    @SuppressWarnings("unchecked") // Only a V is ever put.
    List<V> values() {
        if (tree.isEmpty()) {
            return List.of();
        }
        List<V> values = new ArrayList<>((int) tree.size());
        for (TreeCursor cursor = tree.cursor(); cursor.next(); ) {
            values.add((V) requireNonNull(cursor.item()));
        }
        return values;
    }
}
