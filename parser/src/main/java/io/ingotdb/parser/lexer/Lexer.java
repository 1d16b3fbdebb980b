package io.ingotdb.parser.lexer;

import io.ingotdb.parser.lexer.Token.Kind;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Characters;
import io.ingotdb.types.name.Keyword;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Consumer;

/** Reads one token at a time, by PostgreSQL's lexical rules. */
public final class Lexer {
    private final String text;
    private final boolean extendedSyntax;
    private final boolean standardStrings;
    private final Consumer<Notice> notices;
    private int offset;

    public Lexer(String text, boolean extendedSyntax, boolean standardStrings, Consumer<Notice> notices) {
        this.text = text;
        this.extendedSyntax = extendedSyntax;
        this.standardStrings = standardStrings;
        this.notices = notices;
    }

    String text() {
        return text;
    }

    boolean extendedSyntax() {
        return extendedSyntax;
    }

    /** Continues from another place in the text. */
    public void seek(int position) {
        offset = position;
    }

    /** The next token; at the end of the text, an END token each time. */
    public Token next() {
        skipSpaceAndComments();
        int start = offset;
        if (start >= text.length()) {
            return token(Kind.END, "", start, start);
        }
        char c = text.charAt(start);
        if (Characters.startsWord(c)) {
            return wordOrPrefixedQuote(start, Characters.fold(c));
        }
        if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(charAt(start + 1)))) {
            return number(start);
        }
        return switch (c) {
            case '\'' -> string(Kind.STRING, "", start, start, !standardStrings);
            case '"' -> quotedName(start);
            case '$' -> dollar(start);
            case '(' -> symbol("(", start);
            case ')' -> symbol(")", start);
            case ',' -> symbol(",", start);
            case ';' -> symbol(";", start);
            case '.' -> symbol(charAt(start + 1) == '.' ? ".." : ".", start);
            case ':' ->
                symbol(
                        switch (charAt(start + 1)) {
                            case ':' -> "::";
                            case '=' -> ":=";
                            default -> ":";
                        },
                        start);
            default -> Characters.isOperator(c) ? operator(start) : symbol(String.valueOf(c), start);
        };
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private Token token(Kind kind, String value, int start, int end) {
        offset = end;
        return new Token(kind, "", value, null, start, end);
    }

    private Token symbol(String symbol, int start) {
        offset = start + symbol.length();
        return new Token(Kind.SYMBOL, symbol, symbol, null, start, offset);
    }

    private SqlException error(String problem, int start, int end) {
        return syntaxError(problem, text, start, end);
    }

    /** An error that quotes the text it is about. */
    static SqlException syntaxError(String problem, String text, int start, int end) {
        String place = start >= text.length()
                ? " at end of input"
                : " at or near \"" + text.substring(start, Math.min(end, text.length())) + '"';
        return new SqlException(SqlState.SYNTAX_ERROR, problem + place).at(start);
    }

    private void skipSpaceAndComments() {
        while (true) {
            char c = charAt(offset);
            if (Characters.isSpace(c)) {
                offset++;
            } else if (c == '-' && charAt(offset + 1) == '-') {
                offset = endOfLine(offset);
            } else if (c == '/' && charAt(offset + 1) == '*') {
                skipBlockComment();
            } else {
                return;
            }
        }
    }

    private int endOfLine(int from) {
        int i = from;
        while (i < text.length() && !Characters.isNewline(text.charAt(i))) {
            i++;
        }
        return i;
    }

    private void skipBlockComment() {
        int start = offset;
        int depth = 0;
        do {
            if (offset >= text.length()) {
                throw error("unterminated /* comment", start, offset);
            }
            int change;
            if (text.startsWith("/*", offset)) {
                change = 1;
            } else if (text.startsWith("*/", offset)) {
                change = -1;
            } else {
                change = 0;
            }
            depth += change;
            offset += change == 0 ? 1 : 2;
        } while (depth > 0);
    }

    private Token wordOrPrefixedQuote(int start, char first) {
        char second = charAt(start + 1);
        if (second == '\'') {
            if (first == 'e') {
                return string(Kind.STRING, "", start, start + 1, true);
            }
            if (first == 'b' || first == 'x') {
                return string(Kind.BIT_STRING, String.valueOf(first), start, start + 1, false);
            }
            if (first == 'n') {
                offset = start + 1;
                return new Token(Kind.WORD, "nchar", "nchar", Keyword.find("nchar"), start, offset);
            }
        } else if (second == '&' && first == 'u' && (charAt(start + 2) == '\'' || charAt(start + 2) == '"')) {
            return unicodeQuote(start);
        }
        offset = endOfWord(start);
        Keyword keyword = Keyword.find(text, start, offset);
        String word = keyword != null ? keyword.word() : truncate(folded(start, offset));
        return new Token(Kind.WORD, word, word, keyword, start, offset);
    }

    private int endOfWord(int from) {
        int i = from;
        while (Characters.continuesWord(charAt(i))) {
            i++;
        }
        return i;
    }

    private String folded(int start, int end) {
        int i = start;
        while (i < end && Characters.fold(text.charAt(i)) == text.charAt(i)) {
            i++;
        }
        if (i == end) {
            return text.substring(start, end);
        }
        char[] word = new char[end - start];
        for (int j = 0; j < word.length; j++) {
            word[j] = Characters.fold(text.charAt(start + j));
        }
        return new String(word);
    }

    private String truncate(String name) {
        String kept = Characters.truncate(name);
        if (kept.length() < name.length()) {
            String message = "identifier \"" + name + "\" will be truncated to \"" + kept + '"';
            notices.accept(new Notice(Notice.Severity.NOTICE, SqlState.NAME_TOO_LONG.code(), message, Map.of()));
        }
        return kept;
    }

    private Token quotedName(int start) {
        String name = delimitedName(start, start);
        return token(Kind.QUOTED_NAME, truncate(name), start, offset);
    }

    private String delimitedName(int start, int quote) {
        int close = text.indexOf('"', quote + 1);
        while (close >= 0 && charAt(close + 1) == '"') {
            close = text.indexOf('"', close + 2);
        }
        if (close < 0) {
            throw error("unterminated quoted identifier", start, text.length());
        }
        offset = close + 1;
        if (close == quote + 1) {
            throw error("zero-length delimited identifier", start, offset);
        }
        return text.substring(quote + 1, close).replace("\"\"", "\"");
    }

    /** A quoted string, joined with those that follow it after a line break. */
    private Token string(Kind kind, String prefix, int start, int firstQuote, boolean escapes) {
        int close = closingQuote(kind, prefix, start, firstQuote, escapes);
        String first = stringPart(firstQuote + 1, close, escapes);
        int quote = continuation(close + 1);
        if (quote < 0 && prefix.isEmpty()) {
            return token(kind, first, start, close + 1);
        }
        StringBuilder value = new StringBuilder(prefix).append(first);
        while (quote >= 0) {
            close = closingQuote(kind, prefix, start, quote, escapes);
            value.append(stringPart(quote + 1, close, escapes));
            quote = continuation(close + 1);
        }
        return token(kind, value.toString(), start, close + 1);
    }

    private String stringPart(int start, int end, boolean escapes) {
        return escapes
                ? Escapes.backslashes(text, start, end)
                : text.substring(start, end).replace("''", "'");
    }

    private int closingQuote(Kind kind, String prefix, int start, int quote, boolean escapes) {
        int i = quote + 1;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c == '\'' && (kind == Kind.BIT_STRING || charAt(i + 1) != '\'')) {
                return i;
            }
            i += c == '\'' || (c == '\\' && escapes) ? 2 : 1;
        }
        String what = switch (prefix) {
            case "b" -> "bit string literal";
            case "x" -> "hexadecimal string literal";
            default -> "quoted string";
        };
        throw error("unterminated " + what, start, text.length());
    }

    /** The place of a quote that continues a string, or -1. */
    private int continuation(int from) {
        boolean newline = false;
        int i = from;
        while (true) {
            char c = charAt(i);
            if (Characters.isSpace(c)) {
                newline |= Characters.isNewline(c);
                i++;
            } else if (c == '-' && charAt(i + 1) == '-') {
                i = endOfLine(i);
            } else {
                return newline && c == '\'' ? i : -1;
            }
        }
    }

    private Token unicodeQuote(int start) {
        boolean name = text.charAt(start + 2) == '"';
        if (!name && !standardStrings) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "unsafe use of string constant with Unicode escapes")
                    .detail(
                            "String constants with Unicode escapes cannot be used when \"standard_conforming_strings\" is off.")
                    .at(start);
        }
        String raw = name
                ? delimitedName(start, start + 2)
                : string(Kind.STRING, "", start, start + 2, false).value();
        String value = Escapes.unicode(raw, unicodeEscapeCharacter(), start + 3);
        return name
                ? token(Kind.QUOTED_NAME, truncate(value), start, offset)
                : token(Kind.STRING, value, start, offset);
    }

    private char unicodeEscapeCharacter() {
        int end = offset;
        skipSpaceAndComments();
        if (!folded(offset, endOfWord(offset)).equals("uescape")) {
            offset = end;
            return '\\';
        }
        offset = endOfWord(offset);
        skipSpaceAndComments();
        boolean unicode = Characters.fold(charAt(offset)) == 'u' && charAt(offset + 1) == '&';
        Token escape = unicode ? token(Kind.WORD, "", offset, offset + 2) : next();
        if (escape.kind() != Kind.STRING) {
            throw error("UESCAPE must be followed by a simple string literal", escape.start(), escape.end());
        }
        char c = escape.value().length() == 1 ? escape.value().charAt(0) : '+';
        if (c >= 0x80 || Characters.isDigit(c, 16) || Characters.isSpace(c) || c == '+' || c == '\'' || c == '"') {
            throw error("invalid Unicode escape character", escape.start(), escape.end());
        }
        return c;
    }

    private Token dollar(int start) {
        int i = start + 1;
        if (Characters.isDigit(charAt(i))) {
            while (Characters.isDigit(charAt(i))) {
                i++;
            }
            if (Characters.startsWord(charAt(i))) {
                throw error("trailing junk after parameter", start, endOfWord(i));
            }
            String digits = text.substring(start + 1, i);
            if (!fitsInt(digits)) {
                throw error("parameter number too large", start, i);
            }
            return token(Kind.PARAMETER, digits, start, i);
        }
        while (Characters.startsWord(charAt(i)) || Characters.isDigit(charAt(i))) {
            i++;
        }
        if (charAt(i) != '$') {
            return symbol("$", start);
        }
        String delimiter = text.substring(start, i + 1);
        int close = text.indexOf(delimiter, i + 1);
        if (close < 0) {
            throw error("unterminated dollar-quoted string", start, text.length());
        }
        return token(Kind.STRING, text.substring(i + 1, close), start, close + delimiter.length());
    }

    static boolean fitsInt(String digits) {
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') {
            first++;
        }
        int length = digits.length() - first;
        return length < 10 || (length == 10 && Long.parseLong(digits, first, digits.length(), 10) <= Integer.MAX_VALUE);
    }

    private Token number(int start) {
        if (text.charAt(start) == '0') {
            char base = Characters.fold(charAt(start + 1));
            if (base == 'x' || base == 'o' || base == 'b') {
                int radix = switch (base) {
                    case 'x' -> 16;
                    case 'o' -> 8;
                    default -> 2;
                };
                return prefixedInteger(start, radix);
            }
        }
        int end = endOfDigits(start, 10);
        Kind kind = Kind.INTEGER;
        if (charAt(end) == '.' && charAt(end + 1) != '.') {
            kind = Kind.DECIMAL;
            end = endOfDigits(end + 1, 10);
        }
        if (Characters.fold(charAt(end)) == 'e') {
            boolean signed = charAt(end + 1) == '+' || charAt(end + 1) == '-';
            int digits = end + (signed ? 2 : 1);
            if (Characters.isDigit(charAt(digits))) {
                kind = Kind.DECIMAL;
                end = endOfDigits(digits, 10);
            } else if (signed) {
                throw error("trailing junk after numeric literal", start, digits);
            }
        }
        String value = text.substring(start, end).replace("_", "");
        if (extendedSyntax
                && kind == Kind.INTEGER
                && Characters.fold(charAt(end)) == 'l'
                && endOfWord(end) == end + 1) {
            return token(Kind.LONG, value, start, end + 1);
        }
        rejectJunk(start, end);
        return token(kind, value, start, end);
    }

    private Token prefixedInteger(int start, int radix) {
        int first = start + (charAt(start + 2) == '_' ? 3 : 2);
        int end = endOfDigits(first, radix);
        if (end == first && !Characters.continuesWord(charAt(end))) {
            String notation = switch (radix) {
                case 16 -> "hexadecimal";
                case 8 -> "octal";
                default -> "binary";
            };
            throw error("invalid " + notation + " integer", start, end);
        }
        if (Characters.continuesWord(charAt(end))) {
            rejectJunk(start, start + 1);
        }
        String digits = text.substring(first, end).replace("_", "");
        // No numeric holds this much, and converting it would take quadratic time.
        if (digits.length() > 450_000) {
            throw new SqlException(SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value overflows numeric format").at(start);
        }
        return token(Kind.INTEGER, new BigInteger(digits, radix).toString(), start, end);
    }

    private void rejectJunk(int start, int end) {
        if (Characters.startsWord(charAt(end))) {
            throw error("trailing junk after numeric literal", start, endOfWord(end));
        }
    }

    /** Skips digits, with single underscores between them. */
    private int endOfDigits(int from, int radix) {
        int i = from;
        while (Characters.isDigit(charAt(i), radix)
                || (i > from && charAt(i) == '_' && Characters.isDigit(charAt(i + 1), radix))) {
            i++;
        }
        return i;
    }

    private Token operator(int start) {
        int end = start;
        boolean standard = true;
        while (Characters.isOperator(charAt(end)) && !text.startsWith("--", end) && !text.startsWith("/*", end)) {
            standard &= "+-*/<>=".indexOf(text.charAt(end)) >= 0;
            end++;
        }
        // A sign at the end belongs to the operand, as in a<-1, unless the operator is unlike any in the standard.
        while (standard && end - start > 1 && (text.charAt(end - 1) == '+' || text.charAt(end - 1) == '-')) {
            end--;
        }
        if (end - start > Characters.MAX_NAME_BYTES) {
            throw error("operator too long", start, end);
        }
        String name = text.substring(start, end);
        return switch (name) {
            case "+", "-", "*", "/", "%", "^", "<", ">", "=", "<=", ">=", "<>", "=>" -> symbol(name, start);
            case "!=" -> symbol("<>", start);
            default -> {
                offset = end;
                yield new Token(Kind.OPERATOR, name, name, null, start, end);
            }
        };
    }
}
