package io.ingotdb.types;

import java.nio.ByteBuffer;

/** A type whose values are Longs in their natural order, sent as eight bytes. */
public abstract class LongType extends SqlType {
    protected LongType(TypeHeader header) {
        super(header);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeLong((Long) value);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return buffer.getLong();
    }

    @Override
    public int compare(Object left, Object right) {
        return Long.compare((Long) left, (Long) right);
    }
}
