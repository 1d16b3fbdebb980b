package io.ingotdb.storage.tree;

import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks a tree in one direction. It starts before its first entry, and moving allocates nothing. */
public final class TreeCursor {
    private final Node[] branches;
    private final int[] positions;
    private final int step;
    private Node leaf;
    private int position;

    TreeCursor(Node root, Predicate<@Nullable Object> precedes, OptionalInt near, boolean backward) {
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
            positions[level] = boundary(node, 1, precedes, near) - 1;
            node = node.child(positions[level]);
        }
        leaf = node;
        position = boundary(node, 0, precedes, near) - (backward ? 0 : 1);
    }

    private static int boundary(Node node, int from, Predicate<@Nullable Object> precedes, OptionalInt near) {
        int low = from;
        int high = node.size;
        if (near.isPresent()) {
            int[] leading = node.leadingNumbers();
            int number = near.getAsInt();
            while (low < high && leading[low] < number) {
                low++;
            }
            high = low;
            while (high < node.size && leading[high] == number) {
                high++;
            }
        }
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

    /** Moves forward over as many entries as the arrays hold, or as are left, and returns how many it has put in them. */
    public int take(@Nullable Object[] items, long[] ids) {
        int count = 0;
        while (count < ids.length && next()) {
            int length = Math.min(ids.length - count, leaf.size - position);
            System.arraycopy(leaf.items, position, items, count, length);
            System.arraycopy(leaf.ids, position, ids, count, length);
            count += length;
            position += length - 1;
        }
        return count;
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
        return true;
    }
}
