package io.ingotdb.types.datetime;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Discrete;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** {@code date}. Values are Integers; see {@link Dates}. */
public final class DateType extends SqlType implements Discrete {
    public DateType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Integer.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    @Override
    public Object read(String text, Environment environment) {
        Object result = MomentReader.readDate(text, "date", environment);
        if (!(result instanceof Moment moment)) {
            return result;
        }
        return !moment.isFinite() || Dates.inRange(moment.days())
                ? (int) moment.days()
                : Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "date out of range: \"%s\"", text);
    }

    @Override
    public String format(Object value, Environment environment) {
        return MomentWriter.date((Integer) value, environment.dateStyle());
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeInt((Integer) value);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int date = buffer.getInt();
        return Dates.isFinite(date) ? Rejection.orThrow(checked(date)) : date;
    }

    @Override
    public @Nullable Object successor(Object value) {
        int date = (Integer) value;
        return Dates.isFinite(date) ? checked(date + 1) : null;
    }

    private static Object checked(int date) {
        return Dates.inRange(date) ? date : Rejection.of(SqlState.DATETIME_FIELD_OVERFLOW, "date out of range");
    }

    @Override
    public int compare(Object left, Object right) {
        return Integer.compare((Integer) left, (Integer) right);
    }
}
