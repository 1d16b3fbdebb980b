package io.ingotdb.types.geometry;

import static io.ingotdb.types.geometry.Tolerance.isNear;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.plus;
import static io.ingotdb.types.number.CheckedFloats.times;

import io.ingotdb.types.number.CheckedFloats;
import io.ingotdb.types.number.FloatType;

/** A value of {@code point}. It multiplies and divides as a complex number. */
public record Point(double x, double y) {
    public Point add(Point other) {
        return new Point(plus(x, other.x), plus(y, other.y));
    }

    public Point subtract(Point other) {
        return new Point(minus(x, other.x), minus(y, other.y));
    }

    public Point multiply(Point other) {
        return new Point(minus(times(x, other.x), times(y, other.y)), plus(times(x, other.y), times(y, other.x)));
    }

    public Point divide(Point other) {
        double norm = plus(times(other.x, other.x), times(other.y, other.y));
        return new Point(
                over(plus(times(x, other.x), times(y, other.y)), norm),
                over(minus(times(y, other.x), times(x, other.y)), norm));
    }

    public Point halfwayTo(Point other) {
        return new Point(over(plus(x, other.x), 2), over(plus(y, other.y), 2));
    }

    /** The distance from the origin. */
    public double magnitude() {
        return CheckedFloats.hypotenuse(x, y);
    }

    public double distance(Point other) {
        return subtract(other).magnitude();
    }

    /** Within the tolerance, or exactly if there is a NaN. */
    public boolean isSame(Point other) {
        if (hasNaN() || other.hasNaN()) {
            return FloatType.compareDoubles(x, other.x) == 0 && FloatType.compareDoubles(y, other.y) == 0;
        }
        return isNear(x, other.x) && isNear(y, other.y);
    }

    private boolean hasNaN() {
        return Double.isNaN(x) || Double.isNaN(y);
    }
}
