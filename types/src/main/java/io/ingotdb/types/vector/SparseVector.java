package io.ingotdb.types.vector;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value of {@code sparsevec}: its elements that are not zero, with their indexes from 0 in ascending order. The arrays must not be changed. */
public final class SparseVector {
    private final int dimensions;
    private final int[] indexes;
    private final float[] values;

    public SparseVector(int dimensions, int[] indexes, float[] values) {
        this.dimensions = dimensions;
        this.indexes = indexes;
        this.values = values;
    }

    /** Leaves out the entries whose values are zero. */
    public static SparseVector withoutZeros(int dimensions, int[] indexes, float[] values) {
        int[] kept =
                IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray();
        SparseVector vector = new SparseVector(dimensions, new int[kept.length], new float[kept.length]);
        for (int i = 0; i < kept.length; i++) {
            vector.indexes[i] = indexes[kept[i]];
            vector.values[i] = values[kept[i]];
        }
        return vector;
    }

    public int dimensions() {
        return dimensions;
    }

    public int[] indexes() {
        return indexes;
    }

    public float[] values() {
        return values;
    }

    /** The elements of this vector and then those of the other, at the indexes where either has one. */
    public float[][] alignedWith(SparseVector other) {
        float[] these = new float[indexes.length + other.indexes.length];
        float[] those = new float[these.length];
        int count = 0;
        for (int i = 0, j = 0; i < indexes.length || j < other.indexes.length; count++) {
            int here = i < indexes.length ? indexes[i] : Integer.MAX_VALUE;
            int there = j < other.indexes.length ? other.indexes[j] : Integer.MAX_VALUE;
            if (here <= there) {
                these[count] = values[i++];
            }
            if (there <= here) {
                those[count] = other.values[j++];
            }
        }
        return new float[][] {Arrays.copyOf(these, count), Arrays.copyOf(those, count)};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseVector that
                && dimensions == that.dimensions
                && Arrays.equals(indexes, that.indexes)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(indexes) + Arrays.hashCode(values);
    }
}
