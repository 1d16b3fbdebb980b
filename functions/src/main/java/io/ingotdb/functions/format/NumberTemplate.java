package io.ingotdb.functions.format;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A parsed template for numbers. It does not change once it is constructed. */
final class NumberTemplate {
    /** The patterns. Each comes before any whose spelling is a prefix of its own. */
    enum Symbol {
        DIGIT("9"),
        ZERO("0"),
        POINT("."),
        LOCAL_POINT("D"),
        COMMA(","),
        LOCAL_COMMA("G"),
        BLANK("B"),
        ISO_CURRENCY("C"),
        EXPONENT("EEEE"),
        FILL_MODE("FM"),
        CURRENCY("L"),
        MINUS("MI"),
        PLUS("PL"),
        BRACKETS("PR"),
        ROMAN("RN"),
        SIGN("SG"),
        SPELLED("SP"),
        ANCHORED_SIGN("S"),
        ORDINAL("TH"),
        SHIFT("V"),
        LITERAL("");
        private final String spelling;

        Symbol(String spelling) {
            this.spelling = spelling;
        }
    }
    /** A pattern or one character of other text, as it was written. */
    record Item(Symbol symbol, String text) {}

    private final List<Item> items = new ArrayList<>();
    private final Set<Symbol> symbols = EnumSet.noneOf(Symbol.class);
    private int integerDigits;
    private int fractionDigits;
    private int shift;
    private int firstZero = Integer.MAX_VALUE;
    private int lastZero;
    private int digitsBeforeSign = Integer.MAX_VALUE;

    NumberTemplate(String text) {
        int position = 0;
        while (position < text.length()) {
            int start = position;
            Symbol symbol = Arrays.stream(Symbol.values())
                    .filter(candidate -> TemplateText.hasKeyword(text, start, candidate.spelling))
                    .findFirst()
                    .orElseThrow();
            if (symbol == Symbol.LITERAL) {
                position = TemplateText.readLiteral(
                        text, start, character -> items.add(new Item(Symbol.LITERAL, Character.toString(character))));
            } else {
                position += symbol.spelling.length();
                Symbol plain;
                if (symbol == Symbol.LOCAL_POINT) {
                    plain = Symbol.POINT;
                } else if (symbol == Symbol.LOCAL_COMMA) {
                    plain = Symbol.COMMA;
                } else {
                    plain = symbol;
                }
                check(plain);
                count(plain);
                symbols.add(plain);
                items.add(new Item(plain, text.substring(start, position)));
            }
        }
        refuse(
                has(Symbol.ROMAN)
                        && (hasLooseSign()
                                || has(
                                        Symbol.ZERO,
                                        Symbol.POINT,
                                        Symbol.BLANK,
                                        Symbol.BRACKETS,
                                        Symbol.ANCHORED_SIGN,
                                        Symbol.SHIFT)),
                "\"RN\" is incompatible with other formats");
    }

    private void check(Symbol symbol) {
        refuse(
                has(Symbol.EXPONENT),
                symbol == Symbol.EXPONENT ? "cannot use \"EEEE\" twice" : "\"EEEE\" must be the last pattern used");
        switch (symbol) {
            case DIGIT, ZERO -> refuse(has(Symbol.BRACKETS), "\"" + symbol.spelling + "\" must be ahead of \"PR\"");
            case POINT, SHIFT -> {
                refuse(symbol == Symbol.POINT && has(Symbol.POINT), "multiple decimal points");
                refuse(
                        has(symbol == Symbol.POINT ? Symbol.SHIFT : Symbol.POINT),
                        "cannot use \"V\" and decimal point together");
            }
            case ANCHORED_SIGN -> {
                refuse(has(symbol), "cannot use \"S\" twice");
                refuse(
                        hasLooseSign() || has(Symbol.BRACKETS),
                        "cannot use \"S\" and \"PL\"/\"MI\"/\"SG\"/\"PR\" together");
            }
            case MINUS, PLUS, SIGN ->
                refuse(has(Symbol.ANCHORED_SIGN), "cannot use \"S\" and \"" + symbol.spelling + "\" together");
            case BRACKETS ->
                refuse(
                        hasLooseSign() || has(Symbol.ANCHORED_SIGN),
                        "cannot use \"PR\" and \"S\"/\"PL\"/\"MI\"/\"SG\" together");
            case ROMAN -> refuse(has(symbol), "cannot use \"RN\" twice");
            case EXPONENT ->
                refuse(
                        hasLooseSign()
                                || has(
                                        Symbol.BLANK,
                                        Symbol.FILL_MODE,
                                        Symbol.ANCHORED_SIGN,
                                        Symbol.BRACKETS,
                                        Symbol.ROMAN,
                                        Symbol.SHIFT),
                        "\"EEEE\" is incompatible with other formats");
            default -> {}
        }
    }

    private void count(Symbol symbol) {
        if (symbol == Symbol.ANCHORED_SIGN && !has(Symbol.POINT)) {
            digitsBeforeSign = integerDigits - shift;
        }
        if (symbol != Symbol.DIGIT && symbol != Symbol.ZERO) {
            return;
        }
        if (symbol == Symbol.ZERO) {
            firstZero = has(Symbol.POINT) ? firstZero : Math.min(firstZero, integerDigits - shift);
            lastZero = integerDigits + fractionDigits + 1;
        }
        if (has(Symbol.POINT)) {
            fractionDigits++;
        } else {
            integerDigits++;
        }
        shift += symbol == Symbol.DIGIT && has(Symbol.SHIFT) ? 1 : 0;
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new SqlException(SqlState.SYNTAX_ERROR, message);
        }
    }

    List<Item> items() {
        return items;
    }

    boolean has(Symbol symbol) {
        return symbols.contains(symbol);
    }

    private boolean has(Symbol first, Symbol... others) {
        return has(first) || Arrays.stream(others).anyMatch(this::has);
    }
    /** Whether a sign stands at a place of its own, and not next to the digits. */
    boolean hasLooseSign() {
        return has(Symbol.MINUS, Symbol.PLUS, Symbol.SIGN);
    }
    /** Whether S comes before some digit of the integer part. */
    boolean isSignLeading() {
        return digitsBeforeSign < integerDigits;
    }
    /** The digits before the point, with those after V. */
    int integerDigits() {
        return integerDigits;
    }

    int fractionDigits() {
        return fractionDigits;
    }
    /** The power of ten that V stands for. */
    int shift() {
        return shift;
    }
    /** Whether a leading zero is written at a place, counted from 0. */
    boolean padsWithZero(int place) {
        return place >= firstZero;
    }
    /** How many digits there are up to and including the last {@code 0}. */
    int digitsThroughLastZero() {
        return lastZero;
    }
}
