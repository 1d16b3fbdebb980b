package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.List;

/** {@code box}. Values are {@link Box}s. */
public final class BoxType extends ShapeType implements FixedArray {
    private final SqlType partType;

    public BoxType(TypeHeader header, SqlType partType) {
        super(header);
        this.partType = partType;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Box.class, TypeTraits.Subscripts.FIXED_ARRAY, TypeTraits.Hashing.NONE);
    }

    @Override
    Object read(ShapeReader reader) {
        List<Point> corners = reader.points(2, false).points();
        return Box.of(corners.get(0), corners.get(1));
    }

    @Override
    public String format(Object value, Environment environment) {
        Box box = (Box) value;
        return text(List.of(box.high(), box.low()), environment);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Box box = (Box) value;
        write(sink, List.of(box.high(), box.low()));
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return Box.of(decodePoint(buffer), decodePoint(buffer));
    }

    @Override
    public SqlType partType() {
        return partType;
    }

    @Override
    public Object[] parts(Object value) {
        Box box = (Box) value;
        return new Object[] {box.high(), box.low()};
    }

    @Override
    public Object ofParts(Object[] parts) {
        return new Box((Point) parts[0], (Point) parts[1]);
    }

    @Override
    public char delimiter() {
        return ';';
    }
}
