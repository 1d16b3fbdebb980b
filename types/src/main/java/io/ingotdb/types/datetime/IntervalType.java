package io.ingotdb.types.datetime;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code interval}. Values are {@link Interval}s. The arguments of a modifier are a mask of the fields, such as
 * {@code DAY | HOUR} or {@link #ALL_FIELDS}, and then optionally a precision.
 */
public final class IntervalType extends SqlType {
    public static final int MONTH = 1 << 1;
    public static final int YEAR = 1 << 2;
    public static final int DAY = 1 << 3;
    public static final int HOUR = 1 << 10;
    public static final int MINUTE = 1 << 11;
    public static final int SECOND = 1 << 12;
    public static final int ALL_FIELDS = 0x7FFF;

    private static final int FULL_PRECISION = 0xFFFF;

    public IntervalType(TypeHeader header) {
        super(header);
    }

    private static int fields(int modifier) {
        return (modifier >> 16) & ALL_FIELDS;
    }

    private static @Nullable String spelling(int fields) {
        return switch (fields) {
            case ALL_FIELDS -> "";
            case YEAR -> " year";
            case MONTH -> " month";
            case DAY -> " day";
            case HOUR -> " hour";
            case MINUTE -> " minute";
            case SECOND -> " second";
            case YEAR | MONTH -> " year to month";
            case DAY | HOUR -> " day to hour";
            case DAY | HOUR | MINUTE -> " day to minute";
            case DAY | HOUR | MINUTE | SECOND -> " day to second";
            case HOUR | MINUTE -> " hour to minute";
            case HOUR | MINUTE | SECOND -> " hour to second";
            case MINUTE | SECOND -> " minute to second";
            default -> null;
        };
    }

    static IntervalUnit smallestUnit(int fields) {
        return switch (Integer.highestOneBit(fields)) {
            case YEAR, MONTH -> fields == YEAR ? IntervalUnit.YEAR : IntervalUnit.MONTH;
            case DAY -> IntervalUnit.DAY;
            case HOUR -> IntervalUnit.HOUR;
            case MINUTE -> IntervalUnit.MINUTE;
            default -> IntervalUnit.SECOND;
        };
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Interval.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTERVAL);
    }

    @Override
    public String sqlName(int modifier) {
        int precision = modifier & FULL_PRECISION;
        return sqlName() + spelling(fields(modifier)) + (precision == FULL_PRECISION ? "" : "(" + precision + ")");
    }

    @Override
    public int encodeModifier(List<String> arguments) {
        int fields = arguments.isEmpty() || arguments.size() > 2 ? 0 : modifierArgument(arguments.get(0));
        if (spelling(fields) == null) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid INTERVAL type modifier");
        }
        if (arguments.size() == 1) {
            return fields == ALL_FIELDS ? NO_MODIFIER : fields << 16 | FULL_PRECISION;
        }
        int precision = modifierArgument(arguments.get(1));
        if (precision < 0) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "INTERVAL(%d) precision must not be negative", precision);
        }
        return fields << 16 | Math.min(precision, Timestamps.MAX_PRECISION);
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        Interval interval = (Interval) value;
        if (modifier < 0 || !interval.isFinite()) {
            return value;
        }
        int months = interval.months();
        long micros = interval.micros();
        long rounded = Timestamps.round(micros, modifier & FULL_PRECISION);
        boolean overflows = (rounded != 0 && (rounded ^ micros) < 0)
                || (!Timestamps.isFinite(micros) && (modifier & FULL_PRECISION) < Timestamps.MAX_PRECISION);
        return switch (smallestUnit(fields(modifier))) {
            case YEAR -> new Interval(months / 12 * 12, 0, 0);
            case MONTH -> new Interval(months, 0, 0);
            case DAY -> new Interval(months, interval.days(), 0);
            case HOUR -> new Interval(months, interval.days(), micros - micros % Timestamps.HOUR);
            case MINUTE -> new Interval(months, interval.days(), micros - micros % Timestamps.MINUTE);
            default -> overflows ? Interval.outOfRange() : new Interval(months, interval.days(), rounded);
        };
    }

    @Override
    public Object read(String text, Environment environment) {
        return read(text, NO_MODIFIER, environment);
    }

    @Override
    public Object read(String text, int modifier, Environment environment) {
        Object value = IntervalReader.read(text, fields(modifier), environment.intervalStyle());
        return value instanceof Rejection ? value : applyModifier(value, modifier, false);
    }

    @Override
    public String format(Object value, Environment environment) {
        return IntervalWriter.format((Interval) value, environment.intervalStyle());
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Interval interval = (Interval) value;
        sink.writeLong(interval.micros());
        sink.writeInt(interval.days());
        sink.writeInt(interval.months());
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        long micros = buffer.getLong();
        int days = buffer.getInt();
        return new Interval(buffer.getInt(), days, micros);
    }

    @Override
    public int compare(Object left, Object right) {
        return ((Interval) left).compareSpan((Interval) right);
    }

    @Override
    public int hash(Object value) {
        Interval interval = (Interval) value;
        return Long.hashCode(interval.spanDays() * Timestamps.DAY + Timestamps.timeOfDay(interval.micros()));
    }
}
