package io.ingotdb.executor.frame;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A hash table of rows that begin with their keys. Rows are numbered in the order in which they were added. */
public final class RowTable {
    public static final int NONE = -1;

    private static final int INITIAL_CAPACITY = 8;

    private final KeyShape shape;
    private @Nullable Object[][] rows = new Object[INITIAL_CAPACITY][];
    private int[] hashes = new int[INITIAL_CAPACITY];

    /** Row numbers plus one, so that a new array is all ends of chains. */
    private int[] heads = new int[INITIAL_CAPACITY * 2];

    private int[] links = new int[INITIAL_CAPACITY];
    private int size;

    public RowTable(KeyShape shape) {
        this.shape = shape;
    }

    public int size() {
        return size;
    }

    public @Nullable Object[] row(int number) {
        return rows[number];
    }

    /** Adds a row that can be found at once. */
    public void add(@Nullable Object[] row) {
        append(row);
        if (size * 2 > heads.length) {
            index();
        } else {
            link(size - 1);
        }
    }

    /** Adds a row with a copy of the key, unless there is one. Returns whether it did. */
    public boolean addIfAbsent(@Nullable Object[] key) {
        boolean absent = find(key) == NONE;
        if (absent) {
            add(key.clone());
        }
        return absent;
    }

    /** Adds a row that can be found after {@link #index}. */
    public void append(@Nullable Object[] row) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, size * 2);
            hashes = Arrays.copyOf(hashes, size * 2);
            links = Arrays.copyOf(links, size * 2);
        }
        hashes[size] = shape.hash(row);
        rows[size++] = row;
    }

    /** Links all rows, so that those with equal keys are found in the order of their numbers. */
    public void index() {
        heads = new int[rows.length * 2];
        for (int number = size - 1; number >= 0; number--) {
            link(number);
        }
    }

    public int find(@Nullable Object[] key) {
        int hash = shape.hash(key);
        return search(heads[hash & (heads.length - 1)] - 1, hash, key);
    }

    /** The next row with the same key as a found one. */
    public int findNext(int found) {
        return search(links[found] - 1, hashes[found], rows[found]);
    }

    private int search(int first, int hash, @Nullable Object[] key) {
        int number = first;
        while (number != NONE
                && (hashes[number] != hash || !(shape.isDecisive(hash) || shape.equal(rows[number], key)))) {
            number = links[number] - 1;
        }
        return number;
    }

    private void link(int number) {
        int bucket = hashes[number] & (heads.length - 1);
        links[number] = heads[bucket];
        heads[bucket] = number + 1;
    }
}
