package io.ingotdb.types.string;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** {@code "char"}: one byte. Values are Integers from 0 to 255. */
public final class ByteCharType extends SqlType {
    public ByteCharType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Integer.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.SIGNED_BYTE);
    }

    @Override
    public Object read(String text, Environment environment) {
        if (text.length() == 4 && ByteaType.isOctalEscape(text, 0)) {
            return Integer.parseInt(text, 1, 4, 8);
        }
        return text.isEmpty() ? 0 : text.getBytes(StandardCharsets.UTF_8)[0] & 0xFF;
    }

    @Override
    public String format(Object value, Environment environment) {
        int code = (Integer) value;
        if (code == 0) {
            return "";
        }
        return code < 0x80 ? Character.toString(code) : "\\" + Integer.toOctalString(code);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeByte((Integer) value);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return buffer.get() & 0xFF;
    }

    @Override
    public int compare(Object left, Object right) {
        return (Integer) left - (Integer) right;
    }
}
