package io.ingotdb.storage.tree;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The look-ups that a tree and its editor share. None of them allocates. */
public abstract sealed class Entries permits Tree, TreeEditor {
    /** What {@link #nextId} returns when there is no such entry. The ids of an index are never negative. */
    public static final long NONE = -1;

    private static final long PAST_END = -2;

    final @Nullable Comparator<@Nullable Object> order;

    Entries(@Nullable Comparator<@Nullable Object> order) {
        this.order = order;
    }

    abstract Node root();

    public abstract long size();

    public final boolean isEmpty() {
        return size() == 0;
    }

    /** The item with the id, in a tree ordered by id. */
    public final @Nullable Object get(long id) {
        Node leaf = leafFor(null, id);
        int position = leaf.search(null, null, id);
        return position < 0 ? null : leaf.items[position];
    }

    /** The stamp of the entry with the id, in a tree ordered by id; 0 if there is none. */
    public final long stamp(long id) {
        Node leaf = leafFor(null, id);
        int position = leaf.search(null, null, id);
        return position < 0 ? 0 : leaf.stamp(position);
    }

    public final boolean contains(@Nullable Object item, long id) {
        return leafFor(item, id).search(order, item, id) >= 0;
    }

    /** The least id above {@code after} among the entries whose item equals the key, in a tree ordered by item. */
    public final long nextId(@Nullable Object key, long after) {
        return followsLast(key, after + 1) ? NONE : Math.max(NONE, firstIdFrom(root(), key, after + 1));
    }

    /** Keys mostly arrive in ascending order, and this spares them any search. */
    final boolean followsLast(@Nullable Object item, long id) {
        Node node = root();
        while (!node.isLeaf()) {
            node = node.child(node.size - 1);
        }
        return node.size == 0 || node.compare(order, node.size - 1, item, id) < 0;
    }

    private long firstIdFrom(Node node, @Nullable Object key, long from) {
        if (node.isLeaf()) {
            int found = node.search(order, key, from);
            int position = found >= 0 ? found : -found - 1;
            if (position == node.size) {
                return PAST_END;
            }
            return requireNonNull(order).compare(node.items[position], key) == 0 ? node.ids[position] : NONE;
        }
        int position = node.route(order, key, from);
        long id = firstIdFrom(node.child(position), key, from);
        return id == PAST_END && position + 1 < node.size ? firstIdFrom(node.child(position + 1), key, from) : id;
    }

    private Node leafFor(@Nullable Object item, long id) {
        Node node = root();
        while (!node.isLeaf()) {
            node = node.child(node.route(order, item, id));
        }
        return node;
    }
}
