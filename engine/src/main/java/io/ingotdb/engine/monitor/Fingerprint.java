package io.ingotdb.engine.monitor;

import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.lexer.Lexer;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.types.SqlException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What statements have in common that differ only in their constants, spacing, comments and the case of their words.
 *
 * @param text that of a query has parameters in place of the constants
 */
public record Fingerprint(long id, String text) {
    private static final int LONGEST_TEXT = 8192;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final Set<String> QUERY_STARTS =
            Set.of("select", "insert", "update", "delete", "merge", "with", "values", "call", "explain", "(");
    private static final Set<Token.Kind> CONSTANTS =
            Set.of(Token.Kind.STRING, Token.Kind.BIT_STRING, Token.Kind.INTEGER, Token.Kind.LONG, Token.Kind.DECIMAL);

    /** The text is one statement, which has been parsed before. Only its start counts if it is very long. */
    public static Fingerprint of(String sql, Dialect dialect) {
        List<Token> tokens = tokens(sql, dialect);
        boolean isQuery =
                !tokens.isEmpty() && QUERY_STARTS.contains(tokens.get(0).symbol());
        int parameters = 0;
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.PARAMETER) {
                parameters = Math.max(parameters, Integer.parseInt(token.value()));
            }
        }
        StringBuilder text = new StringBuilder();
        long id = 0;
        int copied = tokens.isEmpty() ? 0 : tokens.get(0).start();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            text.append(sql, copied, token.start());
            int length = isQuery ? constantAt(tokens, i) : 0;
            if (length > 0) {
                i += length - 1;
                text.append('$').append(++parameters);
            } else {
                text.append(sql, token.start(), token.end());
            }
            boolean isValue = length > 0 || token.kind() == Token.Kind.PARAMETER;
            int hash = isValue ? 1 : Objects.hash(token.symbol(), token.value());
            id = Long.rotateLeft((id + hash) * MULTIPLIER, Integer.SIZE);
            copied = tokens.get(i).end();
        }
        String shown = isQuery ? text.toString() : Passwords.masked(text.toString(), dialect);
        return new Fingerprint(id, shown.substring(0, Math.min(shown.length(), LONGEST_TEXT)));
    }

    private static List<Token> tokens(String sql, Dialect dialect) {
        List<Token> tokens = new ArrayList<>();
        Lexer lexer = dialect.lexer(sql, notice -> {});
        try {
            for (Token token = lexer.next();
                    token.kind() != Token.Kind.END && tokens.size() < LONGEST_TEXT;
                    token = lexer.next()) {
                if (!token.is(";")) {
                    tokens.add(token);
                }
            }
        } catch (SqlException unreadable) {
            // The dialect has changed since the statement was parsed. It is known by the tokens so far.
        }
        return tokens;
    }

    /** How many tokens the constant at a position has, with its sign; 0 if there is none. The 1 in ORDER BY 1 is none. */
    private static int constantAt(List<Token> tokens, int position) {
        if (position == 0 || tokens.get(position - 1).is("by")) {
            return 0;
        }
        Token token = tokens.get(position);
        Token before = tokens.get(position - 1);
        boolean afterOperator =
                before.is("select") || (before.kind() == Token.Kind.SYMBOL && !before.is(")") && !before.is("]"));
        if (token.is("-")
                && afterOperator
                && position + 1 < tokens.size()
                && tokens.get(position + 1).isNumber()) {
            return 2;
        }
        return CONSTANTS.contains(token.kind()) ? 1 : 0;
    }
}
