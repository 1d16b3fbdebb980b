package io.ingotdb.types.regex;

import io.ingotdb.types.Ascii;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The named sets of characters, and letter case, under a pattern's options. */
record CharacterClasses(RegexOptions options) {
    private static final int PUNCTUATION_AND_SYMBOLS = (1 << Character.DASH_PUNCTUATION)
            | (1 << Character.START_PUNCTUATION)
            | (1 << Character.END_PUNCTUATION)
            | (1 << Character.CONNECTOR_PUNCTUATION)
            | (1 << Character.OTHER_PUNCTUATION)
            | (1 << Character.INITIAL_QUOTE_PUNCTUATION)
            | (1 << Character.FINAL_QUOTE_PUNCTUATION)
            | (1 << Character.MATH_SYMBOL)
            | (1 << Character.CURRENCY_SYMBOL)
            | (1 << Character.MODIFIER_SYMBOL)
            | (1 << Character.OTHER_SYMBOL);
    private static final int NEXT_LINE = 0x85;

    static boolean isWord(int c) {
        return c == '_' || Ascii.isDigit(c) || Character.isAlphabetic(c);
    }

    private static boolean isSpace(int c) {
        return Ascii.isSpace(c) || c == NEXT_LINE || Character.isSpaceChar(c);
    }

    private static boolean isGraphic(int c) {
        return Character.isDefined(c) && !Character.isISOControl(c) && !isSpace(c);
    }

    IntPredicate named(String name) {
        IntPredicate members =
                switch (options.ignoresCase() && (name.equals("lower") || name.equals("upper")) ? "alpha" : name) {
                    case "alnum" -> c -> c != '_' && isWord(c);
                    case "alpha" -> Character::isAlphabetic;
                    case "ascii" -> c -> c < 128;
                    case "blank" -> c -> c == ' ' || c == '\t';
                    case "cntrl" -> Character::isISOControl;
                    case "digit" -> Ascii::isDigit;
                    case "graph" -> CharacterClasses::isGraphic;
                    case "lower" -> Character::isLowerCase;
                    case "print" -> c -> isGraphic(c) || Character.getType(c) == Character.SPACE_SEPARATOR;
                    case "punct" ->
                        c -> !Character.isAlphabetic(c) && ((PUNCTUATION_AND_SYMBOLS >> Character.getType(c)) & 1) != 0;
                    case "space" -> CharacterClasses::isSpace;
                    case "upper" -> Character::isUpperCase;
                    case "word" -> CharacterClasses::isWord;
                    case "xdigit" -> HexFormat::isHexDigit;
                    default -> throw RegexFault.CLASS.error();
                };
        return options.asciiOnly() ? members.and(c -> c < 128) : members;
    }
    /** The class that a letter after a backslash stands for, if any. */
    @Nullable
    IntPredicate shorthand(int letter) {
        return switch (letter) {
            case 'd' -> named("digit");
            case 's' -> named("space");
            case 'w' -> named("word");
            case 'D' -> named("digit").negate();
            case 'S' -> named("space").negate();
            case 'W' -> named("word").negate();
            default -> null;
        };
    }

    IntPredicate range(int first, int last) {
        IntPredicate exact = c -> c >= first && c <= last;
        return options.ignoresCase()
                ? c -> exact.test(c)
                        || (hasCase(c)
                                && (exact.test(Character.toLowerCase(c)) || exact.test(Character.toUpperCase(c))))
                : exact;
    }

    IntPredicate allBut(IntPredicate excluded) {
        return c -> !excluded.test(c) && !(c == '\n' && options.stopsAtNewline());
    }

    private boolean hasCase(int c) {
        return c < 128 || !options.asciiOnly();
    }
}
