package io.ingotdb.types.datetime;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.zone.Zones;
import java.nio.ByteBuffer;

/** {@code timetz}. Values are {@link TimeWithZone}s, and are equal only if their offsets are. */
public final class TimeWithZoneType extends PrecisionType {
    public TimeWithZoneType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(TimeWithZone.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.TIME_WITH_ZONE);
    }

    @Override
    public Object read(String text, Environment environment) {
        Object result = MomentReader.readTime(text, sqlName(), environment);
        return result instanceof Moment moment
                ? new TimeWithZone(moment.time(), moment.offset(environment.timeZone()))
                : result;
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        TimeWithZone time = (TimeWithZone) value;
        return new TimeWithZone(Timestamps.round(time.micros(), modifier), time.offset());
    }

    @Override
    public String format(Object value, Environment environment) {
        TimeWithZone time = (TimeWithZone) value;
        return MomentWriter.time(time.micros()) + Zones.formatOffset(time.offset());
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        TimeWithZone time = (TimeWithZone) value;
        sink.writeLong(time.micros());
        sink.writeInt(-time.offset());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        long time = TimeType.decodeTime(buffer);
        int west = buffer.getInt();
        if (Math.abs(west / 3600) > MomentReader.MAX_OFFSET_HOURS) {
            throw new SqlException(
                    SqlState.INVALID_TIME_ZONE_DISPLACEMENT_VALUE, "time zone displacement out of range");
        }
        return new TimeWithZone(time, -west);
    }

    @Override
    public int compare(Object left, Object right) {
        TimeWithZone a = (TimeWithZone) left;
        TimeWithZone b = (TimeWithZone) right;
        int order = Long.compare(a.utcMicros(), b.utcMicros());
        return order != 0 ? order : Integer.compare(b.offset(), a.offset());
    }
}
