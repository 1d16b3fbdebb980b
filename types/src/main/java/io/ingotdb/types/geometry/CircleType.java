package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;

/** {@code circle}. Values are {@link Circle}s. */
public final class CircleType extends ShapeType {
    public CircleType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Circle.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    Object read(ShapeReader reader) {
        boolean enclosed = reader.in.accept('<') || (reader.atTwoParentheses() && reader.in.accept('('));
        Point center = reader.point();
        reader.in.accept(',');
        double radius = reader.in.number();
        if (radius < 0 || (enclosed && !reader.in.accept('>') && !reader.in.accept(')'))) {
            throw reader.syntaxError();
        }
        return new Circle(center, radius);
    }

    @Override
    public String format(Object value, Environment environment) {
        Circle circle = (Circle) value;
        return "<" + text(circle.center(), environment) + "," + text(circle.radius(), environment) + ">";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Circle circle = (Circle) value;
        write(sink, circle.center().x(), circle.center().y(), circle.radius());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        Circle circle = new Circle(decodePoint(buffer), buffer.getDouble());
        if (circle.radius() < 0) {
            throw new SqlException(
                    SqlState.INVALID_BINARY_REPRESENTATION, "invalid radius in external \"circle\" value");
        }
        return circle;
    }
}
