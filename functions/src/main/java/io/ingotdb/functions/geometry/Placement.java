package io.ingotdb.functions.geometry;

import static io.ingotdb.types.geometry.Tolerance.isAtMost;
import static io.ingotdb.types.geometry.Tolerance.isLess;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Circle;
import io.ingotdb.types.geometry.Polygon;

/** Where one box, circle or polygon lies beside another, going by their bounding boxes. Polygons are compared with no tolerance. */
final class Placement {
    private Placement() {}

    @Builtin(value = "box_left(box, box) -> bool", operator = "<<")
    @Builtin(value = "circle_left(circle, circle) -> bool", operator = "<<")
    @Builtin(value = "poly_left(polygon, polygon) -> bool", operator = "<<")
    static boolean isLeft(Object a, Object b) {
        return precedes(a, bounds(a).high().x(), bounds(b).low().x());
    }

    @Builtin(value = "box_right(box, box) -> bool", operator = ">>")
    @Builtin(value = "circle_right(circle, circle) -> bool", operator = ">>")
    @Builtin(value = "poly_right(polygon, polygon) -> bool", operator = ">>")
    static boolean isRight(Object a, Object b) {
        return isLeft(b, a);
    }

    @Builtin(value = "box_below(box, box) -> bool", operator = "<<|")
    @Builtin(value = "circle_below(circle, circle) -> bool", operator = "<<|")
    @Builtin(value = "poly_below(polygon, polygon) -> bool", operator = "<<|")
    static boolean isBelow(Object a, Object b) {
        return precedes(a, bounds(a).high().y(), bounds(b).low().y());
    }

    @Builtin(value = "box_above(box, box) -> bool", operator = "|>>")
    @Builtin(value = "circle_above(circle, circle) -> bool", operator = "|>>")
    @Builtin(value = "poly_above(polygon, polygon) -> bool", operator = "|>>")
    static boolean isAbove(Object a, Object b) {
        return isBelow(b, a);
    }

    @Builtin(value = "box_overleft(box, box) -> bool", operator = "&<")
    @Builtin(value = "circle_overleft(circle, circle) -> bool", operator = "&<")
    @Builtin(value = "poly_overleft(polygon, polygon) -> bool", operator = "&<")
    static boolean endsNoFurtherRight(Object a, Object b) {
        return isNotPast(a, bounds(a).high().x(), bounds(b).high().x());
    }

    @Builtin(value = "box_overright(box, box) -> bool", operator = "&>")
    @Builtin(value = "circle_overright(circle, circle) -> bool", operator = "&>")
    @Builtin(value = "poly_overright(polygon, polygon) -> bool", operator = "&>")
    static boolean startsNoFurtherLeft(Object a, Object b) {
        return isNotPast(a, bounds(b).low().x(), bounds(a).low().x());
    }

    @Builtin(value = "box_overbelow(box, box) -> bool", operator = "&<|")
    @Builtin(value = "circle_overbelow(circle, circle) -> bool", operator = "&<|")
    @Builtin(value = "poly_overbelow(polygon, polygon) -> bool", operator = "&<|")
    static boolean endsNoHigher(Object a, Object b) {
        return isNotPast(a, bounds(a).high().y(), bounds(b).high().y());
    }

    @Builtin(value = "box_overabove(box, box) -> bool", operator = "|&>")
    @Builtin(value = "circle_overabove(circle, circle) -> bool", operator = "|&>")
    @Builtin(value = "poly_overabove(polygon, polygon) -> bool", operator = "|&>")
    static boolean startsNoLower(Object a, Object b) {
        return isNotPast(a, bounds(b).low().y(), bounds(a).low().y());
    }

    private static Box bounds(Object shape) {
        if (shape instanceof Circle circle) {
            return circle.bounds();
        }
        return shape instanceof Polygon polygon ? polygon.bounds() : (Box) shape;
    }

    private static boolean precedes(Object shape, double first, double second) {
        return shape instanceof Polygon ? first < second : isLess(first, second);
    }

    private static boolean isNotPast(Object shape, double first, double second) {
        return shape instanceof Polygon ? first <= second : isAtMost(first, second);
    }
}
