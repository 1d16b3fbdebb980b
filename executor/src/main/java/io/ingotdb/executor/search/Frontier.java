package io.ingotdb.executor.search;

import java.util.Arrays;

/** The nearest nodes that a search of a graph has met, in order. A node and its distance are one long, which sorts by the distance. */
final class Frontier {
    private final long[] nodes;
    private final boolean[] explored;
    private int size;

    /** All before this place are explored. */
    private int firstUnexplored;

    Frontier(int capacity) {
        nodes = new long[capacity];
        explored = new boolean[capacity];
    }

    static long pack(float distance, int node) {
        int bits = Float.floatToIntBits(distance);
        int inOrder = bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
        return ((long) inOrder << Integer.SIZE) | node;
    }

    static int nodeOf(long packed) {
        return (int) packed;
    }

    /** Another node at the same distance. */
    static long withNode(long packed, int node) {
        return (packed >> Integer.SIZE << Integer.SIZE) | node;
    }

    /** Takes a node that has not been offered before, in place of the farthest if there is no room. */
    void offer(long packed) {
        if (size == nodes.length && packed >= nodes[size - 1]) {
            return;
        }
        int place = -Arrays.binarySearch(nodes, 0, size, packed) - 1;
        size = Math.min(nodes.length, size + 1);
        System.arraycopy(nodes, place, nodes, place + 1, size - place - 1);
        System.arraycopy(explored, place, explored, place + 1, size - place - 1);
        nodes[place] = packed;
        explored[place] = false;
        firstUnexplored = Math.min(firstUnexplored, place);
    }

    /** The nearest node that has not been taken yet, or -1. */
    int takeUnexplored() {
        while (firstUnexplored < size && explored[firstUnexplored]) {
            firstUnexplored++;
        }
        if (firstUnexplored == size) {
            return -1;
        }
        explored[firstUnexplored] = true;
        return nodeOf(nodes[firstUnexplored]);
    }

    long[] nearestFirst() {
        return Arrays.copyOf(nodes, size);
    }
}
