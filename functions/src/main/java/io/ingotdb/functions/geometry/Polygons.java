package io.ingotdb.functions.geometry;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Environment;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Circle;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Polygon;
import io.ingotdb.types.geometry.Polyline;
import io.ingotdb.types.geometry.Segment;
import java.util.List;
import java.util.stream.IntStream;

/** The functions of {@code polygon}. */
final class Polygons {
    private Polygons() {}

    @Builtin(value = "poly_npoints(polygon) -> int4", operator = "#")
    @Builtin("npoints(polygon) -> int4")
    static int size(Polygon polygon) {
        return polygon.points().size();
    }

    @Builtin(value = "poly_center(polygon) -> point", operator = "@@")
    @Builtin("point(polygon) -> point")
    static Point center(Polygon polygon) {
        return polygon.center();
    }

    @Builtin("box(polygon) -> box")
    static Box bounds(Polygon polygon) {
        return polygon.bounds();
    }

    @Builtin("circle(polygon) -> circle")
    static Circle circle(Polygon polygon) {
        return polygon.circle();
    }

    @Builtin("path(polygon) -> path")
    static Polyline outline(Polygon polygon) {
        return polygon.outline();
    }

    /** Whether they have the same vertices, from any start and in either direction. */
    @Builtin(value = "poly_same(polygon, polygon) -> bool", operator = "~=")
    static boolean isSame(Call call, Polygon a, Polygon b) {
        for (int start = 0; size(a) == size(b) && start < size(a); start++) {
            call.session().checkInterrupt();
            if (follows(a, b, start, 1) || follows(a, b, start, -1)) {
                return true;
            }
        }
        return false;
    }

    private static boolean follows(Polygon a, Polygon b, int start, int step) {
        return IntStream.range(0, size(a))
                .allMatch(i -> a.points().get(i).isSame(b.points().get(Math.floorMod(start + step * i, size(b)))));
    }

    @Builtin(value = "poly_overlap(polygon, polygon) -> bool", operator = "&&")
    static boolean overlaps(Call call, Polygon a, Polygon b) {
        return a.bounds().overlaps(b.bounds())
                && (Polylines.intersects(call, a.outline(), b.outline())
                        || b.contains(a.points().get(0))
                        || a.contains(b.points().get(0)));
    }

    @Builtin(value = "poly_contain(polygon, polygon) -> bool", operator = "@>")
    static boolean contains(Call call, Polygon a, Polygon b) {
        Interior interior = new Interior(a, a.outline().segments(), call.session());
        return a.bounds().contains(b.bounds()) && Lists.all(b.outline().segments(), edge -> interior.holds(edge, 0));
    }

    @Builtin(value = "poly_contained(polygon, polygon) -> bool", operator = "<@")
    static boolean isWithin(Call call, Polygon a, Polygon b) {
        return contains(call, b, a);
    }

    @Builtin(value = "poly_contain_pt(polygon, point) -> bool", operator = "@>")
    static boolean containsPoint(Polygon polygon, Point point) {
        return polygon.contains(point);
    }

    @Builtin(value = "pt_contained_poly(point, polygon) -> bool", operator = "<@")
    static boolean holdsPoint(Point point, Polygon polygon) {
        return polygon.contains(point);
    }

    /**
     * Tells whether a segment lies in a polygon. The segment is cut wherever an edge crosses it or runs along it, and each
     * piece is tried against the later edges. A piece that nothing crosses is inside if its middle is.
     */
    private record Interior(Polygon polygon, List<Segment> edges, Environment environment) {
        boolean holds(Segment piece, int firstEdge) {
            environment.checkInterrupt();
            boolean wasCut = false;
            for (int i = firstEdge; i < edges.size(); i++) {
                Segment edge = edges.get(i);
                boolean startsOnEdge = edge.contains(piece.start());
                boolean endsOnEdge = edge.contains(piece.end());
                if (startsOnEdge && endsOnEdge) {
                    return true;
                }
                if (startsOnEdge || endsOnEdge) {
                    if (!holdsBeyond(startsOnEdge ? piece : new Segment(piece.end(), piece.start()), i)) {
                        return false;
                    }
                    continue;
                }
                Point crossing = piece.intersection(edge);
                if (crossing != null) {
                    wasCut = true;
                    if (!holds(new Segment(piece.start(), crossing), i + 1)
                            || !holds(new Segment(piece.end(), crossing), i + 1)) {
                        return false;
                    }
                }
            }
            return wasCut || polygon.contains(piece.center());
        }

        /** For a piece that starts on an edge: if it runs along the edge and past its end, whether the rest is inside. */
        private boolean holdsBeyond(Segment piece, int index) {
            Segment edge = edges.get(index);
            for (Point end : List.of(edge.start(), edge.end())) {
                if (!piece.start().isSame(end) && piece.contains(end)) {
                    return holds(new Segment(piece.end(), end), index + 1);
                }
            }
            return true;
        }
    }
}
