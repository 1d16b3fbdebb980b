package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.List;

/** {@code line}. Values are {@link Line}s. */
public final class LineType extends ShapeType implements FixedArray {
    private final SqlType partType;

    public LineType(TypeHeader header, SqlType partType) {
        super(header);
        this.partType = partType;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Line.class, TypeTraits.Subscripts.FIXED_ARRAY, TypeTraits.Hashing.NONE);
    }

    @Override
    Object read(ShapeReader reader) {
        if (!reader.in.accept('{')) {
            List<Point> points = reader.points(2, true).points();
            return through(points.get(0), points.get(1), SqlState.INVALID_TEXT_REPRESENTATION);
        }
        double a = reader.in.number();
        reader.in.expect(',');
        double b = reader.in.number();
        reader.in.expect(',');
        double c = reader.in.number();
        reader.in.expect('}');
        return checked(new Line(a, b, c), SqlState.INVALID_TEXT_REPRESENTATION);
    }

    @Override
    public String format(Object value, Environment environment) {
        Line line = (Line) value;
        return "{" + text(line.a(), environment) + "," + text(line.b(), environment) + "," + text(line.c(), environment)
                + "}";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Line line = (Line) value;
        write(sink, line.a(), line.b(), line.c());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return checked(
                new Line(buffer.getDouble(), buffer.getDouble(), buffer.getDouble()),
                SqlState.INVALID_BINARY_REPRESENTATION);
    }

    @Override
    public SqlType partType() {
        return partType;
    }

    @Override
    public Object[] parts(Object value) {
        Line line = (Line) value;
        return new Object[] {line.a(), line.b(), line.c()};
    }

    @Override
    public Object ofParts(Object[] parts) {
        return new Line((Double) parts[0], (Double) parts[1], (Double) parts[2]);
    }

    /** The line through two points. It fails with the given state if they are the same. */
    public static Line through(Point one, Point other, SqlState fault) {
        if (one.isSame(other)) {
            throw new SqlException(fault, "invalid line specification: must be two distinct points");
        }
        return new Segment(one, other).line();
    }

    private static Line checked(Line line, SqlState fault) {
        if (line.isHorizontal() && line.isVertical()) {
            throw new SqlException(fault, "invalid line specification: A and B cannot both be zero");
        }
        return line;
    }
}
