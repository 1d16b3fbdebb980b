package io.ingotdb.functions.geometry;

import static io.ingotdb.types.geometry.Tolerance.isAtMost;
import static io.ingotdb.types.geometry.Tolerance.isLess;
import static io.ingotdb.types.geometry.Tolerance.isNear;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.plus;
import static io.ingotdb.types.number.CheckedFloats.times;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Circle;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Polygon;
import io.ingotdb.types.geometry.Tolerance;

/** The functions of {@code circle}. Circles are ordered by their areas. */
final class Circles {
    private Circles() {}

    @Builtin("circle(point, float8) -> circle")
    static Circle of(Point center, double radius) {
        return new Circle(center, radius);
    }

    @Builtin("polygon(int4, circle) -> polygon")
    static Polygon polygonOf(int vertices, Circle circle) {
        return circle.polygon(vertices);
    }

    @Builtin("polygon(circle) -> polygon")
    static Polygon polygon(Circle circle) {
        return circle.polygon(Circle.USUAL_VERTICES);
    }

    @Builtin("box(circle) -> box")
    static Box box(Circle circle) {
        return circle.inscribedBox();
    }

    @Builtin("area(circle) -> float8")
    static double area(Circle circle) {
        return circle.area();
    }

    @Builtin("radius(circle) -> float8")
    static double radius(Circle circle) {
        return circle.radius();
    }

    @Builtin("diameter(circle) -> float8")
    static double diameter(Circle circle) {
        return times(circle.radius(), 2);
    }

    @Builtin(value = "circle_center(circle) -> point", operator = "@@")
    @Builtin("center(circle) -> point")
    @Builtin("point(circle) -> point")
    static Point center(Circle circle) {
        return circle.center();
    }

    @Builtin(value = "circle_add_pt(circle, point) -> circle", operator = "+")
    static Circle add(Circle circle, Point by) {
        return new Circle(circle.center().add(by), circle.radius());
    }

    @Builtin(value = "circle_sub_pt(circle, point) -> circle", operator = "-")
    static Circle subtract(Circle circle, Point by) {
        return new Circle(circle.center().subtract(by), circle.radius());
    }

    @Builtin(value = "circle_mul_pt(circle, point) -> circle", operator = "*")
    static Circle multiply(Circle circle, Point by) {
        return new Circle(circle.center().multiply(by), times(circle.radius(), by.magnitude()));
    }

    @Builtin(value = "circle_div_pt(circle, point) -> circle", operator = "/")
    static Circle divide(Circle circle, Point by) {
        return new Circle(circle.center().divide(by), over(circle.radius(), by.magnitude()));
    }

    @Builtin(value = "circle_same(circle, circle) -> bool", operator = "~=")
    static boolean isSame(Circle a, Circle b) {
        boolean bothNaN = Double.isNaN(a.radius()) && Double.isNaN(b.radius());
        return (bothNaN || isNear(a.radius(), b.radius())) && a.center().isSame(b.center());
    }

    @Builtin(value = "circle_overlap(circle, circle) -> bool", operator = "&&")
    static boolean overlaps(Circle a, Circle b) {
        return isAtMost(a.center().distance(b.center()), plus(a.radius(), b.radius()));
    }

    @Builtin(value = "circle_contain(circle, circle) -> bool", operator = "@>")
    static boolean contains(Circle a, Circle b) {
        return isAtMost(a.center().distance(b.center()), minus(a.radius(), b.radius()));
    }

    @Builtin(value = "circle_contained(circle, circle) -> bool", operator = "<@")
    static boolean isWithin(Circle a, Circle b) {
        return contains(b, a);
    }

    @Builtin(value = "circle_contain_pt(circle, point) -> bool", operator = "@>")
    static boolean containsPoint(Circle circle, Point point) {
        return circle.center().distance(point) <= circle.radius();
    }

    @Builtin(value = "pt_contained_circle(point, circle) -> bool", operator = "<@")
    static boolean holdsPoint(Point point, Circle circle) {
        return containsPoint(circle, point);
    }

    @Builtin(value = "circle_ne(circle, circle) -> bool", operator = "<>")
    static boolean differsInArea(Circle a, Circle b) {
        return Tolerance.isApart(a.area(), b.area());
    }

    @Builtin(value = "circle_lt(circle, circle) -> bool", operator = "<")
    static boolean isSmaller(Circle a, Circle b) {
        return isLess(a.area(), b.area());
    }

    @Builtin(value = "circle_le(circle, circle) -> bool", operator = "<=")
    static boolean isNoLarger(Circle a, Circle b) {
        return isAtMost(a.area(), b.area());
    }

    @Builtin(value = "circle_gt(circle, circle) -> bool", operator = ">")
    static boolean isLarger(Circle a, Circle b) {
        return isSmaller(b, a);
    }

    @Builtin(value = "circle_ge(circle, circle) -> bool", operator = ">=")
    static boolean isNoSmaller(Circle a, Circle b) {
        return isNoLarger(b, a);
    }

    @Builtin(value = "circle_eq(circle, circle) -> bool", operator = "=")
    static boolean isAsLarge(Circle a, Circle b) {
        return isNear(a.area(), b.area());
    }
}
