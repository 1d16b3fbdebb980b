package io.ingotdb.storage.tree;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks a tree in one direction. It starts before its first entry, and moving allocates nothing. */
public final class TreeCursor {
    private final Node[] branches;
    private final int[] positions;
    private final int step;
    private Node leaf;
    private int position;

    @SuppressWarnings("unused") // Writing it keeps the compiler from dropping the reads.
    private int preloaded;

    TreeCursor(Node root, Predicate<@Nullable Object> precedes, boolean backward) {
        int height = 0;
        for (Node node = root; !node.isLeaf(); node = node.child(0)) {
            height++;
        }
        branches = new Node[height];
        positions = new int[height];
        step = backward ? -1 : 1;
        Node node = root;
        for (int level = 0; level < height; level++) {
            branches[level] = node;
            positions[level] = boundary(node, 1, precedes) - 1;
            node = node.child(positions[level]);
        }
        leaf = node;
        position = boundary(node, 0, precedes) - (backward ? 0 : 1);
    }

    private static int boundary(Node node, int from, Predicate<@Nullable Object> precedes) {
        int low = from;
        int high = node.size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (precedes.test(node.items[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Moves to the next entry. Once it has returned false, it always does. */
    public boolean next() {
        int next = position + step;
        if (next >= 0 && next < leaf.size) {
            position = next;
            return true;
        }
        return nextLeaf();
    }

    public @Nullable Object item() {
        return leaf.items[position];
    }

    public long id() {
        return leaf.ids[position];
    }

    private boolean nextLeaf() {
        int level = branches.length - 1;
        while (level >= 0 && positions[level] == (step > 0 ? branches[level].size - 1 : 0)) {
            level--;
        }
        if (level < 0) {
            return false;
        }
        positions[level] += step;
        Node node = branches[level].child(positions[level]);
        for (level++; level < branches.length; level++) {
            branches[level] = node;
            positions[level] = step > 0 ? 0 : node.size - 1;
            node = node.child(positions[level]);
        }
        leaf = node;
        position = step > 0 ? 0 : node.size - 1;
        preload(node);
        return true;
    }
    /** Reads a little of each row of a leaf. The processor fetches them from memory side by side here, whereas the caller would wait for one at a time. */
    private void preload(Node node) {
        int seen = 0;
        for (int i = 0; i < node.size; i++) {
            seen += node.items[i] instanceof Object[] values && values.length > 0 && values[values.length - 1] != null
                    ? 1
                    : 0;
        }
        preloaded = seen;
    }
}
