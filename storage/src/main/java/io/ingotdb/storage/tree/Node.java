package io.ingotdb.storage.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A leaf, or a branch whose entry {@code i} is a lower bound of child {@code i}. A branch never reads its entry 0.
 *
 * <p>Only the editor whose token is {@link #owner} changes a node, and only until it freezes.
 */
final class Node {
    static final int CAPACITY = 64;
    static final Node EMPTY = new Node(new Object(), new long[0], new Object[0], null, 0);

    private static final int SMALLEST_CAPACITY = 4;

    final Object owner;
    long[] ids;

    @Nullable
    Object[] items;

    Node @Nullable [] children;
    int size;

    /** The stamp of every entry, while {@link #stamps} is null. Rows that were loaded together pay nothing for theirs. */
    private long commonStamp;

    private long @Nullable [] stamps;

    /** Whether the arrays that only a change of shape writes to still belong to the node this one was copied from. */
    private boolean borrowsKeys;
    /** What {@link #leadingNumbers} gave, until the keys change. */
    private volatile int @Nullable [] leadingNumbers;
    /** What {@link #column} gave, by position. The array is replaced and never changed. */
    private volatile @Nullable Object @Nullable [] @Nullable [] columns;

    private Node(Object owner, long[] ids, @Nullable Object[] items, Node @Nullable [] children, int size) {
        this.owner = owner;
        this.ids = ids;
        this.items = items;
        this.children = children;
        this.size = size;
    }

    static Node allocate(Object owner, boolean leaf, int capacity) {
        return new Node(owner, new long[capacity], new Object[capacity], leaf ? null : new Node[capacity], 0);
    }

    boolean isLeaf() {
        return children == null;
    }

    Node child(int position) {
        return requireNonNull(children)[position];
    }

    /** This node if the token owns it, and otherwise a copy whose items (leaf) or children (branch) may be replaced. */
    Node ownedBy(Object token) {
        if (owner == token) {
            return this;
        }
        Node copy = children == null
                ? new Node(token, ids, items.clone(), null, size)
                : new Node(token, ids, items, children.clone(), size);
        copy.borrowsKeys = true;
        copy.commonStamp = commonStamp;
        copy.stamps = stamps == null ? null : stamps.clone();
        if (leadingNumbers != null) {
            copy.leadingNumbers = leadingNumbers;
        }
        return copy;
    }

    long stamp(int position) {
        return stamps == null ? commonStamp : stamps[position];
    }

    void setStamp(int position, long stamp) {
        if (stamps == null && (size == 1 || stamp == commonStamp)) {
            commonStamp = stamp;
        } else {
            separateStamps()[position] = stamp;
        }
    }

    private long[] separateStamps() {
        if (stamps == null) {
            stamps = new long[ids.length];
            Arrays.fill(stamps, commonStamp);
        }
        return stamps;
    }

    Node ownedChild(int position) {
        Node[] slots = requireNonNull(children);
        Node child = slots[position];
        if (child.owner != owner) {
            child = child.ownedBy(owner);
            slots[position] = child;
        }
        return child;
    }

    /** The position of the entry, or {@code -(insertion point) - 1}. */
    int search(@Nullable Comparator<@Nullable Object> order, @Nullable Object item, long id) {
        int low = isLeaf() ? 0 : 1;
        if (order == null) {
            return searchById(low, id);
        }
        int high = size - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int comparison = compare(order, middle, item, id);
            if (comparison < 0) {
                low = middle + 1;
            } else if (comparison > 0) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return -low - 1;
    }

    /** Row ids are mostly consecutive, so the place of one can be computed. A binary search is for when that misses. */
    private int searchById(int low, long id) {
        if (size == 0) {
            return -1;
        }
        int guess = isLeaf() ? (int) (id - ids[0]) : guessChild(id);
        if (guess >= low && guess < size) {
            if (ids[guess] == id) {
                return guess;
            } else if (ids[guess] < id && (guess + 1 == size || id < ids[guess + 1])) {
                return -guess - 2;
            }
        }
        return Arrays.binarySearch(ids, low, size, id);
    }

    /** Where an id would be if all children held equally many. */
    private int guessChild(long id) {
        return size < 3 ? -1 : (int) Math.min(size - 1, 1 + (id - ids[1]) / (ids[2] - ids[1]));
    }

    int compare(@Nullable Comparator<@Nullable Object> order, int position, @Nullable Object item, long id) {
        int comparison = order == null ? 0 : order.compare(items[position], item);
        return comparison != 0 ? comparison : Long.compare(ids[position], id);
    }

    /** The position of the child that holds, or would hold, the entry. */
    int route(@Nullable Comparator<@Nullable Object> order, @Nullable Object item, long id) {
        int found = search(order, item, id);
        return found >= 0 ? found : -found - 2;
    }

    void insert(int position, @Nullable Object item, long id, long stamp, @Nullable Node child) {
        if (size == ids.length) {
            resize(Math.min(CAPACITY, Math.max(SMALLEST_CAPACITY, size + size / 2)));
        } else {
            ownKeys();
        }
        copyEntries(position, this, position + 1, size - position);
        items[position] = item;
        ids[position] = id;
        if (children != null) {
            children[position] = requireNonNull(child);
        }
        size++;
        setStamp(position, stamp);
    }

    void remove(int position) {
        ownKeys();
        size--;
        copyEntries(position + 1, this, position, size - position);
        items[size] = null;
        if (children != null) {
            children[size] = EMPTY;
        }
    }

    /** Moves the upper half into a new node. */
    Node split() {
        int kept = size / 2;
        Node right = allocate(owner, isLeaf(), size - kept + SMALLEST_CAPACITY);
        right.size = size - kept;
        right.commonStamp = commonStamp;
        copyEntries(kept, right, 0, right.size);
        size = kept;
        resize(kept + SMALLEST_CAPACITY);
        return right;
    }

    /** Merges the child after the position into the child at it. */
    void mergeChildren(int position) {
        Node left = ownedChild(position);
        Node right = child(position + 1);
        left.resize(left.size + right.size);
        right.copyEntries(0, left, left.size, right.size);
        if (!left.isLeaf()) {
            left.items[left.size] = items[position + 1];
            left.ids[left.size] = ids[position + 1];
        }
        left.size += right.size;
        remove(position + 1);
    }

    /** For each item of a frozen node, the integer that it is or starts with, or the nearest int. A null is the greatest. */
    int[] leadingNumbers() {
        int[] numbers = leadingNumbers;
        if (numbers == null) {
            numbers = new int[size];
            for (int i = 0; i < size; i++) {
                Object first = items[i] instanceof Object[] values ? values[0] : items[i];
                numbers[i] = first instanceof Number number
                        ? (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number.longValue()))
                        : Integer.MAX_VALUE;
            }
            leadingNumbers = numbers;
        }
        return numbers;
    }

    /** For each array in a frozen leaf, its element at the position; null if it is too short. */
    @Nullable
    Object[] column(int position) {
        @Nullable Object[] @Nullable [] known = columns;
        @Nullable Object[] column = known != null && position < known.length ? known[position] : null;
        if (column == null) {
            column = new Object[size];
            for (int i = 0; i < size; i++) {
                column[i] = items[i] instanceof Object[] row && position < row.length ? row[position] : null;
            }
            @Nullable
            Object[] @Nullable [] more = known == null
                    ? new Object[position + 1][]
                    : Arrays.copyOf(known, Math.max(known.length, position + 1));
            more[position] = column;
            columns = more;
        }
        return column;
    }

    private void forgetLeadingNumbers() {
        if (leadingNumbers != null) {
            leadingNumbers = null;
        }
    }

    private void ownKeys() {
        forgetLeadingNumbers();
        if (borrowsKeys) {
            ids = ids.clone();
            if (!isLeaf()) {
                items = items.clone();
            }
            borrowsKeys = false;
        }
    }

    private void resize(int capacity) {
        forgetLeadingNumbers();
        Node resized = allocate(owner, isLeaf(), capacity);
        resized.commonStamp = commonStamp;
        copyEntries(0, resized, 0, size);
        stamps = resized.stamps;
        ids = resized.ids;
        items = resized.items;
        children = resized.children;
        borrowsKeys = false;
    }

    private void copyEntries(int from, Node target, int to, int count) {
        if (count > 0) {
            System.arraycopy(ids, from, target.ids, to, count);
            System.arraycopy(items, from, target.items, to, count);
            if (stamps != null) {
                System.arraycopy(stamps, from, target.separateStamps(), to, count);
            } else if (target.stamps != null || target.commonStamp != commonStamp) {
                Arrays.fill(target.separateStamps(), to, to + count, commonStamp);
            }
            if (children != null) {
                System.arraycopy(children, from, requireNonNull(target.children), to, count);
            }
        }
    }
}
