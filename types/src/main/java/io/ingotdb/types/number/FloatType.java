package io.ingotdb.types.number;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.Locale;

/** {@code real}, whose values are Floats, and {@code double precision}, whose values are Doubles. */
public final class FloatType extends SqlType {
    public static final int FLOAT4_DIGITS = 6;
    public static final int FLOAT8_DIGITS = 15;

    private final boolean single;

    public FloatType(TypeHeader header) {
        super(header);
        this.single = header.length() == Float.BYTES;
    }

    /** SQL's order: the two zeros are equal, and NaN is equal to itself and above everything else. */
    public static int compareDoubles(double left, double right) {
        return left == right ? 0 : Double.compare(left, right);
    }

    /** The index after the decimal float that starts at the position, or the position itself if none does. */
    public static int skipDecimal(String text, int position) {
        int start = NumberSyntax.skipSign(text, position);
        int point = Ascii.skipDigits(text, start);
        int end = Ascii.at(text, point) == '.' ? Ascii.skipDigits(text, point + 1) : point;
        if (point == start && end <= point + 1) {
            return position;
        }
        int exponent = NumberSyntax.skipSign(text, end + 1);
        return (Ascii.at(text, end) | 0x20) == 'e' && Ascii.isDigit(Ascii.at(text, exponent))
                ? Ascii.skipDigits(text, exponent)
                : end;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Number.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.FLOAT);
    }

    @Override
    public Object read(String text, Environment environment) {
        String trimmed = Ascii.trim(text);
        int end = skipDecimal(trimmed, 0);
        if (end == 0 || (Ascii.at(trimmed, end) | 0x20) == 'x') {
            return readUnusual(text, trimmed.toLowerCase(Locale.ROOT));
        }
        String number = trimmed.substring(0, end);
        double value = single ? Float.parseFloat(number) : Double.parseDouble(number);
        if (Double.isInfinite(value) || (value == 0 && hasNonZeroMantissa(number))) {
            return outOfRange(number);
        }
        return end < trimmed.length() ? invalidSyntax(text) : box(value);
    }

    private Rejection outOfRange(String number) {
        return Rejection.of(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "\"%s\" is out of range for type %s", number, sqlName());
    }

    private static boolean hasNonZeroMantissa(String number) {
        for (int i = 0; i < number.length() && (number.charAt(i) | 0x20) != 'e'; i++) {
            if (number.charAt(i) > '0') {
                return true;
            }
        }
        return false;
    }

    private Object readUnusual(String text, String word) {
        String unsigned = word.substring(NumberSyntax.skipSign(word, 0));
        if (unsigned.equals("nan")) {
            return box(Double.NaN);
        }
        if (unsigned.equals("inf") || unsigned.equals("infinity")) {
            return box(word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        if (unsigned.startsWith("0x") && unsigned.matches("0x([0-9a-f]+\\.?[0-9a-f]*|\\.[0-9a-f]+)(p[+-]?[0-9]+)?")) {
            Number value = box(Double.parseDouble(word.contains("p") ? word : word + "p0"));
            return Double.isInfinite(value.doubleValue()) ? outOfRange(text) : value;
        }
        return invalidSyntax(text);
    }

    private Number box(double value) {
        if (single) {
            return (float) value;
        }
        return value;
    }

    @Override
    public String format(Object value, Environment environment) {
        return format(((Number) value).doubleValue(), single, environment.extraFloatDigits());
    }

    /** With positive extra digits, gives the shortest text that reads back as the same value. */
    public static String format(double value, boolean single, int extraDigits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == 0) {
            return 1 / value < 0 ? "-0" : "0";
        }
        int digits = Math.max(1, (single ? FLOAT4_DIGITS : FLOAT8_DIGITS) + Math.min(extraDigits, 0));
        BigDecimal decimal = (extraDigits > 0 ? shortest(value, single) : rounded(value, digits)).stripTrailingZeros();
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent < digits) {
            return decimal.toPlainString();
        }
        return decimal.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static BigDecimal shortest(double value, boolean single) {
        BigDecimal decimal = new BigDecimal(
                single ? NumberOutput.toString((float) value, true) : NumberOutput.toString(value, true));
        double gap = single ? Math.ulp((float) value) : Math.ulp(value);
        if (gap > 1) {
            // PostgreSQL never prints a number that lies exactly halfway between two floats.
            BigDecimal halfGap = new BigDecimal(gap / 2);
            int digits = decimal.stripTrailingZeros().precision();
            while (decimal.subtract(new BigDecimal(value)).abs().compareTo(halfGap) >= 0) {
                decimal = rounded(value, ++digits);
            }
        } else if (Math.abs(value) < 100 * gap) {
            // Java prints at least two digits, though one identifies the very smallest values.
            BigDecimal brief = rounded(value, 1);
            return (single ? brief.floatValue() : brief.doubleValue()) == value ? brief : decimal;
        }
        return decimal;
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        if (single) {
            sink.writeInt(Float.floatToIntBits((Float) value));
        } else {
            sink.writeLong(Double.doubleToLongBits((Double) value));
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return box(single ? buffer.getFloat() : buffer.getDouble());
    }

    @Override
    public int compare(Object left, Object right) {
        return compareDoubles(((Number) left).doubleValue(), ((Number) right).doubleValue());
    }

    @Override
    public int hash(Object value) {
        return Double.hashCode(((Number) value).doubleValue() + 0.0);
    }
}
