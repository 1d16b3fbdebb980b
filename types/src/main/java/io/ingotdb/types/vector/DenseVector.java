package io.ingotdb.types.vector;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value of {@code vector} or {@code halfvec}. Its elements are finite, and their array must not be changed. */
public final class DenseVector {
    private final float[] elements;

    public DenseVector(float[] elements) {
        this.elements = elements;
    }

    public float[] elements() {
        return elements;
    }

    public int dimensions() {
        return elements.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DenseVector that && Arrays.equals(elements, that.elements);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(elements);
    }
}
