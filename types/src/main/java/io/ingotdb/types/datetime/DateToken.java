package io.ingotdb.types.datetime;

import io.ingotdb.types.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A piece of a date, time or interval, in lower case. Its shape is known, but not yet its meaning. */
record DateToken(Shape shape, String text) {
    private static final int MAX_TOKENS = 25;

    enum Shape {
        /** Digits with at most one point. */
        NUMBER,
        /** Digits with colons. */
        CLOCK,
        /** Parts joined by punctuation: a date, or the name of a zone. */
        COMPOUND,
        /** A sign and then digits. */
        SIGNED,
        /** Letters, perhaps after a sign. */
        WORD
    }

    /** Returns null if the text cannot be split. */
    static @Nullable List<DateToken> split(String input) {
        String text = input.toLowerCase(Locale.ROOT);
        List<DateToken> tokens = new ArrayList<>();
        int position = 0;
        while (position < text.length()) {
            char c = text.charAt(position);
            if (c == '+' || c == '-') {
                int start = Ascii.skipSpaces(text, position + 1);
                boolean numeric = Ascii.isDigit(Ascii.at(text, start));
                position = numeric ? skip(text, start, false, ":.-") : skipLetters(text, start);
                if (position == start) {
                    return null;
                }
                tokens.add(new DateToken(numeric ? Shape.SIGNED : Shape.WORD, c + text.substring(start, position)));
            } else if (Ascii.isDigit(c) || Ascii.isLetter(c) || c == '.') {
                DateToken token = Ascii.isLetter(c) ? word(text, position) : number(text, position);
                tokens.add(token);
                position += token.text.length();
            } else if (Ascii.isSpace(c) || (c > ' ' && c < 0x7F)) {
                position++;
            } else {
                return null;
            }
        }
        return tokens.size() > MAX_TOKENS ? null : tokens;
    }

    private static DateToken number(String text, int start) {
        int end = Ascii.skipDigits(text, start);
        char separator = Ascii.at(text, end);
        Shape shape = Shape.NUMBER;
        if (end == start) {
            end = Ascii.skipDigits(text, start + 1);
        } else if (separator == ':') {
            shape = Shape.CLOCK;
            end = skip(text, end, false, ":.");
        } else if (separator == '-' || separator == '/' || separator == '.') {
            boolean numeric = Ascii.isDigit(Ascii.at(text, end + 1));
            end = Ascii.skipDigits(text, end + 1);
            boolean continues = !numeric || Ascii.at(text, end) == separator;
            shape = continues || separator != '.' ? Shape.COMPOUND : Shape.NUMBER;
            end = continues ? skip(text, end, !numeric, String.valueOf(separator)) : end;
        }
        return new DateToken(shape, text.substring(start, end));
    }

    private static DateToken word(String text, int start) {
        int end = skipLetters(text, start);
        String word = text.substring(start, end);
        char next = Ascii.at(text, end);
        boolean compound = continuesWord(next) && ((next != '+' && !Ascii.isDigit(next)) || DateWord.of(word) == null);
        return compound
                ? new DateToken(Shape.COMPOUND, text.substring(start, skip(text, end, true, "+-/_.:")))
                : new DateToken(Shape.WORD, word);
    }

    /** Whether a character makes a compound of a word that is not one of the {@link DateWord}s. */
    static boolean continuesWord(char next) {
        return next == '-' || next == '/' || next == '.' || next == '+' || Ascii.isDigit(next);
    }

    static int skipLetters(String text, int from) {
        int end = from;
        while (Ascii.isLetter(Ascii.at(text, end))) {
            end++;
        }
        return end;
    }

    private static int skip(String text, int from, boolean letters, String punctuation) {
        int end = from;
        for (char c = Ascii.at(text, end);
                Ascii.isDigit(c) || (letters && Ascii.isLetter(c)) || punctuation.indexOf(c) >= 0;
                c = Ascii.at(text, end)) {
            end++;
        }
        return end;
    }

    /** The value of a run of digits, which may be empty; {@code Long.MAX_VALUE} if it is larger than that. */
    static long digits(String text, int start, int end) {
        long value = 0;
        for (int i = start; i < end; i++) {
            int digit = text.charAt(i) - '0';
            if (value > (Long.MAX_VALUE - digit) / 10) {
                return Long.MAX_VALUE;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    /** The fraction that ends the text and starts at the position: 0 if there is nothing, NaN if there is other text. */
    static double fraction(String text, int start) {
        if (start == text.length()) {
            return 0;
        }
        return text.charAt(start) == '.' && Ascii.skipDigits(text, start + 1) == text.length()
                ? Double.parseDouble("0" + text.substring(start))
                : Double.NaN;
    }
}
