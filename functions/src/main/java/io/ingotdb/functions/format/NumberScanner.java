package io.ingotdb.functions.format;

import io.ingotdb.functions.format.NumberTemplate.Symbol;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.Numeric;
import java.util.Locale;

/** Reads a number by a template. Each pattern takes about one character, and ignores it if it is no part of a number. */
final class NumberScanner {
    /** A number that V has shifted has so many decimals more than it needs, as a negative power of ten does. */
    private static final int SHIFTED_SCALE = 16;

    private final NumberTemplate template;
    private final String text;
    private final StringBuilder digits = new StringBuilder();
    private int position;
    private char sign = ' ';
    /** How many digits have followed the point; -1 before it. */
    private int decimals = -1;

    NumberScanner(NumberTemplate template, String text) {
        this.template = template;
        this.text = text;
    }

    Numeric scan() {
        if (template.has(Symbol.EXPONENT)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "\"EEEE\" not supported for input");
        }
        for (NumberTemplate.Item item : template.items()) {
            if (position < text.length()) {
                read(item.symbol());
            }
        }
        Numeric number = (Numeric) Types.NUMERIC.parse(sign + digits.toString(), PlainEnvironment.INSTANCE);
        if (!template.has(Symbol.ROMAN) && !number.isBelowPowerOfTen(template.integerDigits())) {
            throw new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "numeric field overflow");
        }
        return template.has(Symbol.SHIFT)
                ? Numeric.of(number.toBigDecimal()
                        .movePointLeft(template.shift())
                        .setScale(SHIFTED_SCALE + template.shift()))
                : number;
    }

    private void read(Symbol symbol) {
        switch (symbol) {
            case DIGIT, ZERO, POINT -> readPlace(symbol);
            case COMMA -> position += !template.has(Symbol.FILL_MODE) && current() == ',' ? 1 : 0;
            case CURRENCY -> skipNoise(1);
            case ORDINAL -> skipNoise(template.has(Symbol.POINT) || template.has(Symbol.ROMAN) ? 0 : 2);
            case MINUS, PLUS, SIGN -> {
                String signs = switch (symbol) {
                    case MINUS -> "-";
                    case PLUS -> "+";
                    default -> "+-";
                };
                if (!takeSign(signs)) {
                    skipNoise(1);
                }
            }
            case ROMAN -> readRoman();
            case LITERAL -> advance();
            default -> {}
        }
    }

    private void readPlace(Symbol symbol) {
        position += current() == ' ' ? 1 : 0;
        if (sign == ' ' && symbol != Symbol.POINT && !hasDigits()) {
            takeSign(template.has(Symbol.BRACKETS) ? "+-<" : "+-");
        }
        char character = current();
        boolean digit = Ascii.isDigit(character);
        advance();
        if (digit && decimals == template.fractionDigits()) {
            return;
        }
        boolean point = character == '.' && decimals < 0 && template.has(Symbol.POINT);
        if (digit || point) {
            digits.append(character);
            decimals += point || decimals >= 0 ? 1 : 0;
        }
        if (sign != ' ' || !hasDigits()) {
            return;
        }
        if ((digit || point) && template.has(Symbol.ANCHORED_SIGN)) {
            takeSign("+-");
        } else if (template.hasLooseSign() && (character == '+' || character == '-')) {
            sign = character;
        }
    }

    private void readRoman() {
        int start = Ascii.skipSpaces(text, position);
        position = start;
        while (position - start < RomanNumerals.MAX_LENGTH && "IVXLCDMivxlcdm".indexOf(current()) >= 0) {
            position++;
        }
        int value = RomanNumerals.read(text.substring(start, position).toUpperCase(Locale.ROOT));
        if (value == 0) {
            throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "invalid Roman numeral");
        }
        digits.append(value);
    }

    private boolean hasDigits() {
        return digits.length() > (decimals < 0 ? 0 : 1);
    }

    private boolean takeSign(String signs) {
        if (signs.indexOf(current()) < 0) {
            return false;
        }
        sign = current() == '+' ? '+' : '-';
        position++;
        return true;
    }

    private void skipNoise(int count) {
        for (int i = 0; i < count && "0123456789.,+-".indexOf(current()) < 0; i++) {
            advance();
        }
    }

    private void advance() {
        if (position < text.length()) {
            position = text.offsetByCodePoints(position, 1);
        }
    }

    private char current() {
        return Ascii.at(text, position);
    }
}
