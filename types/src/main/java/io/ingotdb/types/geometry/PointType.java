package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;

/** {@code point}. Values are {@link Point}s. */
public final class PointType extends ShapeType implements FixedArray {
    private final SqlType partType;

    public PointType(TypeHeader header, SqlType partType) {
        super(header);
        this.partType = partType;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Point.class, TypeTraits.Subscripts.FIXED_ARRAY, TypeTraits.Hashing.NONE);
    }

    @Override
    Object read(ShapeReader reader) {
        return reader.point();
    }

    @Override
    public String format(Object value, Environment environment) {
        Point point = (Point) value;
        return text(point, environment);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Point point = (Point) value;
        write(sink, point.x(), point.y());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return decodePoint(buffer);
    }

    @Override
    public SqlType partType() {
        return partType;
    }

    @Override
    public Object[] parts(Object value) {
        Point point = (Point) value;
        return new Object[] {point.x(), point.y()};
    }

    @Override
    public Object ofParts(Object[] parts) {
        return new Point((Double) parts[0], (Double) parts[1]);
    }
}
