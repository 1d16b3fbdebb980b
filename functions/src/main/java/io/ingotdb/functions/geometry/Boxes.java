package io.ingotdb.functions.geometry;

import static io.ingotdb.types.geometry.Tolerance.isAtMost;
import static io.ingotdb.types.geometry.Tolerance.isLess;
import static io.ingotdb.types.geometry.Tolerance.isNear;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Circle;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Polygon;
import io.ingotdb.types.geometry.Segment;
import org.jspecify.annotations.Nullable;

/** The functions of {@code box}. Boxes are ordered by their areas. */
final class Boxes {
    private Boxes() {}

    @Builtin("box(point, point) -> box")
    static Box of(Point one, Point other) {
        return Box.of(one, other);
    }

    @Builtin("box(point) -> box")
    static Box at(Point point) {
        return new Box(point, point);
    }

    @Builtin("bound_box(box, box) -> box")
    static Box union(Box a, Box b) {
        return a.union(b);
    }

    @Builtin(value = "box_intersect(box, box) -> box", operator = "#")
    static @Nullable Box intersection(Box a, Box b) {
        return a.intersection(b);
    }

    @Builtin("area(box) -> float8")
    static double area(Box box) {
        return box.area();
    }

    @Builtin("width(box) -> float8")
    static double width(Box box) {
        return box.width();
    }

    @Builtin("height(box) -> float8")
    static double height(Box box) {
        return box.height();
    }

    @Builtin(value = "box_center(box) -> point", operator = "@@")
    @Builtin("center(box) -> point")
    @Builtin("point(box) -> point")
    static Point center(Box box) {
        return box.center();
    }

    @Builtin("diagonal(box) -> lseg")
    @Builtin("lseg(box) -> lseg")
    static Segment diagonal(Box box) {
        return box.diagonal();
    }

    @Builtin("circle(box) -> circle")
    static Circle circle(Box box) {
        return box.circumscribedCircle();
    }

    @Builtin("polygon(box) -> polygon")
    static Polygon polygon(Box box) {
        return box.polygon();
    }

    @Builtin(value = "box_add(box, point) -> box", operator = "+")
    static Box add(Box box, Point by) {
        return new Box(box.high().add(by), box.low().add(by));
    }

    @Builtin(value = "box_sub(box, point) -> box", operator = "-")
    static Box subtract(Box box, Point by) {
        return new Box(box.high().subtract(by), box.low().subtract(by));
    }

    @Builtin(value = "box_mul(box, point) -> box", operator = "*")
    static Box multiply(Box box, Point by) {
        return Box.of(box.high().multiply(by), box.low().multiply(by));
    }

    @Builtin(value = "box_div(box, point) -> box", operator = "/")
    static Box divide(Box box, Point by) {
        return Box.of(box.high().divide(by), box.low().divide(by));
    }

    @Builtin(value = "box_same(box, box) -> bool", operator = "~=")
    static boolean isSame(Box a, Box b) {
        return a.high().isSame(b.high()) && a.low().isSame(b.low());
    }

    @Builtin(
            value = "box_overlap(box, box) -> bool",
            operator = {"&&", "?#"})
    static boolean overlaps(Box a, Box b) {
        return a.overlaps(b);
    }

    @Builtin(value = "box_contain(box, box) -> bool", operator = "@>")
    static boolean contains(Box a, Box b) {
        return a.contains(b);
    }

    @Builtin(value = "box_contained(box, box) -> bool", operator = "<@")
    static boolean isWithin(Box a, Box b) {
        return b.contains(a);
    }

    @Builtin(value = "box_contain_pt(box, point) -> bool", operator = "@>")
    static boolean containsPoint(Box box, Point point) {
        return box.contains(point);
    }

    @Builtin(value = "on_pb(point, box) -> bool", operator = "<@")
    static boolean holdsPoint(Point point, Box box) {
        return box.contains(point);
    }

    @Builtin(value = "on_sb(lseg, box) -> bool", operator = "<@")
    static boolean holdsSegment(Segment segment, Box box) {
        return box.contains(segment.start()) && box.contains(segment.end());
    }

    @Builtin(value = "inter_sb(lseg, box) -> bool", operator = "?#")
    static boolean meetsSegment(Segment segment, Box box) {
        return box.intersects(segment);
    }

    @Builtin(value = "box_below_eq(box, box) -> bool", operator = "<^")
    static boolean isBelowOrTouches(Box a, Box b) {
        return isAtMost(a.high().y(), b.low().y());
    }

    @Builtin(value = "box_above_eq(box, box) -> bool", operator = ">^")
    static boolean isAboveOrTouches(Box a, Box b) {
        return isBelowOrTouches(b, a);
    }

    @Builtin(value = "box_lt(box, box) -> bool", operator = "<")
    static boolean isSmaller(Box a, Box b) {
        return isLess(a.area(), b.area());
    }

    @Builtin(value = "box_le(box, box) -> bool", operator = "<=")
    static boolean isNoLarger(Box a, Box b) {
        return isAtMost(a.area(), b.area());
    }

    @Builtin(value = "box_gt(box, box) -> bool", operator = ">")
    static boolean isLarger(Box a, Box b) {
        return isSmaller(b, a);
    }

    @Builtin(value = "box_ge(box, box) -> bool", operator = ">=")
    static boolean isNoSmaller(Box a, Box b) {
        return isNoLarger(b, a);
    }

    @Builtin(value = "box_eq(box, box) -> bool", operator = "=")
    static boolean isAsLarge(Box a, Box b) {
        return isNear(a.area(), b.area());
    }
}
