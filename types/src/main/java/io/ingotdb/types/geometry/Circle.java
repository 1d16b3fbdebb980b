package io.ingotdb.types.geometry;

import static io.ingotdb.types.geometry.Tolerance.isZero;
import static io.ingotdb.types.number.CheckedFloats.minus;
import static io.ingotdb.types.number.CheckedFloats.over;
import static io.ingotdb.types.number.CheckedFloats.plus;
import static io.ingotdb.types.number.CheckedFloats.times;

import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;

/** A value of {@code circle}. */
public record Circle(Point center, double radius) {
    /** How many vertices a cast to {@code polygon} gives. */
    public static final int USUAL_VERTICES = 12;

    private static final int MOST_VERTICES = ArrayValue.MAX_ELEMENTS / 2;

    public double area() {
        return times(times(radius, radius), Math.PI);
    }

    public Box bounds() {
        return square(radius);
    }

    public Box inscribedBox() {
        return square(over(radius, Math.sqrt(2)));
    }

    private Box square(double halfSide) {
        Point offset = new Point(halfSide, halfSide);
        return new Box(center.add(offset), center.subtract(offset));
    }

    public Polygon polygon(int vertices) {
        if (isZero(radius)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot convert circle with radius zero to polygon");
        } else if (vertices < 2) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "must request at least 2 points");
        } else if (vertices > MOST_VERTICES) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "too many points requested");
        }
        double step = 2 * Math.PI / vertices;
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < vertices; i++) {
            points.add(new Point(
                    minus(center.x(), times(radius, Math.cos(step * i))),
                    plus(center.y(), times(radius, Math.sin(step * i)))));
        }
        return new Polygon(points);
    }
}
