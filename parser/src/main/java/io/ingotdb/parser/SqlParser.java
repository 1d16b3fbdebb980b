package io.ingotdb.parser;

import io.ingotdb.parser.grammar.Expressions;
import io.ingotdb.parser.grammar.Statements;
import io.ingotdb.parser.grammar.TypeNames;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Parses SQL. Every method throws {@link SqlException}, with a position, for text that is not what it expects. */
public final class SqlParser {
    private SqlParser() {}

    /** The statements of a text, without the empty ones. */
    public static List<ParsedStatement> parse(String sql, Dialect dialect, Consumer<Notice> notices) {
        Tokens in = new Tokens(dialect.lexer(sql, notices));
        List<ParsedStatement> statements = new ArrayList<>(1);
        while (!in.at(Token.Kind.END)) {
            if (!in.accept(";")) {
                int start = in.position();
                statements.add(new ParsedStatement(in.read(Statements::statement), sql, start, in.previousEnd()));
                in.nextIf(in.atStatementEnd());
            }
        }
        return Collections.unmodifiableList(statements);
    }

    public static Expression parseExpression(String sql, Dialect dialect) {
        return whole(sql, dialect, Expressions::expression);
    }

    public static TypeName parseTypeName(String sql, Dialect dialect) {
        return whole(sql, dialect, TypeNames::type);
    }

    /**
     * A dotted name given as a value, as to {@code regclass}. Keywords mean nothing in it, and an unquoted part runs to
     * the next dot or space.
     */
    public static QualifiedName parseQualifiedName(String text) {
        List<String> parts = Identifiers.split(text, '.');
        if (parts == null || parts.isEmpty()) {
            throw new SqlException(SqlState.INVALID_NAME, "invalid name syntax");
        }
        return new QualifiedName(parts, SqlException.NO_POSITION);
    }

    private static <T> T whole(String sql, Dialect dialect, Function<Tokens, T> rule) {
        Tokens in = new Tokens(dialect.lexer(sql, notice -> {}));
        T result = in.read(rule);
        in.expectEnd();
        return result;
    }
}
