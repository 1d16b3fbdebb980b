package io.ingotdb.types.network;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;

/** {@code macaddr} and {@code macaddr8}. Values are Longs, taken as unsigned. */
public final class MacAddressType extends SqlType {
    private static final String SIX_GROUPS = "\\p{XDigit}{1,8}([:-])\\p{XDigit}{1,8}(\\1\\p{XDigit}{1,8}){4}";
    private static final String PACKED =
            "\\p{XDigit}{6}[:-]?\\p{XDigit}{6}|\\p{XDigit}{4}([.-])\\p{XDigit}{4}\\1\\p{XDigit}{4}";

    public MacAddressType(TypeHeader header) {
        super(header);
    }

    /** Makes eight bytes of six, by putting FF:FE in the middle. */
    public static long widen(long address) {
        return (address >>> 24) << 40 | 0xFF_FE00_0000L | (address & 0xFF_FFFF);
    }

    /** The inverse of {@link #widen}. Returns a Long or a {@link Rejection}. */
    public static Object narrow(long address) {
        long narrowed = (address >>> 40) << 24 | (address & 0xFF_FFFF);
        return widen(narrowed) == address
                ? narrowed
                : Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "macaddr8 data out of range to convert to macaddr");
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.BINARY_FORM);
    }

    @Override
    public Object read(String text, Environment environment) {
        return length() == Long.BYTES ? readEight(text) : readSix(text);
    }

    private Object readSix(String text) {
        String trimmed = Ascii.trim(text);
        if (!trimmed.matches(SIX_GROUPS)) {
            return trimmed.matches(PACKED) ? Long.parseLong(trimmed.replaceAll("[:.-]", ""), 16) : invalidSyntax(text);
        }
        long address = 0;
        for (String group : trimmed.split("[:-]", -1)) {
            long octet = Long.parseLong(group, 16);
            if (octet > 0xFF) {
                return Rejection.of(
                        SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "invalid octet value in \"macaddr\" value: \"%s\"", text);
            }
            address = address << 8 | octet;
        }
        return address;
    }

    private Object readEight(String text) {
        String trimmed = Ascii.trim(text);
        String digits = trimmed.replaceAll("[:.-]", "");
        boolean oneSeparator =
                trimmed.chars().filter(c -> Ascii.digit(c, 16) < 0).distinct().count() <= 1;
        if (!oneSeparator
                || (digits.length() != 12 && digits.length() != 16)
                || !trimmed.matches("(\\p{XDigit}{2}[:.-]?)+")) {
            return invalidSyntax(text);
        }
        long address = Long.parseUnsignedLong(digits, 16);
        return digits.length() == 12 ? widen(address) : address;
    }

    private byte[] bytes(Object value) {
        return Arrays.copyOfRange(
                ByteBuffer.allocate(Long.BYTES).putLong((Long) value).array(), Long.BYTES - length(), Long.BYTES);
    }

    @Override
    public String format(Object value, Environment environment) {
        return HexFormat.ofDelimiter(":").formatHex(bytes(value));
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeBytes(bytes(value));
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        if (length() == Long.BYTES && buffer.remaining() >= Long.BYTES) {
            return buffer.getLong();
        }
        long address = Integer.toUnsignedLong(buffer.getInt()) << 16 | buffer.getChar();
        return length() == Long.BYTES ? widen(address) : address;
    }

    @Override
    public int compare(Object left, Object right) {
        return Long.compareUnsigned((Long) left, (Long) right);
    }
}
