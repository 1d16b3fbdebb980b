package io.ingotdb.types.geometry;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A value of {@code path}. It has at least one point. */
public record Polyline(List<Point> points, boolean closed) {
    /** The segment that closes it comes first. */
    public List<Segment> segments() {
        List<Segment> segments = new ArrayList<>(points.size());
        if (closed) {
            segments.add(new Segment(points.get(points.size() - 1), points.get(0)));
        }
        for (int i = 1; i < points.size(); i++) {
            segments.add(new Segment(points.get(i - 1), points.get(i)));
        }
        return segments;
    }

    public Polyline map(UnaryOperator<Point> move) {
        return new Polyline(Lists.map(points, move), closed);
    }

    public Polygon polygon() {
        if (!closed) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "open path cannot be converted to polygon");
        }
        return new Polygon(points);
    }
}
