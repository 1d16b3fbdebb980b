package io.ingotdb.types.geometry;

import static io.ingotdb.types.geometry.Tolerance.isAtMost;
import static io.ingotdb.types.geometry.Tolerance.isLess;
import static io.ingotdb.types.geometry.Tolerance.isZero;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.plus;
import static io.ingotdb.types.number.CheckedFloats.times;

import java.util.List;

/** A value of {@code polygon}. It has at least one vertex. */
public record Polygon(List<Point> points) {
    private static final int ON_EDGE = Integer.MAX_VALUE;

    public Polyline outline() {
        return new Polyline(points, true);
    }

    public Box bounds() {
        return Box.around(points);
    }

    /** The mean of the vertices. */
    public Point center() {
        Point sum = points.stream().reduce(new Point(0, 0), Point::add);
        return new Point(over(sum.x(), points.size()), over(sum.y(), points.size()));
    }

    /** The circle at the mean distance of the vertices from their mean. */
    public Circle circle() {
        Point center = center();
        double total = 0;
        for (Point point : points) {
            total = plus(total, point.distance(center));
        }
        return new Circle(center, over(total, points.size()));
    }

    /** By the winding number: with the point as the origin, the edges' crossings of the positive x axis do not cancel out. */
    public boolean contains(Point point) {
        int winding = 0;
        Point previous = points.get(points.size() - 1).subtract(point);
        for (Point vertex : points) {
            Point current = vertex.subtract(point);
            int crossing = crossing(previous, current);
            if (crossing == ON_EDGE) {
                return true;
            }
            winding += crossing;
            previous = current;
        }
        return winding != 0;
    }

    /** 2 for an edge that crosses the positive x axis upwards, 1 for one that starts or ends on it, and the opposites downwards. */
    private static int crossing(Point from, Point to) {
        if (isZero(to.y())) {
            return arrivalOnAxis(from, to.x());
        }
        int direction = isLess(0, to.y()) ? 1 : -1;
        if (isZero(from.y())) {
            return isLess(from.x(), 0) ? 0 : direction;
        } else if (isLess(0, direction * from.y())) {
            return 0;
        } else if (isAtMost(0, to.x()) && isLess(0, from.x())) {
            return 2 * direction;
        } else if (isLess(to.x(), 0) && isAtMost(from.x(), 0)) {
            return 0;
        }
        double side = minus(times(minus(to.x(), from.x()), to.y()), times(minus(to.y(), from.y()), to.x()));
        if (isZero(side)) {
            return ON_EDGE;
        }
        return isLess(0, direction * side) ? 0 : 2 * direction;
    }

    private static int arrivalOnAxis(Point from, double x) {
        if (isZero(x)) {
            return ON_EDGE;
        }
        boolean onRight = isLess(0, x);
        if (isZero(from.y())) {
            boolean staysOnOneSide = onRight ? isLess(0, from.x()) : isLess(from.x(), 0);
            return staysOnOneSide ? 0 : ON_EDGE;
        } else if (!onRight) {
            return 0;
        }
        return isLess(from.y(), 0) ? 1 : -1;
    }
}
