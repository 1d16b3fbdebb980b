package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.DateStyle;
import io.ingotdb.types.Environment;
import io.ingotdb.types.LongType;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.math.BigDecimal;
import java.nio.ByteBuffer;

/** {@code timestamp_ns}. Values are Longs: nanoseconds from 1970. Clients see a timestamp, cut to microseconds. */
public final class NanoTimestampType extends LongType {
    private final SqlType timestamp;

    public NanoTimestampType(TypeHeader header, SqlType timestamp) {
        super(header);
        this.timestamp = timestamp;
    }

    public static long toTimestamp(long nanos) {
        return Math.floorDiv(nanos, 1000) + Timestamps.UNIX_EPOCH;
    }

    /** Returns a Long, or a {@link Rejection} outside the years 1677 to 2262. */
    public static Object fromTimestamp(long timestamp) {
        long limit = Long.MAX_VALUE / 1000;
        return timestamp > Timestamps.UNIX_EPOCH - limit && timestamp < Timestamps.UNIX_EPOCH + limit
                ? (timestamp - Timestamps.UNIX_EPOCH) * 1000
                : Timestamps.outOfRange();
    }

    /** The ISO form with all nine digits, less trailing zeros. */
    public static String formatExactly(long nanos) {
        String seconds = MomentWriter.timestamp(
                toTimestamp(nanos) - Math.floorMod(toTimestamp(nanos), Timestamps.SECOND), null, DateStyle.DEFAULT);
        return seconds
                + BigDecimal.valueOf(Math.floorMod(nanos, 1_000_000_000), 9)
                        .stripTrailingZeros()
                        .toPlainString()
                        .substring(1);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    @Override
    public SqlType wireType() {
        return timestamp;
    }

    @Override
    public Object read(String text, Environment environment) {
        int point = text.indexOf('.', text.indexOf(':') + 1);
        int end = point < 0 || text.indexOf(':') < 0 ? 0 : Ascii.skipDigits(text, point + 1);
        int cut = Math.min(end, point + 1 + Timestamps.MAX_PRECISION);
        long nanos = Long.parseLong((text.substring(cut, end) + "000").substring(0, 3));
        Object micros = timestamp.read(text.substring(0, cut) + text.substring(end), environment);
        Object whole = micros instanceof Long value ? fromTimestamp(value) : micros;
        return whole instanceof Long value ? value + nanos : whole;
    }

    @Override
    public String format(Object value, Environment environment) {
        return timestamp.format(toTimestamp((Long) value), environment);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeLong(toTimestamp((Long) value));
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return Rejection.orThrow(fromTimestamp(buffer.getLong()));
    }
}
