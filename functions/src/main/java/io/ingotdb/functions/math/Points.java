package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.scalar.Point;

/** The operators of {@code point}. Coordinates within a millionth of each other count as equal. */
final class Points {
    private Points() {}

    private static final double EPSILON = 1e-6;

    @Builtin("point(float8, float8) -> point")
    static Point of(double x, double y) {
        return new Point(x, y);
    }

    @Builtin(value = "point_add(point, point) -> point", operator = "+")
    static Point add(Point a, Point b) {
        return new Point(FloatArithmetic.add(a.x(), b.x()), FloatArithmetic.add(a.y(), b.y()));
    }

    @Builtin(value = "point_sub(point, point) -> point", operator = "-")
    static Point subtract(Point a, Point b) {
        return new Point(FloatArithmetic.subtract(a.x(), b.x()), FloatArithmetic.subtract(a.y(), b.y()));
    }
    /** As complex numbers. */
    @Builtin(value = "point_mul(point, point) -> point", operator = "*")
    static Point multiply(Point a, Point b) {
        return new Point(dot(a, b.x(), -b.y()), dot(a, b.y(), b.x()));
    }

    @Builtin(value = "point_div(point, point) -> point", operator = "/")
    static Point divide(Point a, Point b) {
        double norm = dot(b, b.x(), b.y());
        return new Point(
                FloatArithmetic.divide(dot(a, b.x(), b.y()), norm),
                FloatArithmetic.divide(dot(a, -b.y(), b.x()), norm));
    }

    private static double dot(Point point, double x, double y) {
        return FloatArithmetic.add(FloatArithmetic.multiply(point.x(), x), FloatArithmetic.multiply(point.y(), y));
    }

    @Builtin(value = "point_distance(point, point) -> float8", operator = "<->")
    static double distance(Point a, Point b) {
        Point offset = subtract(a, b);
        double longer = Math.max(Math.abs(offset.x()), Math.abs(offset.y()));
        double shorter = Math.min(Math.abs(offset.x()), Math.abs(offset.y()));
        if (shorter == 0 || !Double.isFinite(longer)) {
            return Math.hypot(offset.x(), offset.y());
        }
        // This rounds as PostgreSQL does, which Math.hypot does not.
        double ratio = shorter / longer;
        return FloatArithmetic.multiply(longer, Math.sqrt(1 + ratio * ratio));
    }

    @Builtin("slope(point, point) -> float8")
    static double slope(Point a, Point b) {
        Point offset = subtract(a, b);
        return isVertical(a, b)
                ? Double.POSITIVE_INFINITY
                : isHorizontal(a, b) ? 0 : FloatArithmetic.divide(offset.y(), offset.x());
    }

    @Builtin(value = "point_left(point, point) -> bool", operator = "<<")
    static boolean isLeft(Point a, Point b) {
        return a.x() + EPSILON < b.x();
    }

    @Builtin(value = "point_right(point, point) -> bool", operator = ">>")
    static boolean isRight(Point a, Point b) {
        return isLeft(b, a);
    }

    @Builtin(
            value = "point_below(point, point) -> bool",
            operator = {"<<|", "<^"})
    static boolean isBelow(Point a, Point b) {
        return a.y() + EPSILON < b.y();
    }

    @Builtin(
            value = "point_above(point, point) -> bool",
            operator = {"|>>", ">^"})
    static boolean isAbove(Point a, Point b) {
        return isBelow(b, a);
    }

    @Builtin(value = "point_vert(point, point) -> bool", operator = "?|")
    @Builtin("isvertical(point, point) -> bool")
    static boolean isVertical(Point a, Point b) {
        return isNear(a.x(), b.x());
    }

    @Builtin(value = "point_horiz(point, point) -> bool", operator = "?-")
    @Builtin("ishorizontal(point, point) -> bool")
    static boolean isHorizontal(Point a, Point b) {
        return isNear(a.y(), b.y());
    }

    @Builtin(value = "point_eq(point, point) -> bool", operator = "~=")
    static boolean isSame(Point a, Point b) {
        return a.equals(b) || (isVertical(a, b) && isHorizontal(a, b));
    }

    @Builtin(value = "point_ne(point, point) -> bool", operator = "<>")
    static boolean differs(Point a, Point b) {
        return !isSame(a, b);
    }

    private static boolean isNear(double a, double b) {
        return a == b || Math.abs(a - b) <= EPSILON;
    }
}
