package io.ingotdb.parser;

import io.ingotdb.parser.lexer.Lexer;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.types.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A text with its small integers and its strings taken out.
 *
 * @param text with a numbered parameter in the place of each
 * @param kinds a character for each: {@code '} for a string, and for an integer its sign
 * @param literals Integers and Strings
 */
public record QueryShape(String text, String kinds, List<Object> literals) {
    /** Any number of this many digits is an {@code integer}. */
    private static final int INT_DIGITS = 9;

    private static final Set<String> QUERY_STARTS = Set.of("select", "insert", "update", "delete", "with", "(");

    /** Equal for texts that differ only in the values of their literals. */
    public String key() {
        return text + kinds;
    }

    /** Null for a text that does not start as a query, that has parameters of its own, or that the lexer has something to say about. */
    public static @Nullable QueryShape of(String sql, Dialect dialect) {
        StringBuilder text = new StringBuilder(sql.length());
        StringBuilder kinds = new StringBuilder();
        List<Object> literals = new ArrayList<>();
        List<Notice> notices = new ArrayList<>(0);
        Lexer lexer = dialect.lexer(sql, notices::add);
        int copied = 0;
        int minus = -1;
        boolean afterOperand = false;
        boolean first = true;
        for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
            boolean isInteger =
                    token.kind() == Token.Kind.INTEGER && token.value().length() <= INT_DIGITS;
            if (token.kind() == Token.Kind.PARAMETER || (first && !QUERY_STARTS.contains(token.value()))) {
                return null;
            } else if (isInteger || token.kind() == Token.Kind.STRING) {
                boolean negative = isInteger && minus >= 0 && minus + 1 == token.start();
                int sign = negative ? -1 : 1;
                literals.add(isInteger ? Integer.valueOf(sign * Integer.parseInt(token.value())) : token.value());
                if (isInteger) {
                    kinds.append(negative ? '-' : '+');
                } else {
                    kinds.append('\'');
                }
                text.append(sql, copied, negative ? minus : token.start())
                        .append(" $")
                        .append(literals.size())
                        .append(' ');
                copied = token.end();
            }
            first = false;
            minus = token.is("-") && !afterOperand ? token.start() : -1;
            afterOperand = token.kind() != Token.Kind.SYMBOL || token.is(")") || token.is("]");
        }
        return notices.isEmpty()
                ? new QueryShape(text.append(sql, copied, sql.length()).toString(), kinds.toString(), literals)
                : null;
    }
}
