package io.ingotdb.functions.geometry;

import static io.ingotdb.types.geometry.Tolerance.isNear;
import static io.ingotdb.types.geometry.Tolerance.isZero;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.times;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.geometry.Box;
import io.ingotdb.types.geometry.Line;
import io.ingotdb.types.geometry.LineType;
import io.ingotdb.types.geometry.Point;
import io.ingotdb.types.geometry.Segment;
import io.ingotdb.types.number.FloatType;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions of {@code line}. */
final class Lines {
    private Lines() {}

    @Builtin("line(point, point) -> line")
    static Line through(Point a, Point b) {
        return LineType.through(a, b, SqlState.INVALID_PARAMETER_VALUE);
    }

    @Builtin(value = "line_horizontal(line) -> bool", operator = "?-")
    @Builtin("ishorizontal(line) -> bool")
    static boolean isHorizontal(Line line) {
        return line.isHorizontal();
    }

    @Builtin(value = "line_vertical(line) -> bool", operator = "?|")
    @Builtin("isvertical(line) -> bool")
    static boolean isVertical(Line line) {
        return line.isVertical();
    }

    @Builtin(value = "line_interpt(line, line) -> point", operator = "#")
    static @Nullable Point intersection(Line one, Line other) {
        return one.intersection(other);
    }

    @Builtin(value = "line_intersect(line, line) -> bool", operator = "?#")
    static boolean intersects(Line one, Line other) {
        return one.intersection(other) != null;
    }

    @Builtin(value = "line_parallel(line, line) -> bool", operator = "?||")
    @Builtin("isparallel(line, line) -> bool")
    static boolean isParallel(Line one, Line other) {
        return !intersects(one, other);
    }

    @Builtin(value = "line_perp(line, line) -> bool", operator = "?-|")
    @Builtin("isperp(line, line) -> bool")
    static boolean isPerpendicular(Line one, Line other) {
        if (one.isHorizontal()) {
            return other.isVertical();
        } else if (other.isHorizontal()) {
            return one.isVertical();
        }
        return !one.isVertical()
                && !other.isVertical()
                && isNear(over(times(one.a(), other.a()), times(one.b(), other.b())), -1);
    }

    /** Whether the coefficients are in proportion, or with a NaN among them, the same. */
    @Builtin(value = "line_eq(line, line) -> bool", operator = "=")
    static boolean isSame(Line one, Line other) {
        double[] these = {one.a(), one.b(), one.c()};
        double[] those = {other.a(), other.b(), other.c()};
        if (Arrays.stream(these).anyMatch(Double::isNaN) || Arrays.stream(those).anyMatch(Double::isNaN)) {
            return IntStream.range(0, these.length).allMatch(i -> FloatType.compareDoubles(these[i], those[i]) == 0);
        }
        double ratio = IntStream.range(0, these.length)
                .filter(i -> !isZero(those[i]))
                .mapToDouble(i -> over(these[i], those[i]))
                .findFirst()
                .orElse(1);
        return IntStream.range(0, these.length).allMatch(i -> isNear(these[i], times(ratio, those[i])));
    }

    @Builtin(value = "on_pl(point, line) -> bool", operator = "<@")
    static boolean holdsPoint(Point point, Line line) {
        return line.contains(point);
    }

    @Builtin(value = "on_sl(lseg, line) -> bool", operator = "<@")
    static boolean holdsSegment(Segment segment, Line line) {
        return line.contains(segment.start()) && line.contains(segment.end());
    }

    @Builtin(value = "inter_sl(lseg, line) -> bool", operator = "?#")
    static boolean crossesSegment(Segment segment, Line line) {
        return segment.intersection(line) != null;
    }

    @Builtin(value = "inter_lb(line, box) -> bool", operator = "?#")
    static boolean crossesBox(Line line, Box box) {
        return Lists.any(box.sides(), side -> crossesSegment(side, line));
    }
}
