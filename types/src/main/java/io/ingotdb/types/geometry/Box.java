package io.ingotdb.types.geometry;

import static io.ingotdb.types.geometry.Tolerance.isAtMost;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.times;

import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.number.CheckedFloats;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value of {@code box}: its upper right and lower left corners. */
public record Box(Point high, Point low) {
    /** The box with these opposite corners. */
    public static Box of(Point one, Point other) {
        return new Box(one, one).union(new Box(other, other));
    }

    public static Box around(List<Point> points) {
        Box bounds = new Box(points.get(0), points.get(0));
        for (Point point : points) {
            bounds = new Box(point, point).union(bounds);
        }
        return bounds;
    }

    public Box union(Box other) {
        return new Box(corner(high, other.high, CheckedFloats::greatest), corner(low, other.low, CheckedFloats::least));
    }

    public @Nullable Box intersection(Box other) {
        return overlaps(other)
                ? new Box(
                        corner(high, other.high, CheckedFloats::least), corner(low, other.low, CheckedFloats::greatest))
                : null;
    }

    private static Point corner(Point one, Point other, DoubleBinaryOperator choice) {
        return new Point(choice.applyAsDouble(one.x(), other.x()), choice.applyAsDouble(one.y(), other.y()));
    }

    public double width() {
        return minus(high.x(), low.x());
    }

    public double height() {
        return minus(high.y(), low.y());
    }

    public double area() {
        return times(width(), height());
    }

    public Point center() {
        return high.halfwayTo(low);
    }

    public Segment diagonal() {
        return new Segment(high, low);
    }

    public Circle circumscribedCircle() {
        Point center = center();
        return new Circle(center, center.distance(high));
    }

    public Polygon polygon() {
        return new Polygon(List.of(low, upperLeft(), high, lowerRight()));
    }

    private Point upperLeft() {
        return new Point(low.x(), high.y());
    }

    private Point lowerRight() {
        return new Point(high.x(), low.y());
    }

    public List<Segment> sides() {
        return List.of(
                new Segment(low, upperLeft()),
                new Segment(high, upperLeft()),
                new Segment(low, lowerRight()),
                new Segment(high, lowerRight()));
    }

    public boolean overlaps(Box other) {
        return isAtMost(low.x(), other.high.x())
                && isAtMost(other.low.x(), high.x())
                && isAtMost(low.y(), other.high.y())
                && isAtMost(other.low.y(), high.y());
    }

    public boolean contains(Box other) {
        return isAtMost(other.high.x(), high.x())
                && isAtMost(low.x(), other.low.x())
                && isAtMost(other.high.y(), high.y())
                && isAtMost(low.y(), other.low.y());
    }

    /** Exactly, with no tolerance. */
    public boolean contains(Point point) {
        return high.x() >= point.x() && low.x() <= point.x() && high.y() >= point.y() && low.y() <= point.y();
    }

    public boolean intersects(Segment segment) {
        return of(segment.start(), segment.end()).overlaps(this)
                && (contains(segment.start())
                        || contains(segment.end())
                        || Lists.any(sides(), side -> side.intersection(segment) != null));
    }

    public Nearest nearest(Point point) {
        return contains(point) ? new Nearest(point, 0) : nearestOfSides(side -> side.nearest(point));
    }

    public Nearest nearest(Segment segment) {
        return intersects(segment)
                ? new Nearest(segment.nearest(center()).point(), 0)
                : nearestOfSides(side -> side.nearest(segment));
    }

    private Nearest nearestOfSides(Function<Segment, Nearest> measure) {
        return sides().stream().map(measure).reduce(Nearest::or).orElseThrow();
    }
}
