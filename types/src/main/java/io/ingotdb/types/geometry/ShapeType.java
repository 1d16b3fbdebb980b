package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.number.FloatType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A geometric type. SQL can neither sort nor group its values, whatever its comparison operators say. */
abstract class ShapeType extends SqlType {
    ShapeType(TypeHeader header) {
        super(header);
    }

    abstract Object read(ShapeReader reader);

    @Override
    public final boolean hasEquality() {
        return false;
    }

    @Override
    public final Object read(String text, Environment environment) {
        return Rejection.catching(() -> {
            ShapeReader reader = new ShapeReader(text, () -> invalidSyntax(text).toException());
            Object shape = read(reader);
            reader.in.expectEnd();
            return shape;
        });
    }

    static String text(double number, Environment environment) {
        return FloatType.format(number, false, environment.extraFloatDigits());
    }

    static String text(Point point, Environment environment) {
        return "(" + text(point.x(), environment) + "," + text(point.y(), environment) + ")";
    }

    static String text(List<Point> points, Environment environment) {
        return String.join(",", Lists.map(points, point -> text(point, environment)));
    }

    static void write(ByteSink sink, double... numbers) {
        for (double number : numbers) {
            sink.writeLong(Double.doubleToLongBits(number));
        }
    }

    static void write(ByteSink sink, List<Point> points) {
        points.forEach(point -> write(sink, point.x(), point.y()));
    }

    static Point decodePoint(ByteBuffer buffer) {
        return new Point(buffer.getDouble(), buffer.getDouble());
    }

    /** A count, and then that many points. */
    final List<Point> decodePoints(ByteBuffer buffer) {
        int count = buffer.getInt();
        if (count <= 0) {
            throw new SqlException(
                    SqlState.INVALID_BINARY_REPRESENTATION,
                    "invalid number of points in external \"%s\" value",
                    name());
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(decodePoint(buffer));
        }
        return points;
    }
}
