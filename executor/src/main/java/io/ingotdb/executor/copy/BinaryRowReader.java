package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads rows in the binary format. */
final class BinaryRowReader implements RowReader {
    /** The flags that a reader must understand, of which none is supported. */
    private static final int CRITICAL_FLAGS = 0xFFFF0000;

    private final ExecutionContext session;
    private final CopyInput input;
    private final List<Field> fields;
    private long line;
    private int column = -1;

    BinaryRowReader(ExecutionContext session, CopyInput input, List<Field> fields) {
        this.session = session;
        this.input = input;
        this.fields = fields;
    }

    @Override
    public boolean read(@Nullable Object[] values) {
        if (line++ == 0) {
            readHeader();
        }
        int count = input.has(1) ? take(Short.BYTES).getShort() : -1;
        if (count == -1) {
            if (input.has(1)) {
                throw LineReader.badFormat("received copy data after EOF marker");
            }
            return false;
        } else if (count != values.length) {
            throw LineReader.badFormat("row field count is " + count + ", expected " + values.length);
        }
        for (column = 0; column < count; column++) {
            Object value = value(fields.get(column));
            values[column] = value == null ? null : Rejection.orThrow(value);
        }
        column = -1;
        return true;
    }

    @Override
    public String place() {
        return "line " + line
                + (column < 0 ? "" : ", column " + fields.get(column).name());
    }

    private void readHeader() {
        byte[] signature = BinaryRowWriter.signature();
        if (!input.startsWith(signature)) {
            throw LineReader.badFormat("COPY file signature not recognized");
        }
        input.start += signature.length;
        if ((take(Integer.BYTES).getInt() & CRITICAL_FLAGS) != 0) {
            throw LineReader.badFormat("unrecognized critical flags in COPY file header");
        }
        take(take(Integer.BYTES).getInt());
    }

    private @Nullable Object value(Field field) {
        int length = take(Integer.BYTES).getInt();
        if (length == -1) {
            return RowReader.nullOf(field.type(), session);
        }
        ByteBuffer bytes = take(length);
        Object value = field.type().readBinary(bytes, session);
        if (bytes.hasRemaining()) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "incorrect binary data format");
        }
        return field.modifier() == SqlType.NO_MODIFIER
                ? value
                : field.type().applyModifier(value, field.modifier(), false);
    }

    private ByteBuffer take(int length) {
        if (length < 0 || !input.has(length)) {
            throw LineReader.badFormat(length < 0 ? "invalid field size" : "unexpected EOF in COPY data");
        }
        input.start += length;
        return ByteBuffer.wrap(input.bytes, input.start - length, length).slice();
    }
}
