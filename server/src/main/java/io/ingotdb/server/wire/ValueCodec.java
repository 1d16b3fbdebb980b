package io.ingotdb.server.wire;

import io.ingotdb.protocol.Format;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes the values in messages, as text or in binary, in the client's encoding. */
record ValueCodec(Wire wire, Environment environment) {
    /**
     * Reads a parameter or an argument.
     *
     * @param textReader what makes a value of text, which for a string includes its binary form
     * @param place with the number, what an error calls the value
     */
    @Nullable
    Object read(
            SqlType type,
            byte @Nullable [] bytes,
            Format format,
            Function<String, @Nullable Object> textReader,
            String place,
            int number) {
        if (bytes == null) {
            Rejection violation = type instanceof DomainType domain ? environment.checkDomain(domain, null) : null;
            if (violation != null) {
                throw violation.toException();
            }
            return null;
        } else if (format == Format.TEXT || type.category() == TypeCategory.STRING) {
            return textReader.apply(wire.encoding().decode(bytes, 0, bytes.length));
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        Object value = type.readBinary(buffer, environment);
        if (buffer.hasRemaining()) {
            throw new SqlException(
                    SqlState.INVALID_BINARY_REPRESENTATION, "incorrect binary data format in %s %s", place, number);
        }
        return value;
    }

    void write(SqlType type, Object value, Format format, ByteSink sink) {
        if (format == Format.BINARY) {
            type.writeBinary(value, sink, environment);
            return;
        }
        int start = sink.size();
        type.writeText(value, sink, environment);
        if (!wire.encoding().isUtf8()) {
            environment.toClientEncoding(sink, start);
        }
    }
}
