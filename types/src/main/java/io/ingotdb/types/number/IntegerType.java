package io.ingotdb.types.number;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Discrete;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;

/** An integer type of at most 64 bits. Values are Integers where the wire form has up to four bytes, else Longs. */
public final class IntegerType extends SqlType implements Discrete {
    private final long minimum;
    private final long maximum;
    private final SqlType wireType;

    /** A signed type that fills its length. */
    public IntegerType(TypeHeader header) {
        super(header);
        this.minimum = -1L << (8 * header.length() - 1);
        this.maximum = ~minimum;
        this.wireType = this;
    }

    /** A type that PostgreSQL lacks, held in a wider one. */
    public IntegerType(TypeHeader header, long minimum, long maximum, SqlType wireType) {
        super(header);
        this.minimum = minimum;
        this.maximum = maximum;
        this.wireType = wireType;
    }

    public long minimum() {
        return minimum;
    }

    public long maximum() {
        return maximum;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Number.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    @Override
    public SqlType wireType() {
        return wireType;
    }

    /** Returns the number as a value of this type, or a {@link Rejection} if it is out of range. */
    public Object valueOf(long number) {
        if (number < minimum || number > maximum) {
            return outOfRange();
        }
        if (wireType.length() == Long.BYTES) {
            return number;
        }
        return (int) number;
    }

    @Override
    public Object successor(Object value) {
        long number = ((Number) value).longValue();
        return number == maximum ? outOfRange() : valueOf(number + 1);
    }

    public Rejection outOfRange() {
        return Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "%s out of range", sqlName());
    }

    @Override
    public Object read(String text, Environment environment) {
        long plain = NumberSyntax.plainDigits(text);
        if (plain >= 0 && plain <= maximum) {
            return valueOf(plain);
        }
        Number number = NumberSyntax.readInteger(text);
        if (number == null) {
            return invalidSyntax(text);
        }
        if (number instanceof Long value && value >= minimum && value <= maximum) {
            return valueOf(value);
        }
        return Rejection.of(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value \"%s\" is out of range for type %s", text, sqlName());
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeText(Object value, ByteSink sink, Environment environment) {
        sink.writeDecimal(((Number) value).longValue());
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        switch (wireType.length()) {
            case Short.BYTES -> sink.writeShort((Integer) value);
            case Integer.BYTES -> sink.writeInt((Integer) value);
            default -> sink.writeLong((Long) value);
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        long number = switch (wireType.length()) {
            case Short.BYTES -> buffer.getShort();
            case Integer.BYTES -> buffer.getInt();
            default -> buffer.getLong();
        };
        return Rejection.orThrow(valueOf(number));
    }

    @Override
    public int compare(Object left, Object right) {
        if (left instanceof Integer a && right instanceof Integer b) {
            return Integer.compare(a, b);
        }
        return Long.compare(((Number) left).longValue(), ((Number) right).longValue());
    }

    /** A number has the same hash at every width. */
    @Override
    public int hash(Object value) {
        if (value instanceof Integer number) {
            return number;
        }
        long number = (Long) value;
        return (int) number == number ? (int) number : Long.hashCode(number);
    }
}
