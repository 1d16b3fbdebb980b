package io.ingotdb.types.regex;

import io.ingotdb.types.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A position in a pattern, and the reading of what denotes characters: escapes and brackets. */
final class PatternText {
    static final int END = -1;
    private static final String CONTROL_LETTERS = "abBefnrtv";
    private static final String CONTROL_CHARACTERS = "\007\b\\\033\f\n\r\t\013";
    private static final Map<String, Character> ELEMENTS = Map.of(
            "tab",
            '\t',
            "newline",
            '\n',
            "carriage-return",
            '\r',
            "space",
            ' ',
            "hyphen",
            '-',
            "period",
            '.',
            "slash",
            '/',
            "backslash",
            '\\',
            "underscore",
            '_',
            "comma",
            ',');
    private final String text;
    private final CharacterClasses classes;
    private int position;

    PatternText(String text, CharacterClasses classes) {
        this.text = text;
        this.classes = classes;
    }

    int peek() {
        return position < text.length() ? text.codePointAt(position) : END;
    }

    int next() {
        int c = peek();
        position += c == END ? 0 : Character.charCount(c);
        return c;
    }

    boolean accept(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    int mark() {
        return position;
    }

    void reset(int mark) {
        position = mark;
    }
    /** Skips to just past the character, or to the end. */
    void skipPast(char last) {
        int found = text.indexOf(last, position);
        position = found < 0 ? text.length() : found + 1;
    }
    /** Skips white space and comments, if the syntax is expanded. */
    void skipLayout() {
        while (classes.options().expanded() && (Ascii.isSpace(peek()) || peek() == '#')) {
            if (next() == '#') {
                skipPast('\n');
            }
        }
    }
    /** Reads digits. A number that is too large for an int becomes the largest one. */
    int number(int radix, int fewest, int most) {
        long value = 0;
        int count = 0;
        for (; count < most && Ascii.digit(peek(), radix) >= 0; count++) {
            value = Math.min(value * radix + Ascii.digit(next(), radix), Integer.MAX_VALUE);
        }
        if (count < fewest) {
            throw RegexFault.ESCAPE.error();
        }
        return (int) value;
    }
    /** Reads what follows a backslash, which must stand for one character. */
    int escapedCharacter() {
        if (Ascii.isDigit(peek())) {
            return number(8, 1, peek() < '4' ? 3 : 2);
        }
        int c = next();
        int control = CONTROL_LETTERS.indexOf(c);
        int value = switch (c) {
            case 'c' -> peek() == END ? END : next() & 0x1F;
            case 'u' -> number(16, 4, 4);
            case 'U' -> number(16, 8, 8);
            case 'x' -> number(16, 1, Integer.MAX_VALUE);
            default -> {
                if (control >= 0) {
                    yield CONTROL_CHARACTERS.charAt(control);
                }
                yield Ascii.isLetter(c) ? END : c;
            }
        };
        if (value == END || value == Integer.MAX_VALUE) {
            throw RegexFault.ESCAPE.error();
        }
        return value;
    }
    /** Reads what follows an opening bracket. */
    IntPredicate bracket() {
        boolean negated = accept("^");
        List<IntPredicate> items = new ArrayList<>();
        do {
            if (!items.isEmpty() && startsRange()) {
                throw RegexFault.RANGE.error();
            }
            IntPredicate named = namedClass();
            items.add(named == null ? range() : named);
        } while (!accept("]"));
        IntPredicate members = c -> items.stream().anyMatch(item -> item.test(c));
        return negated ? classes.allBut(members) : members;
    }

    private boolean startsRange() {
        return peek() == '-' && !text.startsWith("-]", position);
    }

    private IntPredicate range() {
        int first = element();
        int last = first;
        if (startsRange()) {
            next();
            last = namedClass() == null ? element() : END;
        }
        if (last < first) {
            throw RegexFault.RANGE.error();
        }
        return classes.range(first, last);
    }

    private @Nullable IntPredicate namedClass() {
        if (accept("[:")) {
            return classes.named(until(":]"));
        }
        if (accept("[=")) {
            int c = collatingElement(until("=]"));
            return classes.range(c, c);
        }
        IntPredicate shorthand = startsEscape() ? classes.shorthand(Ascii.at(text, position + 1)) : null;
        position += shorthand == null ? 0 : 2;
        return shorthand;
    }

    private boolean startsEscape() {
        return peek() == '\\' && classes.options().syntax() == RegexOptions.Syntax.ADVANCED;
    }

    private int element() {
        if (accept("[.")) {
            return collatingElement(until(".]"));
        }
        boolean escaped = startsEscape();
        int c = next();
        if (c == END) {
            throw RegexFault.BRACKETS.error();
        }
        if (escaped && peek() != '0' && Ascii.isDigit(peek()) && !Ascii.isDigit(Ascii.at(text, position + 1))) {
            throw RegexFault.ESCAPE.error();
        }
        return escaped ? escapedCharacter() : c;
    }

    private static int collatingElement(String name) {
        Character named = ELEMENTS.get(name);
        if (named == null && name.codePointCount(0, name.length()) != 1) {
            throw RegexFault.COLLATING_ELEMENT.error();
        }
        return named == null ? name.codePointAt(0) : named.charValue();
    }

    private String until(String closer) {
        int end = text.indexOf(closer, position);
        if (end < 0) {
            throw RegexFault.BRACKETS.error();
        }
        String name = text.substring(position, end);
        position = end + closer.length();
        return name;
    }
}
