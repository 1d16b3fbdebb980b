package io.ingotdb.types;

/** The character classes of input functions, which ignore everything beyond ASCII. */
public final class Ascii {
    private Ascii() {}

    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    /** The value of a digit in the radix, or -1. */
    public static int digit(int c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }

    /** The character at the index, or NUL past the end. */
    public static char at(String text, int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    public static int skipSpaces(String text, int from) {
        int end = from;
        while (isSpace(at(text, end))) {
            end++;
        }
        return end;
    }

    public static int skipDigits(String text, int from) {
        int end = from;
        while (isDigit(at(text, end))) {
            end++;
        }
        return end;
    }

    public static String trim(String text) {
        int start = skipSpaces(text, 0);
        int end = text.length();
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
