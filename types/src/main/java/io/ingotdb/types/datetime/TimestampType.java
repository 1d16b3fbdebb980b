package io.ingotdb.types.datetime;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;

/** {@code timestamp} and {@code timestamptz}. Values are Longs; see {@link Timestamps}. */
public final class TimestampType extends PrecisionType {
    private final boolean zoned;

    public TimestampType(TypeHeader header, boolean zoned) {
        super(header);
        this.zoned = zoned;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    @Override
    public Object read(String text, Environment environment) {
        Object result = MomentReader.readDate(text, zoned ? sqlName() : name(), environment);
        if (!(result instanceof Moment moment)) {
            return result;
        }
        if (!moment.isFinite()) {
            return moment.days() < 0 ? Timestamps.NEGATIVE_INFINITY : Timestamps.POSITIVE_INFINITY;
        }
        long timestamp = Timestamps.combine(moment.days(), moment.time());
        if (zoned && Timestamps.isFinite(timestamp)) {
            timestamp -= moment.offset(environment.timeZone()) * Timestamps.SECOND;
        }
        return Timestamps.inRange(timestamp)
                ? timestamp
                : Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "timestamp out of range: \"%s\"", text);
    }

    @Override
    public String format(Object value, Environment environment) {
        return MomentWriter.timestamp((Long) value, zoned ? environment.timeZone() : null, environment.dateStyle());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        long timestamp = buffer.getLong();
        return Timestamps.isFinite(timestamp) ? Timestamps.checked(timestamp) : timestamp;
    }
}
