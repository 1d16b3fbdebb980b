package io.ingotdb.types;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The forms that arrays, rows and ranges give to the values inside them. */
public final class Members {
    private Members() {}

    /** Writes a value after its length, which is -1 for NULL. */
    public static void writeBinary(SqlType type, @Nullable Object value, ByteSink sink, Environment environment) {
        if (value == null) {
            sink.writeInt(-1);
            return;
        }
        int mark = sink.beginLength();
        type.writeBinary(value, sink, environment);
        sink.endLength(mark);
    }

    public static @Nullable Object readBinary(SqlType type, ByteBuffer buffer, Environment environment) {
        int length = buffer.getInt();
        if (length == -1) {
            Rejection violation = DomainType.checkNull(type, environment);
            if (violation != null) {
                throw violation.toException();
            }
            return null;
        }
        if (length < 0 || length > buffer.remaining()) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "insufficient data left in message");
        }
        ByteBuffer member = buffer.slice(buffer.position(), length);
        buffer.position(buffer.position() + length);
        Object value = type.readBinary(member, environment);
        if (member.hasRemaining()) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "incorrect binary data format");
        }
        return value;
    }

    /** Whether the text is empty, or holds a space, a quote, a backslash or one of the delimiters. */
    static boolean needsQuotes(String text, String delimiters) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\' || Ascii.isSpace(c) || delimiters.indexOf(c) >= 0) {
                return true;
            }
        }
        return text.isEmpty();
    }

    /** Appends a field of a row or a bound of a range. */
    public static void appendField(StringBuilder out, String text, String delimiters) {
        if (needsQuotes(text, delimiters)) {
            out.append('"')
                    .append(text.replace("\\", "\\\\").replace("\"", "\"\""))
                    .append('"');
        } else {
            out.append(text);
        }
    }

    /** Unquotes a field into {@code out}. Returns the index of the terminator that ends it, or -1 if there is none. */
    public static int scanField(String text, int start, String terminators, StringBuilder out) {
        boolean quoted = false;
        int i = start;
        while (i < text.length()) {
            char c = text.charAt(i++);
            if (!quoted && terminators.indexOf(c) >= 0) {
                return i - 1;
            }
            if (c == '\\' || (c == '"' && quoted && Ascii.at(text, i) == '"')) {
                out.append(Ascii.at(text, i++));
            } else if (c == '"') {
                quoted = !quoted;
            } else {
                out.append(c);
            }
        }
        return -1;
    }
}
