package io.ingotdb.executor.search;

import io.ingotdb.storage.RowIds;
import java.util.Arrays;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Boxes with the ids of their rows, in a balanced binary tree whose nodes have the box around all below them. The entries are
 * halved at the median of each end of each axis in turn. The tree needs no pointers: node {@code n} has the children
 * {@code 2n} and {@code 2n + 1}, which have the two halves of its entries.
 */
final class BoxTree implements Layers.Layer<BoxTree> {
    private static final int LEAF_SIZE = 16;

    /** How many numbers a box takes. */
    private final int width;

    private final double[] boxes;
    private final long[] ids;
    private final double[] nodes;

    /** Rearranges the arrays, and keeps them. */
    private BoxTree(int width, double[] boxes, long[] ids) {
        this.width = width;
        this.boxes = boxes;
        this.ids = ids;
        int leaves = 1;
        while ((long) leaves * LEAF_SIZE < ids.length) {
            leaves *= 2;
        }
        nodes = new double[2 * leaves * width];
        arrange(1, 0, ids.length, 0);
    }

    static final class Builder {
        private final int width;
        private double[] boxes;
        private long[] ids = new long[1];
        private int size;

        Builder(int dimensions) {
            width = 2 * dimensions;
            boxes = new double[width];
        }

        void add(Extent box, long id) {
            if (size == ids.length) {
                ids = Arrays.copyOf(ids, 2 * size);
                boxes = Arrays.copyOf(boxes, 2 * size * width);
            }
            System.arraycopy(box.ends, 0, boxes, size * width, width);
            ids[size++] = id;
        }

        BoxTree build() {
            return new BoxTree(width, Arrays.copyOf(boxes, size * width), Arrays.copyOf(ids, size));
        }
    }

    /** A node with its entries, or with node 0 one entry, and how near to some origin anything in it can be. */
    record Branch(BoxTree tree, int node, int from, int to, double distance) {
        boolean isEntry() {
            return node == 0;
        }

        long rowId() {
            return tree.ids[from];
        }

        void addChildren(Extent origin, Collection<Branch> queue) {
            if (to - from > LEAF_SIZE) {
                int middle = (from + to) >>> 1;
                queue.add(child(origin, 2 * node, from, middle));
                queue.add(child(origin, 2 * node + 1, middle, to));
                return;
            }
            for (int i = from; i < to; i++) {
                queue.add(new Branch(tree, 0, i, i + 1, origin.distanceTo(tree.boxes, i * tree.width)));
            }
        }

        private Branch child(Extent origin, int child, int first, int end) {
            return new Branch(tree, child, first, end, origin.distanceTo(tree.nodes, child * tree.width));
        }
    }

    Branch root() {
        return new Branch(this, 1, 0, size(), 0);
    }

    @Override
    public int size() {
        return ids.length;
    }

    @Override
    public BoxTree mergedWith(BoxTree other) {
        double[] allBoxes = Arrays.copyOf(boxes, boxes.length + other.boxes.length);
        System.arraycopy(other.boxes, 0, allBoxes, boxes.length, other.boxes.length);
        long[] allIds = Arrays.copyOf(ids, size() + other.size());
        System.arraycopy(other.ids, 0, allIds, size(), other.size());
        return new BoxTree(width, allBoxes, allIds);
    }

    /** Adds the rows whose boxes touch a window. */
    void search(Extent window, RowIds found) {
        search(window, 1, 0, size(), found);
    }

    private void search(Extent window, int node, int from, int to, RowIds found) {
        if (!window.touches(nodes, node * width)) {
            return;
        }
        if (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            search(window, 2 * node, from, middle, found);
            search(window, 2 * node + 1, middle, to, found);
            return;
        }
        for (int i = from; i < to; i++) {
            if (window.touches(boxes, i * width)) {
                found.add(ids[i]);
            }
        }
    }

    private void arrange(int node, int from, int to, int firstEnd) {
        Arrays.fill(nodes, node * width, node * width + width / 2, Double.POSITIVE_INFINITY);
        Arrays.fill(nodes, node * width + width / 2, (node + 1) * width, Double.NEGATIVE_INFINITY);
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                widen(node, boxes, i);
            }
            return;
        }
        int end = firstEnd;
        for (int tried = 1; tried < width && isConstant(end, from, to); tried++) {
            end = (end + 1) % width;
        }
        int middle = (from + to) >>> 1;
        select(end, from, to - 1, middle);
        arrange(2 * node, from, middle, (end + 1) % width);
        arrange(2 * node + 1, middle, to, (end + 1) % width);
        widen(node, nodes, 2 * node);
        widen(node, nodes, 2 * node + 1);
    }

    private void widen(int node, double[] source, int box) {
        for (int end = 0; end < width; end++) {
            double own = nodes[node * width + end];
            double other = source[box * width + end];
            nodes[node * width + end] = end < width / 2 ? Math.min(own, other) : Math.max(own, other);
        }
    }

    private boolean isConstant(int end, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (boxes[i * width + end] != boxes[from * width + end]) {
                return false;
            }
        }
        return true;
    }

    /** Hoare's selection: leaves no greater end before the wanted place, and no less after it. */
    private void select(int end, int first, int last, int wanted) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = boxes[ThreadLocalRandom.current().nextInt(low, high + 1) * width + end];
            int left = low;
            int right = high;
            while (left <= right) {
                while (boxes[left * width + end] < pivot) {
                    left++;
                }
                while (boxes[right * width + end] > pivot) {
                    right--;
                }
                if (left <= right) {
                    swap(left++, right--);
                }
            }
            if (right < wanted) {
                low = left;
            }
            if (wanted < left) {
                high = right;
            }
        }
    }

    private void swap(int first, int second) {
        long id = ids[first];
        ids[first] = ids[second];
        ids[second] = id;
        for (int end = 0; end < width; end++) {
            double value = boxes[first * width + end];
            boxes[first * width + end] = boxes[second * width + end];
            boxes[second * width + end] = value;
        }
    }
}
