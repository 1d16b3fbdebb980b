package io.ingotdb.types.datetime;

import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;

/** {@code time}. Values are Longs: microseconds from midnight, up to and including 24:00. */
public final class TimeType extends PrecisionType {
    public TimeType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    @Override
    public Object read(String text, Environment environment) {
        Object result = MomentReader.readTime(text, "time", environment);
        return result instanceof Moment moment ? moment.time() : result;
    }

    @Override
    public String format(Object value, Environment environment) {
        return MomentWriter.time((Long) value);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return decodeTime(buffer);
    }

    static long decodeTime(ByteBuffer buffer) {
        long time = buffer.getLong();
        if (time < 0 || time > Timestamps.DAY) {
            throw new SqlException(SqlState.DATETIME_FIELD_OVERFLOW, "time out of range");
        }
        return time;
    }
}
