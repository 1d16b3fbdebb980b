package io.ingotdb.types.geometry;

import static io.ingotdb.types.geometry.Tolerance.isNear;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;

import org.jspecify.annotations.Nullable;

/** A value of {@code lseg}. */
public record Segment(Point start, Point end) {
    public double length() {
        return start.distance(end);
    }

    public boolean isVertical() {
        return isNear(start.x(), end.x());
    }

    public boolean isHorizontal() {
        return isNear(start.y(), end.y());
    }

    public double slope() {
        if (isVertical()) {
            return Double.POSITIVE_INFINITY;
        }
        return isHorizontal() ? 0 : over(minus(start.y(), end.y()), minus(start.x(), end.x()));
    }

    public double perpendicularSlope() {
        if (isVertical()) {
            return 0;
        }
        return isHorizontal() ? Double.POSITIVE_INFINITY : over(minus(start.x(), end.x()), minus(end.y(), start.y()));
    }

    public Point center() {
        return start.halfwayTo(end);
    }

    public Line line() {
        return Line.through(start, slope());
    }

    public boolean contains(Point point) {
        return isNear(point.distance(start) + point.distance(end), length());
    }

    /** A crossing within the tolerance of an end is exactly that end. */
    public @Nullable Point intersection(Line line) {
        Point crossing = line().intersection(line);
        if (crossing == null || !contains(crossing)) {
            return null;
        }
        if (start.isSame(crossing)) {
            return start;
        }
        return end.isSame(crossing) ? end : crossing;
    }

    public @Nullable Point intersection(Segment other) {
        Point crossing = intersection(other.line());
        return crossing != null && other.contains(crossing) ? crossing : null;
    }

    public Nearest nearest(Line line) {
        Point crossing = intersection(line);
        if (crossing != null) {
            return new Nearest(crossing, 0);
        }
        double fromStart = line.nearest(start).distance();
        double fromEnd = line.nearest(end).distance();
        return fromStart < fromEnd ? new Nearest(start, fromStart) : new Nearest(end, fromEnd);
    }

    public Nearest nearest(Point point) {
        Point foot = nearest(Line.through(point, perpendicularSlope())).point();
        return new Nearest(foot, foot.distance(point));
    }

    /** Segments that do not cross are nearest at an end of one of them. */
    public Nearest nearest(Segment other) {
        Point crossing = intersection(other);
        if (crossing != null) {
            return new Nearest(crossing, 0);
        }
        return nearest(other.start)
                .or(nearest(other.end))
                .or(new Nearest(start, other.nearest(start).distance()))
                .or(new Nearest(end, other.nearest(end).distance()));
    }
}
