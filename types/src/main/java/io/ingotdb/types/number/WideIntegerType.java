package io.ingotdb.types.number;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** An integer type that does not fit a long. Values are {@link Numeric}s without a fraction. */
public final class WideIntegerType extends SqlType {
    private final Numeric minimum;
    private final Numeric maximum;
    private final SqlType wireType;

    public WideIntegerType(TypeHeader header, boolean signed, SqlType wireType) {
        super(header);
        BigInteger limit = BigInteger.ONE.shiftLeft(8 * header.length() - (signed ? 1 : 0));
        this.minimum = signed ? Numeric.of(new BigDecimal(limit.negate())) : Numeric.ZERO;
        this.maximum = Numeric.of(new BigDecimal(limit.subtract(BigInteger.ONE)));
        this.wireType = wireType;
    }

    public Numeric minimum() {
        return minimum;
    }

    public Numeric maximum() {
        return maximum;
    }

    /** Rounds the number to a value of this type, or returns a {@link Rejection} if it is out of range. */
    public Object valueOf(Numeric number) {
        Numeric whole = number.round(0);
        return whole.compareTo(minimum) < 0 || whole.compareTo(maximum) > 0
                ? Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "%s out of range", sqlName())
                : whole;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Numeric.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NUMERIC);
    }

    @Override
    public SqlType wireType() {
        return wireType;
    }

    @Override
    public Object read(String text, Environment environment) {
        if (NumberSyntax.readInteger(text) == null) {
            return invalidSyntax(text);
        }
        return wireType.read(text, environment) instanceof Numeric number && valueOf(number) instanceof Numeric value
                ? value
                : Rejection.of(
                        SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                        "value \"%s\" is out of range for type %s",
                        text,
                        sqlName());
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        wireType.writeBinary(value, sink, environment);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return Rejection.orThrow(valueOf((Numeric) wireType.readBinary(buffer, environment)));
    }

    @Override
    public int compare(Object left, Object right) {
        return wireType.compare(left, right);
    }
}
