package io.ingotdb.types.geometry;

import io.ingotdb.types.number.FloatType;
import org.jspecify.annotations.Nullable;

/** The point of a shape that is nearest to another shape, and how far it is. The distance is NaN if there is no such point. */
public record Nearest(Point point, double distance) {
    /** The nearer of the two, or this one in a tie. */
    Nearest or(Nearest other) {
        return FloatType.compareDoubles(other.distance, distance) < 0 ? other : this;
    }

    public @Nullable Point pointIfAny() {
        return Double.isNaN(distance) ? null : point;
    }
}
