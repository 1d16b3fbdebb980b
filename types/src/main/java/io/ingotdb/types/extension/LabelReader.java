package io.ingotdb.types.extension;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.math.BigInteger;

/** A position in the text of a label path or of a query for one. */
final class LabelReader {
    private static final int MAX_LABEL_LENGTH = 1000;
    private final String text;
    private final String typeName;
    private int position;

    LabelReader(String text, String typeName) {
        this.text = text;
        this.typeName = typeName;
    }

    boolean accept(char expected) {
        boolean found = Ascii.at(text, position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    void expect(char expected) {
        if (!accept(expected)) {
            throw syntaxError();
        }
    }

    void expectEnd() {
        if (position < text.length()) {
            throw syntaxError();
        }
    }

    void skipSpaces() {
        position = Ascii.skipSpaces(text, position);
    }
    /** Reads digits, if there are any. */
    int number(int otherwise) {
        int start = position;
        position = Ascii.skipDigits(text, start);
        if (start == position) {
            return otherwise;
        }
        if (new BigInteger(text.substring(start, position)).bitLength() > Short.SIZE) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "lquery limit exceeds the maximum allowed (%d)",
                    LabelPath.MAX_LABELS);
        }
        return Integer.parseInt(text, start, position, 10);
    }

    String label() {
        int start = position;
        while (position < text.length() && isInLabel(text.codePointAt(position))) {
            position = text.offsetByCodePoints(position, 1);
        }
        if (position == start) {
            throw syntaxError();
        }
        if (text.codePointCount(start, position) > MAX_LABEL_LENGTH) {
            throw new SqlException(SqlState.NAME_TOO_LONG, "label string is too long");
        }
        return text.substring(start, position);
    }

    private static boolean isInLabel(int c) {
        return c == '_' || c == '-' || Character.isLetterOrDigit(c);
    }

    LabelPattern pattern() {
        String label = label();
        int start = position;
        while ("%@*".indexOf(Ascii.at(text, position)) >= 0) {
            position++;
        }
        String marks = text.substring(start, position);
        return new LabelPattern(label, marks.contains("%"), marks.contains("@"), marks.contains("*"));
    }

    SqlException syntaxError() {
        return position == text.length()
                ? new SqlException(SqlState.SYNTAX_ERROR, "%s syntax error", typeName)
                        .detail("Unexpected end of input.")
                : new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "%s syntax error at character %d",
                        typeName,
                        text.codePointCount(0, position) + 1);
    }
}
