package io.ingotdb.functions.geometry;

import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.plus;
import static io.ingotdb.types.number.CheckedFloats.times;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Polygon;
import io.ingotdb.types.geometry.Polyline;
import io.ingotdb.types.geometry.Segment;
import io.ingotdb.types.number.CheckedFloats;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of {@code path}. Paths are ordered by how many points they have. */
final class Polylines {
    private Polylines() {}

    @Builtin("isclosed(path) -> bool")
    static boolean isClosed(Polyline polyline) {
        return polyline.closed();
    }

    @Builtin("isopen(path) -> bool")
    static boolean isOpen(Polyline polyline) {
        return !polyline.closed();
    }

    @Builtin("pclose(path) -> path")
    static Polyline close(Polyline polyline) {
        return new Polyline(polyline.points(), true);
    }

    @Builtin("popen(path) -> path")
    static Polyline open(Polyline polyline) {
        return new Polyline(polyline.points(), false);
    }

    @Builtin("polygon(path) -> polygon")
    static Polygon polygon(Polyline polyline) {
        return polyline.polygon();
    }

    @Builtin(value = "path_npoints(path) -> int4", operator = "#")
    @Builtin("npoints(path) -> int4")
    static int size(Polyline polyline) {
        return polyline.points().size();
    }

    @Builtin(value = "path_length(path) -> float8", operator = "@-@")
    @Builtin("length(path) -> float8")
    static double length(Polyline polyline) {
        return polyline.segments().stream().mapToDouble(Segment::length).reduce(0, CheckedFloats::plus);
    }

    /** By the shoelace formula. */
    @Builtin("area(path) -> float8")
    static @Nullable Double area(Polyline polyline) {
        if (!polyline.closed()) {
            return null;
        }
        List<Point> points = polyline.points();
        double twice = 0;
        for (int i = 0; i < points.size(); i++) {
            Point from = points.get(i);
            Point to = points.get((i + 1) % points.size());
            twice = minus(plus(twice, times(from.x(), to.y())), times(from.y(), to.x()));
        }
        return over(Math.abs(twice), 2);
    }

    @Builtin(value = "path_add(path, path) -> path", operator = "+")
    static @Nullable Polyline join(Polyline a, Polyline b) {
        return a.closed() || b.closed() ? null : new Polyline(Lists.concat(a.points(), b.points()), false);
    }

    @Builtin(value = "path_add_pt(path, point) -> path", operator = "+")
    static Polyline add(Polyline polyline, Point by) {
        return polyline.map(point -> point.add(by));
    }

    @Builtin(value = "path_sub_pt(path, point) -> path", operator = "-")
    static Polyline subtract(Polyline polyline, Point by) {
        return polyline.map(point -> point.subtract(by));
    }

    @Builtin(value = "path_mul_pt(path, point) -> path", operator = "*")
    static Polyline multiply(Polyline polyline, Point by) {
        return polyline.map(point -> point.multiply(by));
    }

    @Builtin(value = "path_div_pt(path, point) -> path", operator = "/")
    static Polyline divide(Polyline polyline, Point by) {
        return polyline.map(point -> point.divide(by));
    }

    @Builtin(value = "path_inter(path, path) -> bool", operator = "?#")
    static boolean intersects(Call call, Polyline a, Polyline b) {
        if (!Box.around(a.points()).overlaps(Box.around(b.points()))) {
            return false;
        }
        List<Segment> others = b.segments();
        for (Segment segment : a.segments()) {
            call.session().checkInterrupt();
            if (Lists.any(others, other -> segment.intersection(other) != null)) {
                return true;
            }
        }
        return false;
    }

    /** A closed path holds the points inside it too. */
    @Builtin(value = "on_ppath(point, path) -> bool", operator = "<@")
    static boolean holds(Point point, Polyline polyline) {
        return polyline.closed()
                ? polyline.polygon().contains(point)
                : Lists.any(polyline.segments(), segment -> segment.contains(point));
    }

    @Builtin(value = "path_contain_pt(path, point) -> bool", operator = "@>")
    static boolean contains(Polyline polyline, Point point) {
        return holds(point, polyline);
    }

    @Builtin(value = "path_n_eq(path, path) -> bool", operator = "=")
    static boolean hasAsMany(Polyline a, Polyline b) {
        return size(a) == size(b);
    }

    @Builtin(value = "path_n_lt(path, path) -> bool", operator = "<")
    static boolean hasFewer(Polyline a, Polyline b) {
        return size(a) < size(b);
    }

    @Builtin(value = "path_n_le(path, path) -> bool", operator = "<=")
    static boolean hasNoMore(Polyline a, Polyline b) {
        return size(a) <= size(b);
    }

    @Builtin(value = "path_n_gt(path, path) -> bool", operator = ">")
    static boolean hasMore(Polyline a, Polyline b) {
        return size(a) > size(b);
    }

    @Builtin(value = "path_n_ge(path, path) -> bool", operator = ">=")
    static boolean hasNoFewer(Polyline a, Polyline b) {
        return size(a) >= size(b);
    }
}
