package io.ingotdb.types.scalar;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import java.nio.ByteBuffer;

/** {@code point}, which SQL can neither sort nor group. Values are {@link Point}s. */
public final class PointType extends SqlType {
    private final SqlType coordinate;

    public PointType(TypeHeader header, SqlType coordinate) {
        super(header);
        this.coordinate = coordinate;
    }

    @Override
    public boolean hasEquality() {
        return false;
    }

    @Override
    public Object read(String text, Environment environment) {
        String pair = Ascii.trim(text);
        if (pair.startsWith("(") && pair.endsWith(")")) {
            pair = pair.substring(1, pair.length() - 1);
        }
        int comma = pair.indexOf(',');
        if (comma < 0) {
            return invalidSyntax(text);
        }
        Object x = coordinate.read(pair.substring(0, comma), environment);
        Object y = coordinate.read(pair.substring(comma + 1), environment);
        if ((x instanceof Rejection ? x : y) instanceof Rejection problem) {
            return problem.is(SqlState.NUMERIC_VALUE_OUT_OF_RANGE) ? problem : invalidSyntax(text);
        }
        return new Point((Double) x, (Double) y);
    }

    @Override
    public String format(Object value, Environment environment) {
        Point point = (Point) value;
        return "(" + coordinate.format(point.x(), environment) + "," + coordinate.format(point.y(), environment) + ")";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Point point = (Point) value;
        coordinate.writeBinary(point.x(), sink, environment);
        coordinate.writeBinary(point.y(), sink, environment);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return new Point(buffer.getDouble(), buffer.getDouble());
    }
}
