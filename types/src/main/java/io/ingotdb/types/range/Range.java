package io.ingotdb.types.range;

import org.jspecify.annotations.Nullable;

/** A value of a range type, made by {@link RangeType#make}. A null bound is infinite, and never inclusive. */
public record Range(
        @Nullable Object lower,
        boolean lowerInclusive,
        @Nullable Object upper,
        boolean upperInclusive,
        boolean isEmpty) {
    public static final Range EMPTY = new Range(null, false, null, false, true);

    public Bound lowerBound() {
        return new Bound(lower, lowerInclusive, true);
    }

    public Bound upperBound() {
        return new Bound(upper, upperInclusive, false);
    }

    /** One end of a range. */
    public record Bound(@Nullable Object value, boolean inclusive, boolean isLower) {}
}
