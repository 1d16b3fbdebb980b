package io.ingotdb.types.geometry;

import static io.ingotdb.types.geometry.Tolerance.isNear;
import static io.ingotdb.types.geometry.Tolerance.isZero;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.plus;
import static io.ingotdb.types.number.CheckedFloats.times;

import org.jspecify.annotations.Nullable;

/** A value of {@code line}: the points where {@code ax + by + c = 0}. */
public record Line(double a, double b, double c) {
    public static Line through(Point point, double slope) {
        if (Double.isInfinite(slope)) {
            return new Line(-1, 0, point.x());
        }
        if (slope == 0) {
            return new Line(0, -1, point.y());
        }
        return new Line(slope, -1, minus(point.y(), times(slope, point.x())) + 0.0);
    }

    public boolean isHorizontal() {
        return isZero(a);
    }

    public boolean isVertical() {
        return isZero(b);
    }

    public double slope() {
        if (isHorizontal()) {
            return 0;
        }
        return isVertical() ? Double.POSITIVE_INFINITY : over(a, -b);
    }

    private double perpendicularSlope() {
        if (isHorizontal()) {
            return Double.POSITIVE_INFINITY;
        }
        return isVertical() ? 0 : over(b, a);
    }

    public boolean contains(Point point) {
        return isZero(plus(plus(times(a, point.x()), times(b, point.y())), c));
    }

    /** Null for parallel lines, even if they are the same. */
    public @Nullable Point intersection(Line other) {
        if (isVertical()) {
            return other.isVertical() ? null : other.intersection(this);
        }
        if (isNear(other.a, times(a, over(other.b, b)))) {
            return null;
        }
        double x = over(minus(times(b, other.c), times(other.b, c)), minus(times(a, other.b), times(other.a, b)));
        double y = over(-plus(times(a, x), c), b);
        // Adding zero turns a negative zero into a positive one.
        return new Point(x + 0.0, y + 0.0);
    }

    public Nearest nearest(Point point) {
        Point foot = through(point, perpendicularSlope()).intersection(this);
        return foot == null ? new Nearest(point, Double.NaN) : new Nearest(foot, foot.distance(point));
    }
}
