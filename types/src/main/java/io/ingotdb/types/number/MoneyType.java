package io.ingotdb.types.number;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.Environment;
import io.ingotdb.types.LongType;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;

/** {@code money} in the C locale. Values are Longs that count cents. */
public final class MoneyType extends LongType {
    public MoneyType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public Object read(String text, Environment environment) {
        int position = skipCurrency(text, 0);
        char sign = Ascii.at(text, position);
        boolean negative = sign == '-' || sign == '(';
        position = skipCurrency(text, negative || sign == '+' ? position + 1 : position);
        StringBuilder digits = new StringBuilder("0");
        boolean point = false;
        for (char c = Ascii.at(text, position);
                Ascii.isDigit(c) || c == ',' || (c == '.' && !point);
                c = Ascii.at(text, ++position)) {
            point |= c == '.';
            if (c != ',') {
                digits.append(c);
            }
        }
        for (; position < text.length(); position++) {
            char c = text.charAt(position);
            negative |= c == '-';
            if (!Ascii.isSpace(c) && ")+-$".indexOf(c) < 0) {
                return invalidSyntax(text);
            }
        }
        BigInteger magnitude = new BigDecimal(digits.toString())
                .setScale(2, RoundingMode.HALF_UP)
                .unscaledValue();
        BigInteger cents = negative ? magnitude.negate() : magnitude;
        return cents.bitLength() < Long.SIZE
                ? cents.longValue()
                : Rejection.of(
                        SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value \"%s\" is out of range for type money", text);
    }

    private static int skipCurrency(String text, int from) {
        int position = Ascii.skipSpaces(text, from);
        return Ascii.at(text, position) == '$' ? Ascii.skipSpaces(text, position + 1) : position;
    }

    @Override
    public String format(Object value, Environment environment) {
        long cents = (Long) value;
        return String.format(
                Locale.ROOT, "%s$%,d.%02d", cents < 0 ? "-" : "", Math.abs(cents / 100), Math.abs(cents % 100));
    }
}
