package io.ingotdb.types.number;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;

/** {@code numeric}. Values are {@link Numeric}s. */
public final class NumericType extends SqlType {
    private static final int MAX_PRECISION = 1000;
    private static final int NEGATIVE = 0x4000;
    private static final int NAN = 0xC000;
    private static final int POSITIVE_INFINITY = 0xD000;
    private static final int NEGATIVE_INFINITY = 0xF000;
    private static final int GROUP = 10_000;

    /** A number within these still fits a long when its fraction is filled out to whole groups. */
    private static final long SMALL_UNSCALED = 1_000_000_000_000_000L;

    private static final int SMALL_SCALE = 16;
    private static final int GROUPS_IN_LONG = 4;

    /** What PostgreSQL sends as the scale of an infinity. */
    private static final int INFINITE_SCALE = 0x20;

    public NumericType(TypeHeader header) {
        super(header);
    }

    public static int modifier(int precision, int scale) {
        return ((precision << 16) | (scale & 0x7FF)) + MODIFIER_OFFSET;
    }

    public static int precision(int modifier) {
        return (modifier - MODIFIER_OFFSET) >> 16;
    }

    /** The scale is a signed field of eleven bits. */
    public static int scale(int modifier) {
        return ((modifier - MODIFIER_OFFSET) << 21) >> 21;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Numeric.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NUMERIC);
    }

    @Override
    public String sqlName(int modifier) {
        return modifier < MODIFIER_OFFSET ? sqlName() : "numeric(" + precision(modifier) + "," + scale(modifier) + ")";
    }

    @Override
    public int encodeModifier(List<String> arguments) {
        if (arguments.isEmpty() || arguments.size() > 2) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid NUMERIC type modifier");
        }
        int precision = modifierArgument(arguments.get(0));
        int scale = arguments.size() == 2 ? modifierArgument(arguments.get(1)) : 0;
        if (precision < 1 || precision > MAX_PRECISION) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "NUMERIC precision %d must be between 1 and 1000", precision);
        }
        if (scale < -MAX_PRECISION || scale > MAX_PRECISION) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "NUMERIC scale %d must be between -1000 and 1000", scale);
        }
        return modifier(precision, scale);
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        Numeric number = (Numeric) value;
        if (modifier < MODIFIER_OFFSET || number.isNaN()) {
            return value;
        }
        int precision = precision(modifier);
        int scale = scale(modifier);
        Numeric rounded = number.round(scale);
        if (rounded.isFinite() && rounded.isBelowPowerOfTen(precision - scale)) {
            return rounded;
        }
        String limit = precision == scale ? "1" : "10^" + (precision - scale);
        return Rejection.of(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "numeric field overflow")
                .detail(
                        "A field with precision %d, scale %d %s.",
                        precision,
                        scale,
                        rounded.isFinite()
                                ? "must round to an absolute value less than " + limit
                                : "cannot hold an infinite value");
    }

    @Override
    public Object read(String text, Environment environment) {
        return valueOf(text);
    }

    /** Reads the text form, which depends on no setting. Returns a {@link Numeric} or a {@link Rejection}. */
    public static Object valueOf(String text) {
        String trimmed = Ascii.trim(text);
        Object finite = NumberSyntax.readDecimal(trimmed);
        if (finite != null) {
            return finite;
        }
        return switch (trimmed.toLowerCase(Locale.ROOT)) {
            case "nan" -> Numeric.NAN;
            case "inf", "+inf", "infinity", "+infinity" -> Numeric.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Numeric.NEGATIVE_INFINITY;
            default ->
                Rejection.of(
                        SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type numeric: \"%s\"", text);
        };
    }

    @Override
    public String format(Object value, Environment environment) {
        return value.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Numeric number = (Numeric) value;
        if (!number.isFinite()) {
            sink.writeInt(0);
            int infinity = number.signum() > 0 ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
            sink.writeShort(number.isNaN() ? NAN : infinity);
            sink.writeShort(number.isNaN() ? 0 : INFINITE_SCALE);
            return;
        }
        if (number.isCompact()
                && number.scale() <= SMALL_SCALE
                && number.unscaled() < SMALL_UNSCALED
                && number.unscaled() > -SMALL_UNSCALED) {
            writeSmall(number, sink);
            return;
        }
        BigDecimal decimal = number.toBigDecimal();
        String digits = decimal.abs()
                .setScale((number.scale() + 3) / 4 * 4)
                .unscaledValue()
                .toString();
        int end = number.signum() == 0 ? 0 : digits.length();
        while (end > 4 && digits.startsWith("0000", end - 4)) {
            end -= 4;
        }
        sink.writeShort((end + 3) / 4);
        sink.writeShort(Numeric.weight(decimal));
        sink.writeShort(number.signum() < 0 ? NEGATIVE : 0);
        sink.writeShort(number.scale());
        for (int groupEnd = (end + 3) % 4 + 1; groupEnd <= end; groupEnd += 4) {
            sink.writeShort(Integer.parseInt(digits, Math.max(0, groupEnd - 4), groupEnd, 10));
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int groups = buffer.getChar();
        int weight = buffer.getShort();
        int sign = buffer.getChar();
        int scale = buffer.getChar();
        if (scale > Numeric.MAX_SCALE) {
            throw invalidBinary("scale");
        }
        BigDecimal size = readDigits(buffer, groups, 4 * (groups - weight - 1));
        return switch (sign) {
            case 0, NEGATIVE -> Numeric.of((sign == 0 ? size : size.negate()).setScale(scale, RoundingMode.DOWN));
            case NAN -> Numeric.NAN;
            case POSITIVE_INFINITY -> Numeric.POSITIVE_INFINITY;
            case NEGATIVE_INFINITY -> Numeric.NEGATIVE_INFINITY;
            default -> throw invalidBinary("sign");
        };
    }

    private static SqlException invalidBinary(String part) {
        return new SqlException(
                SqlState.INVALID_BINARY_REPRESENTATION, "invalid %s in external \"numeric\" value", part);
    }

    @Override
    public int compare(Object left, Object right) {
        return ((Numeric) left).compareTo((Numeric) right);
    }

    private static void writeSmall(Numeric number, ByteSink sink) {
        int fractionGroups = (number.scale() + 3) / 4;
        long rest = Math.abs(number.unscaled());
        for (int scale = number.scale(); scale < 4 * fractionGroups; scale++) {
            rest *= 10;
        }
        int weight = -fractionGroups - 1;
        int[] lowestFirst = new int[GROUPS_IN_LONG + 1];
        int count = 0;
        for (; rest > 0; rest /= GROUP) {
            weight++;
            if (count > 0 || rest % GROUP != 0) {
                lowestFirst[count++] = (int) (rest % GROUP);
            }
        }
        sink.writeShort(count);
        sink.writeShort(count == 0 ? 0 : weight);
        sink.writeShort(number.signum() < 0 ? NEGATIVE : 0);
        sink.writeShort(number.scale());
        while (count > 0) {
            sink.writeShort(lowestFirst[--count]);
        }
    }

    private static BigDecimal readDigits(ByteBuffer buffer, int groups, int scale) {
        long leading = 0;
        for (int i = 0; i < Math.min(groups, GROUPS_IN_LONG); i++) {
            leading = leading * GROUP + readGroup(buffer);
        }
        if (groups <= GROUPS_IN_LONG) {
            return BigDecimal.valueOf(leading, scale);
        }
        BigInteger digits = BigInteger.valueOf(leading);
        for (int i = GROUPS_IN_LONG; i < groups; i++) {
            digits = digits.multiply(BigInteger.valueOf(GROUP)).add(BigInteger.valueOf(readGroup(buffer)));
        }
        return new BigDecimal(digits, scale);
    }

    private static int readGroup(ByteBuffer buffer) {
        int group = buffer.getChar();
        if (group >= GROUP) {
            throw invalidBinary("digit");
        }
        return group;
    }
}
