package io.ingotdb.functions.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes names and values so that SQL reads them back, and reads qualified names. */
public final class Quoting {
    private Quoting() {}

    @Builtin("quote_ident(text) -> text")
    static String identifier(String name) {
        return Identifiers.quote(name);
    }

    @Builtin("quote_literal(text) -> text")
    public static String literal(String text) {
        return (text.indexOf('\\') < 0 ? "'" : "E'")
                + text.replace("\\", "\\\\").replace("'", "''") + "'";
    }

    @Builtin(value = "quote_literal(anyelement) -> text", stable = true)
    static String anyLiteral(Call call, Object value) {
        return literal(Concatenation.castToText(call, 0, value));
    }

    @Builtin("quote_nullable(text) -> text")
    static String nullable(@Nullable String text) {
        return text == null ? "NULL" : literal(text);
    }

    @Builtin(value = "quote_nullable(anyelement) -> text", stable = true)
    static String anyNullable(Call call, @Nullable Object value) {
        return value == null ? "NULL" : anyLiteral(call, value);
    }

    @Builtin("parse_ident(str text, strict bool = 'true') -> text[]")
    static ArrayValue parseName(String text, boolean strict) {
        List<String> parts = new ArrayList<>();
        int position = -1;
        do {
            position = Ascii.skipSpaces(text, position + 1);
            position = Ascii.at(text, position) == '"'
                    ? readQuoted(text, position, parts)
                    : readPlain(text, position, parts);
            position = Ascii.skipSpaces(text, position);
        } while (Ascii.at(text, position) == '.');
        if (strict && position < text.length()) {
            throw invalidName(text);
        }
        return ArrayValue.of(parts);
    }

    private static int readQuoted(String text, int start, List<String> parts) {
        int end = text.indexOf('"', start + 1);
        while (end >= 0 && Ascii.at(text, end + 1) == '"') {
            end = text.indexOf('"', end + 2);
        }
        if (end < 0) {
            throw invalidName(text).detail("String has unclosed double quotes.");
        }
        if (end == start + 1) {
            throw invalidName(text).detail("Quoted identifier must not be empty.");
        }
        parts.add(text.substring(start + 1, end).replace("\"\"", "\""));
        return end + 1;
    }

    private static int readPlain(String text, int start, List<String> parts) {
        StringBuilder name = new StringBuilder();
        for (char c = Ascii.at(text, start);
                Ascii.isLetter(c) || c == '_' || c > 127 || (!name.isEmpty() && (Ascii.isDigit(c) || c == '$'));
                c = Ascii.at(text, start + name.length())) {
            name.append(c < 128 ? Character.toLowerCase(c) : c);
        }
        if (name.isEmpty()) {
            if (Ascii.at(text, start) == '.') {
                throw invalidName(text).detail("No valid identifier before \".\".");
            }
            throw parts.isEmpty() ? invalidName(text) : invalidName(text).detail("No valid identifier after \".\".");
        }
        parts.add(name.toString());
        return start + name.length();
    }

    private static SqlException invalidName(String text) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, "string is not a valid identifier: \"%s\"", text);
    }
}
