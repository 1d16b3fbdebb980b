package io.ingotdb.types.geometry;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.List;

/** {@code lseg}. Values are {@link Segment}s. */
public final class SegmentType extends ShapeType implements FixedArray {
    private final SqlType partType;

    public SegmentType(TypeHeader header, SqlType partType) {
        super(header);
        this.partType = partType;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Segment.class, TypeTraits.Subscripts.FIXED_ARRAY, TypeTraits.Hashing.NONE);
    }

    @Override
    Object read(ShapeReader reader) {
        List<Point> ends = reader.points(2, true).points();
        return new Segment(ends.get(0), ends.get(1));
    }

    @Override
    public String format(Object value, Environment environment) {
        Segment segment = (Segment) value;
        return "[" + text(List.of(segment.start(), segment.end()), environment) + "]";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Segment segment = (Segment) value;
        write(sink, List.of(segment.start(), segment.end()));
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return new Segment(decodePoint(buffer), decodePoint(buffer));
    }

    @Override
    public SqlType partType() {
        return partType;
    }

    @Override
    public Object[] parts(Object value) {
        Segment segment = (Segment) value;
        return new Object[] {segment.start(), segment.end()};
    }

    @Override
    public Object ofParts(Object[] parts) {
        return new Segment((Point) parts[0], (Point) parts[1]);
    }
}
