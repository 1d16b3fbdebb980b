package io.ingotdb.functions.binary;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.text.CodePoints;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.string.Encodings;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts text to and from other encodings, and numbers the encodings as PostgreSQL does. */
public final class CharacterSets {
    private CharacterSets() {}

    private static final List<String> BY_NUMBER = List.of(
            ("SQL_ASCII EUC_JP EUC_CN EUC_KR EUC_TW EUC_JIS_2004 UTF8 MULE_INTERNAL LATIN1 LATIN2 LATIN3 LATIN4 "
                            + "LATIN5 LATIN6 LATIN7 LATIN8 LATIN9 LATIN10 WIN1256 WIN1258 WIN866 WIN874 KOI8R WIN1251 WIN1252 "
                            + "ISO_8859_5 ISO_8859_6 ISO_8859_7 ISO_8859_8 WIN1250 WIN1253 WIN1254 WIN1255 WIN1257 KOI8U SJIS "
                            + "BIG5 GBK UHC GB18030 JOHAB SHIFT_JIS_2004")
                    .split(" ", -1));
    /** The most bytes that a character takes, for each number. */
    private static final String WIDTHS = "133343441111111111111111111111111112222432";

    /** It gives the bytes above 127 no meaning, so they are never converted. */
    private static final int SQL_ASCII = 0;

    private static final int UTF8 = 6;

    @Builtin(value = "pg_encoding_to_char(int4) -> name", stable = true)
    static String name(int number) {
        return number >= 0 && number < BY_NUMBER.size() ? BY_NUMBER.get(number) : "";
    }

    @Builtin(value = "pg_char_to_encoding(name) -> int4", stable = true)
    public static int number(String name) {
        if (Encodings.isUtf8(name)) {
            return UTF8;
        }
        int number = BY_NUMBER.indexOf(name.toUpperCase(Locale.ROOT));
        Optional<Charset> charset = Encodings.charset(name);
        return number >= 0 || charset.isEmpty()
                ? number
                : IntStream.range(0, BY_NUMBER.size())
                        .filter(i -> Encodings.charset(BY_NUMBER.get(i)).equals(charset))
                        .findFirst()
                        .orElse(-1);
    }

    @Builtin("pg_encoding_max_length(int4) -> int4")
    static @Nullable Integer maximumLength(int number) {
        return name(number).isEmpty() ? null : WIDTHS.charAt(number) - '0';
    }

    @Builtin(value = "getdatabaseencoding() -> name", stable = true)
    static String databaseEncoding() {
        return name(UTF8);
    }

    @Builtin(value = "convert_to(text, name) -> bytea", stable = true)
    static byte[] encode(String text, String encoding) {
        Charset charset = charset(encoding, "destination");
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return charset.equals(StandardCharsets.UTF_8)
                ? utf8
                : Encodings.fromUtf8(name(number(encoding)), charset, utf8, 0, utf8.length);
    }

    @Builtin(value = "convert_from(bytea, name) -> text", stable = true)
    static String decode(byte[] bytes, String encoding) {
        Charset charset = charset(encoding, "source");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (charset.equals(StandardCharsets.UTF_8)) {
            return Utf8.decode(in);
        }
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(in, out, true);
        String text = out.flip().toString();
        if (!result.isError() && text.indexOf(0) < 0) {
            return text;
        }
        String sequence = result.isError()
                ? HexFormat.ofDelimiter(" ")
                        .withPrefix("0x")
                        .formatHex(bytes, in.position(), in.position() + result.length())
                : "0x00";
        throw result.isUnmappable()
                ? new SqlException(
                        SqlState.UNTRANSLATABLE_CHARACTER,
                        "character with byte sequence %s in encoding \"%s\" has no equivalent in encoding \"UTF8\"",
                        sequence,
                        name(number(encoding)))
                : new SqlException(
                        SqlState.CHARACTER_NOT_IN_REPERTOIRE,
                        "invalid byte sequence for encoding \"%s\": %s",
                        name(number(encoding)),
                        sequence);
    }

    @Builtin(value = "convert(bytea, name, name) -> bytea", stable = true)
    static byte[] convert(byte[] bytes, String source, String destination) {
        if (number(source) == SQL_ASCII || number(destination) == SQL_ASCII) {
            length(bytes, number(source) == SQL_ASCII ? destination : source); // It fails unless they are valid.
            return bytes;
        }
        return encode(decode(bytes, source), destination);
    }

    @Builtin(value = "length(bytea, name) -> int4", stable = true)
    static int length(byte[] bytes, String encoding) {
        return CodePoints.count(decode(bytes, number(encoding) == SQL_ASCII ? "LATIN1" : encoding));
    }

    /** PostgreSQL has no conversion from UTF-8, which is the only encoding that a database has here. */
    @Builtin("to_ascii(text) -> text")
    static String toAscii(String text) {
        return toAscii(text, UTF8);
    }

    @Builtin("to_ascii(text, name) -> text")
    @Builtin("to_ascii(text, int4) -> text")
    static String toAscii(String text, Object encoding) {
        String source = name(encoding instanceof String written ? number(written) : (Integer) encoding);
        if (source.isEmpty()) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "%s is not a valid encoding %s",
                    encoding,
                    encoding instanceof String ? "name" : "code");
        } else if (!Set.of("LATIN1", "LATIN2", "LATIN9", "WIN1250").contains(source)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "encoding conversion from %s to ASCII not supported", source);
        } else if (Utf8.length(text) != text.length()) {
            throw SqlException.unsupported("reading UTF-8 text as " + source);
        }
        return text;
    }

    private static Charset charset(String name, String role) {
        return Encodings.charset(name)
                .orElseThrow(() -> number(name) < 0
                        ? new SqlException(
                                SqlState.INVALID_PARAMETER_VALUE, "invalid %s encoding name \"%s\"", role, name)
                        : SqlException.unsupported("encoding " + name));
    }
}
