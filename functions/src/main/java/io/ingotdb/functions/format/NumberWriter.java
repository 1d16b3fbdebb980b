package io.ingotdb.functions.format;

import io.ingotdb.functions.format.NumberTemplate.Symbol;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes one number by a template. Each digit pattern, and the point, is a place that takes one character of it. */
final class NumberWriter {
    private final NumberTemplate template;
    private final boolean negative;
    private final boolean fillMode;
    /** The number without its sign, or marks of overflow. */
    private final String digits;
    /** The places before the first digit. */
    private final int padding;
    /** The index of the last of the digits that fill mode keeps. */
    private final int lastKept;

    private final int places;
    private final StringBuilder out = new StringBuilder();
    private boolean signPending;
    private boolean afterDigit;
    private int place;

    private NumberWriter(NumberTemplate template, String number, int fractionDigits) {
        this.template = template;
        negative = number.startsWith("-");
        fillMode = template.has(Symbol.FILL_MODE);
        String unsigned = negative ? number.substring(1) : number;
        int spare = template.integerDigits() - (unsigned.contains(".") ? unsigned.indexOf('.') : unsigned.length());
        digits = spare < 0 ? overflow(template.integerDigits(), fractionDigits) : unsigned;
        padding = Math.max(0, spare);
        int last = digits.length() - 1;
        if (fillMode && template.has(Symbol.POINT) && digits.contains(".")) {
            while (digits.charAt(last) == '0' && last > template.digitsThroughLastZero() - padding) {
                last--;
            }
        }
        lastKept = last;
        places = template.integerDigits() + fractionDigits + (template.has(Symbol.POINT) ? 1 : 0);
        signPending = !template.has(Symbol.MINUS) && !template.has(Symbol.SIGN);
    }

    static String exact(NumberTemplate template, Numeric value) {
        if (template.has(Symbol.ROMAN)) {
            return roman(template, value.round(0).toDouble());
        }
        if (template.has(Symbol.EXPONENT)) {
            return scientific(template, value.isFinite() ? value.toBigDecimal() : null, RoundingMode.HALF_UP);
        }
        String number = value.isFinite()
                ? value.toBigDecimal()
                        .movePointRight(template.shift())
                        .setScale(template.fractionDigits(), RoundingMode.HALF_UP)
                        .toPlainString()
                : value.toString();
        return new NumberWriter(template, number, template.fractionDigits()).write();
    }
    /** Writes a float, leaving out the decimals beyond its significant digits. */
    static String approximate(NumberTemplate template, double value, boolean isReal) {
        if (template.has(Symbol.ROMAN)) {
            return roman(template, Math.rint(value));
        }
        if (template.has(Symbol.EXPONENT)) {
            return scientific(template, Double.isFinite(value) ? new BigDecimal(value) : null, RoundingMode.HALF_EVEN);
        }
        double product = value * Math.pow(10, template.shift());
        double shifted = isReal ? (float) product : product;
        int significant = isReal ? 6 : 15;
        int decimals = Math.max(
                0,
                Math.min(
                        template.fractionDigits(),
                        significant - fixed(Math.abs(shifted), 0).length()));
        return new NumberWriter(template, fixed(shifted, decimals), decimals).write();
    }

    private static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return (Math.copySign(1, value) < 0 ? "-" : "")
                + new BigDecimal(Math.abs(value))
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    private static String overflow(int before, int after) {
        return "#".repeat(before) + "." + "#".repeat(after);
    }
    /** The value is null if it is not finite. */
    private static String scientific(NumberTemplate template, @Nullable BigDecimal value, RoundingMode rounding) {
        if (value == null) {
            return " " + overflow(template.integerDigits(), template.fractionDigits() + "e+00".length());
        }
        // A float is rounded before its exponent is chosen, and a numeric after.
        BigDecimal rounded = rounding == RoundingMode.HALF_EVEN
                ? value.round(new MathContext(template.fractionDigits() + 1, rounding))
                : value;
        int exponent = value.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        String mantissa = rounded.movePointLeft(exponent)
                .setScale(template.fractionDigits(), rounding)
                .toPlainString();
        return String.format(Locale.ROOT, "%s%se%+03d", value.signum() < 0 ? "" : " ", mantissa, exponent);
    }

    private static String roman(NumberTemplate template, double whole) {
        String numeral = whole >= 1 && whole <= RomanNumerals.MAX_VALUE
                ? RomanNumerals.write((int) whole)
                : "#".repeat(RomanNumerals.MAX_LENGTH);
        String padded = template.has(Symbol.FILL_MODE)
                ? numeral
                : " ".repeat(RomanNumerals.MAX_LENGTH - numeral.length()) + numeral;
        return template.items().stream()
                .map(item -> switch (item.symbol()) {
                    case LITERAL -> item.text();
                    case ROMAN -> item.text().equals("RN") ? padded : padded.toLowerCase(Locale.ROOT);
                    default -> "";
                })
                .collect(Collectors.joining());
    }

    private String write() {
        String blank = fillMode ? "" : " ";
        for (NumberTemplate.Item item : template.items()) {
            switch (item.symbol()) {
                case DIGIT, ZERO, POINT -> {
                    if (place - padding >= digits.length() && !(fillMode && digits.contains("."))) {
                        return out.toString();
                    }
                    writePlace(item.symbol(), blank);
                }
                case COMMA -> out.append(afterDigit ? "," : blank);
                case CURRENCY -> out.append(' ');
                case MINUS -> out.append(negative ? "-" : blank);
                case PLUS -> out.append(negative ? blank : "+");
                case SIGN -> out.append(negative ? '-' : '+');
                case ORDINAL ->
                    out.append(
                            negative || digits.startsWith("#") || template.has(Symbol.POINT)
                                    ? ""
                                    : TemplateText.ordinalSuffix(
                                            digits, item.text().equals("TH")));
                case LITERAL -> out.append(item.text());
                default -> {}
            }
        }
        return out.toString();
    }

    private void writePlace(Symbol symbol, String blank) {
        int index = place - padding;
        // The zero of 0.5 is left out, but fill mode does not reduce 0.0 to a bare point.
        boolean loneZero = index == 0 && digits.startsWith("0.") && !template.padsWithZero(template.integerDigits());
        boolean hidden = index < 0 ? !template.padsWithZero(place) : loneZero && lastKept != 1;
        if (signPending && !hidden) {
            out.append(leadingSign(blank));
            signPending = false;
        }
        boolean dropped = index > lastKept && (symbol != Symbol.ZERO || index >= digits.length());
        afterDigit = !hidden && !dropped && !loneZero && (index < 0 || digits.charAt(index) != '.');
        if (hidden) {
            out.append(blank);
        } else if (!dropped) {
            out.append(index < 0 ? '0' : digits.charAt(index));
        }
        if (++place == places) {
            out.append(trailingSign(blank));
        }
    }

    private String leadingSign(String blank) {
        if (template.has(Symbol.ANCHORED_SIGN)) {
            if (!template.isSignLeading()) {
                return "";
            }
            return negative ? "-" : "+";
        }
        if (!negative) {
            return blank;
        }
        return template.has(Symbol.BRACKETS) ? "<" : "-";
    }

    private String trailingSign(String blank) {
        if (template.has(Symbol.ANCHORED_SIGN)) {
            if (template.isSignLeading()) {
                return "";
            }
            return negative ? "-" : "+";
        }
        if (!template.has(Symbol.BRACKETS)) {
            return "";
        }
        return negative ? ">" : blank;
    }
}
