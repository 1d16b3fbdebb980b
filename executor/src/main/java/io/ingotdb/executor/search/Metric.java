package io.ingotdb.executor.search;

import io.ingotdb.catalog.index.SearchKind;
import io.ingotdb.types.string.BitString;
import io.ingotdb.types.vector.DenseVector;
import io.ingotdb.types.vector.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * How a graph compares vectors. It need only rank neighbours about as SQL's operator does, so it leaves out square roots, and
 * compares long vectors by a byte for each element, which takes a quarter of the memory traffic.
 */
record Metric(SearchKind kind) implements KeyScheme {
    /** With fewer elements the errors of rounding would not average out. */
    private static final int FEWEST_ROUNDED = 64;

    /** A vector in the form in which it is compared. */
    sealed interface Location {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Exact(float[] elements) implements Location {}

    /** Four signed bytes in each int, which are multiples of the scale. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Rounded(int[] packed, float scale, float squaredLength) implements Location {}

    private record Sparse(SparseVector vector, float scale) implements Location {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Bits(long[] words) implements Location {}

    static int dimensions(Object vector) {
        if (vector instanceof DenseVector dense) {
            return dense.dimensions();
        }
        return vector instanceof SparseVector sparse
                ? sparse.dimensions()
                : ((BitString) vector).digits().length();
    }

    /**
     * Null for a vector that has no distance from any other: one of zeros has no angle.
     *
     * @param centre any one vector of the graph. Euclidean distances are the same from there, and round better.
     */
    @Nullable
    Location locate(Object vector, Object centre) {
        if (vector instanceof BitString bits) {
            return bits(bits.digits());
        }
        float[] elements = vector instanceof SparseVector sparse ? sparse.values() : ((DenseVector) vector).elements();
        double length = 0;
        for (int i = 0; kind == SearchKind.COSINE && i < elements.length; i++) {
            length += (double) elements[i] * elements[i];
        }
        if (kind == SearchKind.COSINE && length == 0) {
            return null;
        }
        float scale = kind == SearchKind.COSINE ? (float) (1 / Math.sqrt(length)) : 1;
        if (vector instanceof SparseVector sparse) {
            return new Sparse(sparse, scale);
        }
        float[] moved = new float[elements.length];
        float[] origin = kind == SearchKind.EUCLIDEAN ? ((DenseVector) centre).elements() : moved;
        for (int i = 0; i < moved.length; i++) {
            moved[i] = elements[i] * scale - origin[i];
        }
        return moved.length < FEWEST_ROUNDED || kind == SearchKind.TAXICAB ? new Exact(moved) : rounded(moved);
    }

    float distance(Location left, Location right) {
        if (left instanceof Rounded a && right instanceof Rounded b) {
            float product = product(a.packed, b.packed) * a.scale * b.scale;
            return kind == SearchKind.INNER_PRODUCT ? -product : a.squaredLength + b.squaredLength - 2 * product;
        } else if (left instanceof Exact a && right instanceof Exact b) {
            return distance(a.elements, b.elements, 1);
        } else if (left instanceof Sparse a && right instanceof Sparse b) {
            float[][] pair = a.vector.alignedWith(b.vector);
            return distance(pair[0], pair[1], a.scale * b.scale);
        }
        return distance(((Bits) left).words, ((Bits) right).words);
    }

    private float distance(float[] a, float[] b, float scale) {
        float sum = 0;
        if (kind == SearchKind.EUCLIDEAN || kind == SearchKind.TAXICAB) {
            for (int i = 0; i < a.length; i++) {
                float difference = a[i] - b[i];
                sum += kind == SearchKind.EUCLIDEAN ? difference * difference : Math.abs(difference);
            }
            return sum;
        }
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return -sum * scale;
    }

    private float distance(long[] a, long[] b) {
        int different = 0;
        int either = 0;
        for (int i = 0; i < a.length; i++) {
            different += Long.bitCount(a[i] ^ b[i]);
            either += Long.bitCount(a[i] | b[i]);
        }
        if (kind == SearchKind.HAMMING) {
            return different;
        }
        return either == 0 ? 1 : different / (float) either;
    }

    /** Java 17 turns a sum of ints into vector instructions, and a sum of floats or bytes it does not. */
    private static int product(int[] a, int[] b) {
        int sum = 0;
        for (int i = 0; i < a.length; i++) {
            int x = a[i];
            int y = b[i];
            sum += (x >> 24) * (y >> 24)
                    + (x << 8 >> 24) * (y << 8 >> 24)
                    + (x << 16 >> 24) * (y << 16 >> 24)
                    + (x << 24 >> 24) * (y << 24 >> 24);
        }
        return sum;
    }

    private static Rounded rounded(float[] elements) {
        float largest = Float.MIN_NORMAL;
        for (float element : elements) {
            largest = Math.max(largest, Math.abs(element));
        }
        float scale = largest / Byte.MAX_VALUE;
        int[] packed = new int[(elements.length + Integer.BYTES - 1) / Integer.BYTES];
        for (int i = 0; i < elements.length; i++) {
            packed[i / Integer.BYTES] |= (Math.round(elements[i] / scale) & 0xFF) << (Byte.SIZE * (i % Integer.BYTES));
        }
        return new Rounded(packed, scale, product(packed, packed) * scale * scale);
    }

    private static Bits bits(String digits) {
        long[] words = new long[(digits.length() + Long.SIZE - 1) / Long.SIZE];
        for (int i = 0; i < digits.length(); i++) {
            words[i / Long.SIZE] |= (digits.charAt(i) - (long) '0') << (i % Long.SIZE);
        }
        return new Bits(words);
    }
}
