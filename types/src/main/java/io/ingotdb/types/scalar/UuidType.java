package io.ingotdb.types.scalar;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.UUID;

/** {@code uuid}. Values are UUIDs, ordered as unsigned bytes. */
public final class UuidType extends SqlType {
    public UuidType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(UUID.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.BINARY_FORM);
    }

    @Override
    public Object read(String text, Environment environment) {
        boolean braced = text.startsWith("{") && text.endsWith("}");
        int position = braced ? 1 : 0;
        long[] halves = new long[2];
        for (int i = 0; i < 32; i++) {
            if (i > 0 && i % 4 == 0 && Ascii.at(text, position) == '-') {
                position++;
            }
            int digit = Ascii.digit(Ascii.at(text, position++), 16);
            if (digit < 0) {
                return invalidSyntax(text);
            }
            halves[i / 16] = halves[i / 16] << 4 | digit;
        }
        return position + (braced ? 1 : 0) == text.length() ? new UUID(halves[0], halves[1]) : invalidSyntax(text);
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        UUID uuid = (UUID) value;
        sink.writeLong(uuid.getMostSignificantBits());
        sink.writeLong(uuid.getLeastSignificantBits());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return new UUID(buffer.getLong(), buffer.getLong());
    }

    @Override
    public int compare(Object left, Object right) {
        UUID a = (UUID) left;
        UUID b = (UUID) right;
        int order = Long.compareUnsigned(a.getMostSignificantBits(), b.getMostSignificantBits());
        return order != 0 ? order : Long.compareUnsigned(a.getLeastSignificantBits(), b.getLeastSignificantBits());
    }
}
