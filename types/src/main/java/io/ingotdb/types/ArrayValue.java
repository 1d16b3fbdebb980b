package io.ingotdb.types;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An array of up to six dimensions, with its elements in row-major order. Its Java arrays must not be changed. */
public final class ArrayValue {
    public static final int MAX_DIMENSIONS = 6;
    public static final int MAX_ELEMENTS = 134_217_727;
    public static final ArrayValue EMPTY = new ArrayValue(new Object[0], new int[0], new int[0]);

    private final @Nullable Object[] elements;
    private final int[] dimensions;
    private final int[] lowerBounds;

    /**
     * Takes ownership of the arrays. An array without elements has no dimensions. One of a single dimension may have room to spare
     * after its elements, so that the one who made it can make a longer one without a copy.
     */
    public ArrayValue(@Nullable Object[] elements, int[] dimensions, int[] lowerBounds) {
        this.elements = elements;
        this.dimensions = elements.length == 0 ? new int[0] : dimensions;
        this.lowerBounds = elements.length == 0 ? this.dimensions : lowerBounds;
    }

    /** One dimension, counted from 1. */
    public static ArrayValue of(@Nullable Object... elements) {
        return new ArrayValue(elements, new int[] {elements.length}, new int[] {1});
    }

    public static ArrayValue of(List<? extends @Nullable Object> elements) {
        return of(elements.toArray());
    }

    public @Nullable Object[] elements() {
        return elements.length == size() ? elements : Arrays.copyOf(elements, size());
    }

    /** The length of each dimension. */
    public int[] dimensions() {
        return dimensions;
    }

    public int[] lowerBounds() {
        return lowerBounds;
    }

    public int upperBound(int dimension) {
        return lowerBounds[dimension] + dimensions[dimension] - 1;
    }

    public int size() {
        return dimensions.length == 1 ? dimensions[0] : elements.length;
    }

    public boolean isEmpty() {
        return elements.length == 0;
    }

    /** The element at a zero-based position in row-major order. */
    public @Nullable Object get(int index) {
        return elements[index];
    }

    public boolean hasNulls() {
        return Arrays.asList(elements()).contains(null);
    }

    /** An array of the same shape. */
    public ArrayValue withElements(@Nullable Object[] replacements) {
        return new ArrayValue(replacements, dimensions, lowerBounds);
    }

    /** Converts the elements that are not null. Returns an array, or the first {@link Rejection}. */
    public Object map(UnaryOperator<Object> conversion) {
        @Nullable Object[] converted = new Object[size()];
        for (int i = 0; i < converted.length; i++) {
            Object element = elements[i];
            converted[i] = element == null ? null : conversion.apply(element);
            if (converted[i] instanceof Rejection rejection) {
                return rejection;
            }
        }
        return withElements(converted);
    }

    /** Whether the shape and the Java values are the same. SQL's equality is {@link ArrayType#equal}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArrayValue that
                && Arrays.equals(dimensions, that.dimensions)
                && Arrays.equals(lowerBounds, that.lowerBounds)
                && Arrays.deepEquals(elements(), that.elements());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(elements());
    }
}
