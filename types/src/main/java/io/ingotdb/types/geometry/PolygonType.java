package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;

/** {@code polygon}. Values are {@link Polygon}s. */
public final class PolygonType extends ShapeType {
    public PolygonType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Polygon.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    Object read(ShapeReader reader) {
        return reader.points(reader.pointCount(), false).polygon();
    }

    @Override
    public String format(Object value, Environment environment) {
        Polygon polygon = (Polygon) value;
        return "(" + text(polygon.points(), environment) + ")";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Polygon polygon = (Polygon) value;
        sink.writeInt(polygon.points().size());
        write(sink, polygon.points());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return new Polygon(decodePoints(buffer));
    }
}
