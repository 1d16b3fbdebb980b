package io.ingotdb.functions.binary;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.string.ByteaType;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** Writes bytes as text in the formats {@code base64}, {@code hex} and {@code escape}, and reads them back. */
final class Armor {
    private Armor() {}

    private static final String BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int LINE_LENGTH = 76;
    private static final int BYTES_PER_LINE = 57;

    @Builtin("encode(bytea, text) -> text")
    static String encode(byte[] bytes, String format) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "hex" -> HexFormat.of().formatHex(bytes);
            case "base64" ->
                Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'}).encodeToString(bytes)
                        + (bytes.length > 0 && bytes.length % BYTES_PER_LINE == 0 ? "\n" : "");
            case "escape" -> escape(bytes);
            default -> throw unknown(format);
        };
    }

    @Builtin("decode(text, text) -> bytea")
    static Object decode(String text, String format) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "hex" -> Rejection.orThrow(ByteaType.readHex(text));
            case "base64" -> readBase64(text);
            case "escape" -> Rejection.orThrow(ByteaType.readEscaped(text));
            default -> throw unknown(format);
        };
    }

    private static String escape(byte[] bytes) {
        StringBuilder out = new StringBuilder();
        for (byte b : bytes) {
            if (b <= 0) {
                out.append('\\').append((b >> 6) & 3).append((b >> 3) & 7).append(b & 7);
            } else if (b == '\\') {
                out.append("\\\\");
            } else {
                out.append((char) b);
            }
        }
        return out.toString();
    }

    private static byte[] readBase64(String text) {
        ByteSink out = new ByteSink();
        int group = 0;
        int digits = 0;
        int bytesPerGroup = 3;
        for (int c : text.codePoints()
                .filter(symbol -> " \t\n\r".indexOf(symbol) < 0)
                .toArray()) {
            int digit = c == '=' ? 0 : BASE64_DIGITS.indexOf(c);
            if (digit < 0) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "invalid symbol \"%c\" found while decoding base64 sequence",
                        c);
            }
            if (c == '=' && bytesPerGroup == 3) {
                if (digits < 2) {
                    throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE, "unexpected \"=\" while decoding base64 sequence");
                }
                bytesPerGroup = digits - 1;
            }
            group = (group << 6) | digit;
            if (++digits == 4) {
                for (int i = 0; i < bytesPerGroup; i++) {
                    out.writeByte(group >> (16 - 8 * i));
                }
                digits = 0;
            }
        }
        if (digits != 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid base64 end sequence")
                    .hint("Input data is missing padding, is truncated, or is otherwise corrupted.");
        }
        return out.toByteArray();
    }

    private static SqlException unknown(String format) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized encoding: \"%s\"", format);
    }
}
