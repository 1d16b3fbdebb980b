package io.ingotdb.types;

import java.nio.ByteBuffer;

/** A type whose binary form is a version byte and then its text form. */
public abstract class VersionedTextType extends SqlType {
    private static final int VERSION = 1;

    protected VersionedTextType(TypeHeader header) {
        super(header);
    }

    @Override
    public final String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public final void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeByte(VERSION);
        super.writeBinary(value, sink, environment);
    }

    @Override
    protected final Object decode(ByteBuffer buffer, Environment environment) {
        int version = buffer.get();
        if (version != VERSION) {
            throw new SqlException(
                    SqlState.INVALID_BINARY_REPRESENTATION, "unsupported %s version number %d", name(), version);
        }
        return super.decode(buffer, environment);
    }
}
