package io.ingotdb.types.string;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The client encodings, by PostgreSQL's names and Java's. */
public final class Encodings {
    private static final String NAMES =
            "UTF8=UTF-8 SQL_ASCII=UTF-8 LATIN1=ISO-8859-1 LATIN2=ISO-8859-2 LATIN3=ISO-8859-3 "
                    + "LATIN4=ISO-8859-4 LATIN5=ISO-8859-9 LATIN7=ISO-8859-13 LATIN9=ISO-8859-15 LATIN10=ISO-8859-16 "
                    + "ISO_8859_5=ISO-8859-5 ISO_8859_6=ISO-8859-6 ISO_8859_7=ISO-8859-7 ISO_8859_8=ISO-8859-8 KOI8R=KOI8-R KOI8U=KOI8-U "
                    + "WIN866=IBM866 WIN874=x-windows-874 WIN1250=windows-1250 WIN1251=windows-1251 WIN1252=windows-1252 "
                    + "WIN1253=windows-1253 WIN1254=windows-1254 WIN1255=windows-1255 WIN1256=windows-1256 WIN1257=windows-1257 "
                    + "WIN1258=windows-1258 EUC_JP=EUC-JP EUC_KR=EUC-KR EUC_CN=GB2312 SJIS=windows-31j BIG5=Big5 GBK=GBK GB18030=GB18030 "
                    + "UHC=x-windows-949";
    private static final Map<String, String> ALIASES = Map.of(
            "UNICODE",
            "UTF8",
            "SHIFTJIS",
            "SJIS",
            "MSKANJI",
            "SJIS",
            "WIN932",
            "SJIS",
            "WIN936",
            "GBK",
            "WIN949",
            "UHC",
            "WIN950",
            "BIG5",
            "ALT",
            "WIN866",
            "WIN",
            "WIN1251",
            "KOI8",
            "KOI8R");

    /** An encoding under the name that PostgreSQL prints. */
    public record Encoding(String name, Charset charset) {}

    private Encodings() {}

    /** Whether a name, however it is spelled, is that of the server's own encoding. */
    public static boolean isUtf8(String name) {
        return letters(name).equals("UTF8") || letters(name).equals("UNICODE");
    }

    /** PostgreSQL's name and the charset; null if there is no such encoding. */
    public static @Nullable Encoding find(String name) {
        String wanted = ALIASES.getOrDefault(letters(name), letters(name));
        for (String pair : NAMES.split(" ", -1)) {
            String[] names = pair.split("=", -1);
            if ((letters(names[0]).equals(wanted) || letters(names[1]).equals(wanted))
                    && Charset.isSupported(names[1])) {
                return new Encoding(names[0], Charset.forName(names[1]));
            }
        }
        return null;
    }

    private static String letters(String name) {
        return name.replace("-", "").replace("_", "").replace("'", "").toUpperCase(Locale.ROOT);
    }

    public static Optional<Charset> charset(String name) {
        return Optional.ofNullable(find(name)).map(Encoding::charset);
    }

    /** Converts the server's text for a client. Fails with 22P05 if the encoding lacks a character. */
    public static byte[] fromUtf8(String name, Charset charset, byte[] utf8, int offset, int length) {
        CharBuffer text = CharBuffer.wrap(new String(utf8, offset, length, StandardCharsets.UTF_8));
        CharsetEncoder encoder = charset.newEncoder();
        ByteBuffer bytes = ByteBuffer.allocate((int) (text.length() * (double) encoder.maxBytesPerChar()));
        if (encoder.encode(text, bytes, true).isError()) {
            byte[] character =
                    Character.toString(Character.codePointAt(text, 0)).getBytes(StandardCharsets.UTF_8);
            throw new SqlException(
                    SqlState.UNTRANSLATABLE_CHARACTER,
                    "character with byte sequence %s in encoding \"UTF8\" has no equivalent in encoding \"%s\"",
                    HexFormat.ofDelimiter(" ").withPrefix("0x").formatHex(character),
                    name);
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** Converts the rest of a buffer from a client. Fails with 22021 if it is not valid in the encoding. */
    public static ByteBuffer toUtf8(String name, Charset charset, ByteBuffer bytes) {
        try {
            return StandardCharsets.UTF_8.encode(charset.newDecoder().decode(bytes));
        } catch (CharacterCodingException e) {
            throw new SqlException(
                    SqlState.CHARACTER_NOT_IN_REPERTOIRE,
                    "invalid byte sequence for encoding \"%s\": 0x%02x",
                    name,
                    bytes.get());
        }
    }
}
