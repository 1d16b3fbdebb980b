package io.ingotdb.types.search;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.ByteBuffer;

/** A position in the text of a vector or a query. */
final class LexemeReader {
    static final char END = 0;
    private final String text;
    private final String typeName;
    private int position;

    LexemeReader(String text, String typeName) {
        this.text = text;
        this.typeName = typeName;
    }

    static String quote(String lexeme) {
        return "'" + lexeme.replace("\\", "\\\\").replace("'", "''") + "'";
    }

    char peek() {
        return Ascii.at(text, position);
    }

    boolean accept(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }
    /** Skips white space, and returns the character after it. */
    char skipSpaces() {
        while (Character.isWhitespace(peek())) {
            position++;
        }
        return peek();
    }
    /** Reads digits, or gives -1 if there are none. */
    int number() {
        int number = -1;
        while (Ascii.isDigit(peek())) {
            number = Math.min(Math.max(number, 0) * 10 + text.charAt(position++) - '0', Short.MAX_VALUE);
        }
        return number;
    }
    /** Reads the label of a weight, or gives -1 if there is none. */
    int weight() {
        int weight = TextVector.WEIGHTS.indexOf(Character.toUpperCase(peek()));
        position += weight < 0 ? 0 : 1;
        return weight;
    }
    /** Reads a lexeme in quotes, or one that ends at a space or at one of the given characters. */
    String lexeme(String terminators) {
        StringBuilder lexeme = new StringBuilder();
        if (accept('\'')) {
            while (!accept('\'') || peek() == '\'') {
                lexeme.append(character());
            }
        } else {
            do {
                lexeme.append(character());
            } while (peek() != END && !Character.isWhitespace(peek()) && terminators.indexOf(peek()) < 0);
        }
        if (lexeme.isEmpty()) {
            throw syntaxError();
        }
        return lexeme.toString();
    }

    private char character() {
        boolean escaped = accept('\\');
        if (peek() == END) {
            throw escaped ? error("there is no escaped character") : syntaxError();
        }
        return text.charAt(position++);
    }

    SqlException syntaxError() {
        return error("syntax error in " + typeName);
    }

    SqlException error(String problem) {
        return new SqlException(SqlState.SYNTAX_ERROR, "%s: \"%s\"", problem, text);
    }

    static void writeBinary(String lexeme, ByteSink sink, Environment environment) {
        int start = sink.size();
        sink.writeUtf8(lexeme);
        environment.toClientEncoding(sink, start);
        sink.writeByte(0);
    }

    static String readBinary(ByteBuffer buffer, Environment environment) {
        ByteSink bytes = new ByteSink();
        for (byte b = buffer.get(); b != 0; b = buffer.get()) {
            bytes.writeByte(b);
        }
        return environment.fromClientEncoding(ByteBuffer.wrap(bytes.toByteArray()));
    }
}
