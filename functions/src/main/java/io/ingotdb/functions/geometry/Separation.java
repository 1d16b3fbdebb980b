package io.ingotdb.functions.geometry;

import static io.ingotdb.types.geometry.Tolerance.isZero;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.plus;
import static io.ingotdb.types.number.CheckedFloats.times;
import static java.util.Objects.requireNonNull;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Circle;
import io.ingotdb.types.geometry.Line;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Polygon;
import io.ingotdb.types.geometry.Polyline;
import io.ingotdb.types.geometry.Segment;
import io.ingotdb.types.number.CheckedFloats;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distances between shapes, and the points at which they are nearest. */
final class Separation {
    private Separation() {}

    @Builtin(value = "point_distance(point, point) -> float8", operator = "<->")
    static double points(Point a, Point b) {
        return a.distance(b);
    }

    @Builtin(value = "lseg_distance(lseg, lseg) -> float8", operator = "<->")
    static double segments(Segment a, Segment b) {
        return a.nearest(b).distance();
    }

    @Builtin(value = "line_distance(line, line) -> float8", operator = "<->")
    static double lines(Line one, Line other) {
        if (Lines.intersects(one, other)) {
            return 0;
        }
        double ratio = 1;
        if (isProper(one.a()) && isProper(other.a())) {
            ratio = over(one.a(), other.a());
        } else if (isProper(one.b()) && isProper(other.b())) {
            ratio = over(one.b(), other.b());
        }
        return over(Math.abs(minus(one.c(), times(ratio, other.c()))), CheckedFloats.hypotenuse(one.a(), one.b()));
    }

    private static boolean isProper(double coefficient) {
        return !isZero(coefficient) && !Double.isNaN(coefficient);
    }

    /** Between their centers. */
    @Builtin(value = "box_distance(box, box) -> float8", operator = "<->")
    static double boxes(Box a, Box b) {
        return a.center().distance(b.center());
    }

    @Builtin(value = "circle_distance(circle, circle) -> float8", operator = "<->")
    static double circles(Circle a, Circle b) {
        return beyond(a.center().distance(b.center()), plus(a.radius(), b.radius()));
    }

    private static double beyond(double distance, double radius) {
        return Math.max(minus(distance, radius), 0);
    }

    @Builtin(value = "path_distance(path, path) -> float8", operator = "<->")
    static @Nullable Double polylines(Call call, Polyline a, Polyline b) {
        List<Segment> others = b.segments();
        Double least = null;
        for (Segment segment : a.segments()) {
            call.session().checkInterrupt();
            for (Segment other : others) {
                double distance = segments(segment, other);
                least = least == null ? distance : CheckedFloats.least(distance, least);
            }
        }
        return least;
    }

    @Builtin(value = "poly_distance(polygon, polygon) -> float8", operator = "<->")
    static double polygons(Call call, Polygon a, Polygon b) {
        return Polygons.overlaps(call, a, b) ? 0 : requireNonNull(polylines(call, a.outline(), b.outline()));
    }

    @Builtin(value = "dist_pl(point, line) -> float8", operator = "<->")
    static double pointToLine(Point point, Line line) {
        return line.nearest(point).distance();
    }

    @Builtin(value = "dist_lp(line, point) -> float8", operator = "<->")
    static double lineToPoint(Line line, Point point) {
        return pointToLine(point, line);
    }

    @Builtin(value = "dist_ps(point, lseg) -> float8", operator = "<->")
    static double pointToSegment(Point point, Segment segment) {
        return segment.nearest(point).distance();
    }

    @Builtin(value = "dist_sp(lseg, point) -> float8", operator = "<->")
    static double segmentToPoint(Segment segment, Point point) {
        return pointToSegment(point, segment);
    }

    @Builtin(value = "dist_pb(point, box) -> float8", operator = "<->")
    static double pointToBox(Point point, Box box) {
        return box.nearest(point).distance();
    }

    @Builtin(value = "dist_bp(box, point) -> float8", operator = "<->")
    static double boxToPoint(Box box, Point point) {
        return pointToBox(point, box);
    }

    @Builtin(value = "dist_ppath(point, path) -> float8", operator = "<->")
    static double pointToPolyline(Point point, Polyline polyline) {
        return leastFrom(point, polyline.segments());
    }

