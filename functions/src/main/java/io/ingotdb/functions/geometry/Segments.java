package io.ingotdb.functions.geometry;

import static io.ingotdb.types.geometry.Tolerance.isAtMost;
import static io.ingotdb.types.geometry.Tolerance.isLess;
import static io.ingotdb.types.geometry.Tolerance.isNear;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Segment;
import org.jspecify.annotations.Nullable;

/** The functions of {@code lseg}. Segments are ordered by their lengths. */
final class Segments {
    private Segments() {}

    @Builtin("lseg(point, point) -> lseg")
    static Segment of(Point start, Point end) {
        return new Segment(start, end);
    }

    @Builtin(value = "lseg_length(lseg) -> float8", operator = "@-@")
    @Builtin("length(lseg) -> float8")
    static double length(Segment segment) {
        return segment.length();
    }

    @Builtin(value = "lseg_center(lseg) -> point", operator = "@@")
    @Builtin("point(lseg) -> point")
    static Point center(Segment segment) {
        return segment.center();
    }

    @Builtin(value = "lseg_horizontal(lseg) -> bool", operator = "?-")
    @Builtin("ishorizontal(lseg) -> bool")
    static boolean isHorizontal(Segment segment) {
        return segment.isHorizontal();
    }

    @Builtin(value = "lseg_vertical(lseg) -> bool", operator = "?|")
    @Builtin("isvertical(lseg) -> bool")
    static boolean isVertical(Segment segment) {
        return segment.isVertical();
    }

    @Builtin(value = "lseg_parallel(lseg, lseg) -> bool", operator = "?||")
    @Builtin("isparallel(lseg, lseg) -> bool")
    static boolean isParallel(Segment a, Segment b) {
        return isNear(a.slope(), b.slope());
    }

    @Builtin(value = "lseg_perp(lseg, lseg) -> bool", operator = "?-|")
    @Builtin("isperp(lseg, lseg) -> bool")
    static boolean isPerpendicular(Segment a, Segment b) {
        return isNear(a.slope(), b.perpendicularSlope());
    }

    @Builtin(value = "lseg_interpt(lseg, lseg) -> point", operator = "#")
    static @Nullable Point intersection(Segment a, Segment b) {
        return a.intersection(b);
    }

    @Builtin(value = "lseg_intersect(lseg, lseg) -> bool", operator = "?#")
    static boolean intersects(Segment a, Segment b) {
        return a.intersection(b) != null;
    }

    @Builtin(value = "on_ps(point, lseg) -> bool", operator = "<@")
    static boolean holds(Point point, Segment segment) {
        return segment.contains(point);
    }

    @Builtin(value = "lseg_eq(lseg, lseg) -> bool", operator = "=")
    static boolean isSame(Segment a, Segment b) {
        return a.start().isSame(b.start()) && a.end().isSame(b.end());
    }

    @Builtin(value = "lseg_ne(lseg, lseg) -> bool", operator = "<>")
    static boolean differs(Segment a, Segment b) {
        return !isSame(a, b);
    }

    @Builtin(value = "lseg_lt(lseg, lseg) -> bool", operator = "<")
    static boolean isSmaller(Segment a, Segment b) {
        return isLess(a.length(), b.length());
    }

    @Builtin(value = "lseg_le(lseg, lseg) -> bool", operator = "<=")
    static boolean isNoLarger(Segment a, Segment b) {
        return isAtMost(a.length(), b.length());
    }

    @Builtin(value = "lseg_gt(lseg, lseg) -> bool", operator = ">")
    static boolean isLarger(Segment a, Segment b) {
        return isSmaller(b, a);
    }

    @Builtin(value = "lseg_ge(lseg, lseg) -> bool", operator = ">=")
    static boolean isNoSmaller(Segment a, Segment b) {
        return isNoLarger(b, a);
    }
}
