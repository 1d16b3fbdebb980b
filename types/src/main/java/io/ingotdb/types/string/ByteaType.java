package io.ingotdb.types.string;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.ByteaOutput;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** {@code bytea}. Values are byte arrays, which must not be changed. */
public final class ByteaType extends SqlType {
    public ByteaType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(byte[].class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.BINARY_FORM);
    }

    @Override
    public Object read(String text, Environment environment) {
        return text.startsWith("\\x") ? readHex(text.substring(2)) : readEscaped(text);
    }

    /** Reads pairs of hexadecimal digits. Returns bytes or a {@link Rejection}. */
    public static Object readHex(String text) {
        ByteSink bytes = new ByteSink(text.length() / 2);
        int high = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int digit = Ascii.digit(c, 16);
            if (digit < 0) {
                if (high >= 0 || " \t\r\n".indexOf(c) < 0) {
                    return Rejection.of(
                            SqlState.INVALID_PARAMETER_VALUE, "invalid hexadecimal digit: \"%c\"", text.codePointAt(i));
                }
            } else if (high < 0) {
                high = digit;
            } else {
                bytes.writeByte(high << 4 | digit);
                high = -1;
            }
        }
        return high < 0
                ? bytes.toByteArray()
                : Rejection.of(SqlState.INVALID_PARAMETER_VALUE, "invalid hexadecimal data: odd number of digits");
    }

    /** Reads text with octal escapes. Returns bytes or a {@link Rejection}. */
    public static Object readEscaped(String text) {
        ByteSink bytes = new ByteSink(text.length());
        int start = 0;
        for (int slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', start)) {
            bytes.writeUtf8(text.substring(start, slash));
            if (isOctalEscape(text, slash)) {
                start = slash + 4;
                bytes.writeByte(Integer.parseInt(text, slash + 1, start, 8));
            } else if (Ascii.at(text, slash + 1) == '\\') {
                start = slash + 2;
                bytes.writeByte('\\');
            } else {
                return Rejection.of(SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type bytea");
            }
        }
        bytes.writeUtf8(text.substring(start));
        return bytes.toByteArray();
    }

    static boolean isOctalEscape(String text, int start) {
        return text.charAt(start) == '\\'
                && Ascii.digit(Ascii.at(text, start + 1), 4) >= 0
                && Ascii.digit(Ascii.at(text, start + 2), 8) >= 0
                && Ascii.digit(Ascii.at(text, start + 3), 8) >= 0;
    }

    @Override
    public String format(Object value, Environment environment) {
        byte[] bytes = (byte[]) value;
        if (environment.byteaOutput() == ByteaOutput.HEX) {
            return "\\x" + HexFormat.of().formatHex(bytes);
        }
        StringBuilder out = new StringBuilder();
        for (byte b : bytes) {
            if (b < 0x20 || b == 0x7F) {
                out.append('\\').append((b >> 6) & 3).append((b >> 3) & 7).append(b & 7);
            } else {
                out.append(b == '\\' ? "\\" : "").append((char) b);
            }
        }
        return out.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeBytes((byte[]) value);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }

    @Override
    public int compare(Object left, Object right) {
        return Arrays.compareUnsigned((byte[]) left, (byte[]) right);
    }

    @Override
    public int hash(Object value) {
        return Arrays.hashCode((byte[]) value);
    }
}