    @Builtin(value = "dist_pathp(path, point) -> float8", operator = "<->")
    static double polylineToPoint(Polyline polyline, Point point) {
        return pointToPolyline(point, polyline);
    }

    @Builtin(value = "dist_ppoly(point, polygon) -> float8", operator = "<->")
    static double pointToPolygon(Point point, Polygon polygon) {
        if (polygon.contains(point)) {
            return 0;
        }
        List<Segment> edges = new ArrayList<>(polygon.outline().segments());
        // The direction of the closing edge shows in the last digit.
        Point first = edges.get(0).end();
        Point last = edges.get(0).start();
        edges.set(0, new Segment(first, last));
        return leastFrom(point, edges);
    }

    @Builtin(value = "dist_polyp(polygon, point) -> float8", operator = "<->")
    static double polygonToPoint(Polygon polygon, Point point) {
        return pointToPolygon(point, polygon);
    }

    @Builtin(value = "dist_pc(point, circle) -> float8", operator = "<->")
    static double pointToCircle(Point point, Circle circle) {
        return beyond(point.distance(circle.center()), circle.radius());
    }

    @Builtin(value = "dist_cpoint(circle, point) -> float8", operator = "<->")
    static double circleToPoint(Circle circle, Point point) {
        return pointToCircle(point, circle);
    }

    @Builtin(value = "dist_sl(lseg, line) -> float8", operator = "<->")
    static double segmentToLine(Segment segment, Line line) {
        return segment.nearest(line).distance();
    }

    @Builtin(value = "dist_ls(line, lseg) -> float8", operator = "<->")
    static double lineToSegment(Line line, Segment segment) {
        return segmentToLine(segment, line);
    }

    @Builtin(value = "dist_sb(lseg, box) -> float8", operator = "<->")
    static double segmentToBox(Segment segment, Box box) {
        return box.nearest(segment).distance();
    }

    @Builtin(value = "dist_bs(box, lseg) -> float8", operator = "<->")
    static double boxToSegment(Box box, Segment segment) {
        return segmentToBox(segment, box);
    }

    @Builtin(value = "dist_cpoly(circle, polygon) -> float8", operator = "<->")
    static double circleToPolygon(Circle circle, Polygon polygon) {
        return beyond(pointToPolygon(circle.center(), polygon), circle.radius());
    }

    @Builtin(value = "dist_polyc(polygon, circle) -> float8", operator = "<->")
    static double polygonToCircle(Polygon polygon, Circle circle) {
        return circleToPolygon(circle, polygon);
    }

    private static double leastFrom(Point point, List<Segment> segments) {
        return segments.stream()
                .mapToDouble(segment -> pointToSegment(point, segment))
                .reduce(CheckedFloats::least)
                .orElse(0);
    }

    @Builtin(value = "close_pl(point, line) -> point", operator = "##")
    static @Nullable Point nearestOnLine(Point point, Line line) {
        return line.nearest(point).pointIfAny();
    }

    @Builtin(value = "close_ps(point, lseg) -> point", operator = "##")
    static @Nullable Point nearestOnSegment(Point point, Segment segment) {
        return segment.nearest(point).pointIfAny();
    }

    @Builtin(value = "close_pb(point, box) -> point", operator = "##")
    static @Nullable Point nearestOnBox(Point point, Box box) {
        return box.nearest(point).pointIfAny();
    }

    @Builtin(value = "close_sb(lseg, box) -> point", operator = "##")
    static @Nullable Point nearestOnBoxToSegment(Segment segment, Box box) {
        return box.nearest(segment).pointIfAny();
    }

    @Builtin(value = "close_lseg(lseg, lseg) -> point", operator = "##")
    static @Nullable Point nearestToSegment(Segment to, Segment on) {
        return to.slope() == on.slope() ? null : on.nearest(to).pointIfAny();
    }

    @Builtin(value = "close_ls(line, lseg) -> point", operator = "##")
    static @Nullable Point nearestToLine(Line line, Segment segment) {
        return segment.slope() == line.slope() ? null : segment.nearest(line).pointIfAny();
    }
}
