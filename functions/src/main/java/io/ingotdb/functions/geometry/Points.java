package io.ingotdb.functions.geometry;

import static io.ingotdb.types.geometry.Tolerance.isLess;
import static io.ingotdb.types.geometry.Tolerance.isNear;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Segment;

/** The operators of {@code point}. */
final class Points {
    private Points() {}

    @Builtin("point(float8, float8) -> point")
    static Point of(double x, double y) {
        return new Point(x, y);
    }

    @Builtin(value = "point_add(point, point) -> point", operator = "+")
    static Point add(Point point, Point by) {
        return point.add(by);
    }

    @Builtin(value = "point_sub(point, point) -> point", operator = "-")
    static Point subtract(Point point, Point by) {
        return point.subtract(by);
    }

    @Builtin(value = "point_mul(point, point) -> point", operator = "*")
    static Point multiply(Point point, Point by) {
        return point.multiply(by);
    }

    @Builtin(value = "point_div(point, point) -> point", operator = "/")
    static Point divide(Point point, Point by) {
        return point.divide(by);
    }

    @Builtin("slope(point, point) -> float8")
    static double slope(Point a, Point b) {
        return new Segment(a, b).slope();
    }

    @Builtin(value = "point_left(point, point) -> bool", operator = "<<")
    static boolean isLeft(Point a, Point b) {
        return isLess(a.x(), b.x());
    }

    @Builtin(value = "point_right(point, point) -> bool", operator = ">>")
    static boolean isRight(Point a, Point b) {
        return isLeft(b, a);
    }

    @Builtin(
            value = "point_below(point, point) -> bool",
            operator = {"<<|", "<^"})
    static boolean isBelow(Point a, Point b) {
        return isLess(a.y(), b.y());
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
        return a.isSame(b);
    }

    @Builtin(value = "point_ne(point, point) -> bool", operator = "<>")
    static boolean differs(Point a, Point b) {
        return !a.isSame(b);
    }
}
