package io.ingotdb.functions.format;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Locale;
import java.util.function.IntConsumer;

/** What the templates of dates and of numbers have in common. */
final class TemplateText {
    private TemplateText() {}
    /** Whether the template has the keyword at a position, all in upper or all in lower case. */
    static boolean hasKeyword(String template, int position, String keyword) {
        return template.startsWith(keyword, position)
                || template.startsWith(keyword.toLowerCase(Locale.ROOT), position);
    }
    /** Hands over each character of a quoted string, or else one character, and returns the position after them. */
    static int readLiteral(String template, int start, IntConsumer characters) {
        if (template.charAt(start) != '"') {
            int at = template.startsWith("\\\"", start) ? start + 1 : start;
            characters.accept(template.codePointAt(at));
            return template.offsetByCodePoints(at, 1);
        }
        int position = start + 1;
        while (position < template.length() && template.charAt(position) != '"') {
            if (template.charAt(position) == '\\' && position + 1 < template.length()) {
                position++;
            }
            characters.accept(template.codePointAt(position));
            position = template.offsetByCodePoints(position, 1);
        }
        return position + 1;
    }
    /** The English ending of the ordinal of a number. */
    static String ordinalSuffix(String number, boolean upperCase) {
        char last = number.charAt(number.length() - 1);
        if (!Ascii.isDigit(last)) {
            throw new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "\"%s\" is not a number", number);
        }
        boolean teen = number.length() > 1 && number.charAt(number.length() - 2) == '1';
        String suffix;
        if (teen || last == '0' || last > '3') {
            suffix = "th";
        } else if (last == '1') {
            suffix = "st";
        } else if (last == '2') {
            suffix = "nd";
        } else {
            suffix = "rd";
        }
        return upperCase ? suffix.toUpperCase(Locale.ROOT) : suffix;
    }
}
