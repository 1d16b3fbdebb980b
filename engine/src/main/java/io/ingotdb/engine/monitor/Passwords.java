package io.ingotdb.engine.monitor;

import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.lexer.Lexer;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.types.SqlException;
import java.util.regex.Pattern;

/**
 * Keeps passwords out of what is shown to others. One may stand in a role's definition, in an option, in a connection string or in
 * the body of a block, and the text may not even parse. So a text that has the word anywhere loses all its strings.
 */
final class Passwords {
    private static final Pattern WORD = Pattern.compile("password|://[^/@\\s]*+@", Pattern.CASE_INSENSITIVE);
    private static final String MASK = "'***'";

    private Passwords() {}

    static boolean mayBeIn(String text) {
        return WORD.matcher(text).find();
    }

    static String masked(String sql, Dialect dialect) {
        if (!mayBeIn(sql)) {
            return sql;
        }
        StringBuilder text = new StringBuilder();
        Lexer lexer = dialect.lexer(sql, notice -> {});
        int copied = 0;
        boolean afterWord = false;
        try {
            for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
                boolean secret =
                        token.kind() == Token.Kind.STRING || (afterWord && (token.isIdentifier() || token.isNumber()));
                // Comments go too.
                text.append(token.start() > copied && copied > 0 ? " " : "");
                text.append(secret ? MASK : sql.substring(token.start(), token.end()));
                copied = token.end();
                afterWord = token.is("password");
            }
        } catch (SqlException unreadable) {
            text.append(' ').append(MASK);
        }
        return text.toString();
    }
}
