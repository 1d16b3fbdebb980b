package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;

/** {@code path}. Values are {@link Polyline}s. */
public final class PolylineType extends ShapeType {
    public PolylineType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Polyline.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    Object read(ShapeReader reader) {
        boolean enclosed = reader.atLastParenthesis() && reader.in.accept('(');
        Polyline path = reader.points(reader.pointCount(), true);
        if (enclosed) {
            reader.in.expect(')');
        }
        return path;
    }

    @Override
    public String format(Object value, Environment environment) {
        Polyline polyline = (Polyline) value;
        String points = text(polyline.points(), environment);
        return polyline.closed() ? "(" + points + ")" : "[" + points + "]";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Polyline polyline = (Polyline) value;
        sink.writeByte(polyline.closed() ? 1 : 0);
        sink.writeInt(polyline.points().size());
        write(sink, polyline.points());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        boolean closed = buffer.get() != 0;
        return new Polyline(decodePoints(buffer), closed);
    }
}
