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

    /** For a cursor that goes forward from the start: moves to the first entry of the first leaf, and after that of the next. */
    public boolean nextLeafWhole() {
        return position < 0 ? next() : nextLeaf();
    }

    public int leafSize() {
        return leaf.size;
    }

    public void moveInLeaf(int index) {
        position = index;
    }
    /** The element at a position of each item of the leaf, where the items are arrays. */
    public @Nullable Object[] leafColumn(int element) {
        return leaf.column(element);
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

    public long stamp() {
        return leaf.stamp(position);
    }

    public @Nullable Object leafItem(int index) {
        return leaf.items[index];
    }

    /** Makes two forward cursors that are at the same id go on after the largest node that both are in. */
    void skipSharedWith(TreeCursor other) {
        if (leaf != other.leaf) {
            return;
        }
        position = leaf.size - 1;
        other.position = position;
        int mine = branches.length - 1;
        int theirs = other.branches.length - 1;
        for (; mine >= 0 && theirs >= 0 && branches[mine] == other.branches[theirs]; mine--, theirs--) {
            positions[mine] = branches[mine].size - 1;
            other.positions[theirs] = positions[mine];
        }
    }
}
