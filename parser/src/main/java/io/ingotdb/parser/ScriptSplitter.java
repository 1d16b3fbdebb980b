package io.ingotdb.parser;

import io.ingotdb.parser.lexer.Lexer;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Characters;
import org.jspecify.annotations.Nullable;

/**
 * Splits a script into statements as psql does, without parsing them. It gives one at a time, because a statement can
 * change the dialect of the next. After an error, {@link #line()} tells where the statement at fault starts.
 */
public final class ScriptSplitter {
    /**
     * A statement without its semicolon.
     *
     * @param line the line it starts on, from 1
     * @param copyData for COPY FROM STDIN, the lines after it up to {@code \.}
     */
    public record Piece(String sql, int line, @Nullable String copyData) {}

    private final String script;
    private int offset;
    private int line = 1;
    private int lineCountedTo;

    public ScriptSplitter(String script) {
        this.script = script;
        this.offset = script.startsWith("\uFEFF") ? 1 : 0;
    }

    /** The line on which the latest statement starts. */
    public int line() {
        return line;
    }

    /** The next statement, or null at the end of the script. */
    public @Nullable Piece next(Dialect dialect) {
        Lexer lexer = dialect.lexer(script, notice -> {});
        lexer.seek(offset);
        Token first = firstToken(lexer);
        if (first.kind() == Token.Kind.END) {
            offset = script.length();
            return null;
        }
        boolean routine = false;
        boolean copiesIn = false;
        int parentheses = 0;
        int blocks = 0;
        Token previous = first;
        Token token = first;
        while (token.kind() != Token.Kind.END && !(token.is(";") && parentheses <= 0 && blocks == 0)) {
            switch (token.symbol()) {
                case "(" -> parentheses++;
                case ")" -> parentheses--;
                case "function", "procedure" -> routine |= first.is("create");
                case "atomic" -> blocks += routine && previous.is("begin") ? 1 : 0;
                case "case" -> blocks += blocks > 0 && !isLabelAfter(previous) ? 1 : 0;
                case "end" -> blocks -= blocks > 0 && !isLabelAfter(previous) ? 1 : 0;
                case "stdin" -> copiesIn |= first.is("copy") && previous.is("from") && parentheses == 0;
                case "\\" -> throw psqlCommand(token);
                default -> {}
            }
            previous = token;
            token = lexer.next();
        }
        offset = token.end();
        return new Piece(script.substring(first.start(), previous.end()), line, copiesIn ? copyData() : null);
    }

    private static boolean isLabelAfter(Token previous) {
        return previous.is("as") || previous.is(".");
    }

    private Token firstToken(Lexer lexer) {
        while (true) {
            Token token;
            try {
                token = lexer.next();
            } catch (SqlException e) {
                countLinesTo(Math.max(offset, e.position()));
                throw e;
            }
            countLinesTo(token.start());
            if (token.is("\\")
                    && (command(token).equals("\\restrict") || command(token).equals("\\unrestrict"))) {
                lexer.seek(startOfNextLine(token.start()));
            } else if (!token.is(";")) {
                return token;
            }
        }
    }

    private String command(Token backslash) {
        int end = backslash.end();
        while (end < script.length() && !Characters.isSpace(script.charAt(end))) {
            end++;
        }
        return script.substring(backslash.start(), end);
    }

    private SqlException psqlCommand(Token backslash) {
        return SqlException.unsupported("psql command " + command(backslash))
                .hint("Remove the command, or run the script with psql.");
    }

    private String copyData() {
        int start = startOfNextLine(offset);
        int end = start;
        while (end < script.length() && !isEndOfData(end)) {
            end = startOfNextLine(end);
        }
        // What follows the semicolon would run after the data, so only a comment may stand there.
        Token trailing = Dialect.POSTGRES
                .lexer(script.substring(offset, start), notice -> {})
                .next();
        if (trailing.kind() != Token.Kind.END) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "COPY FROM STDIN must be the last statement on its line");
        }
        offset = startOfNextLine(end);
        return script.substring(start, end);
    }

    private boolean isEndOfData(int lineStart) {
        return script.startsWith("\\.", lineStart)
                && (lineStart + 2 == script.length() || Characters.isNewline(script.charAt(lineStart + 2)));
    }

    private boolean endsLine(int index) {
        char c = script.charAt(index);
        return c == '\n' || (c == '\r' && !script.startsWith("\n", index + 1));
    }

    private int startOfNextLine(int from) {
        int i = from;
        while (i < script.length() && !endsLine(i)) {
            i++;
        }
        return Math.min(i + 1, script.length());
    }

    private void countLinesTo(int position) {
        for (; lineCountedTo < position; lineCountedTo++) {
            line += endsLine(lineCountedTo) ? 1 : 0;
        }
    }
}
