package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.grammar.Names;
import io.ingotdb.parser.grammar.Queries;
import io.ingotdb.parser.grammar.Statements;
import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Reads the names, line numbers and embedded SQL of a body. */
final class BodyReader {
    private static final Set<String> RESERVED = Set.of(
            "all", "begin", "by", "case", "declare", "else", "end", "for", "foreach", "from", "if", "in", "into",
            "loop", "not", "null", "or", "then", "to", "using", "when", "while");

    private final Tokens in;
    private final Dialect dialect;
    private int line = 1;
    private int lineCountedTo;

    BodyReader(Tokens in, Dialect dialect) {
        this.in = in;
        this.dialect = dialect;
    }

    static SqlException invalid(String message, int position) {
        return new SqlException(SqlState.SYNTAX_ERROR, message).at(position);
    }

    /** The line of the current token. */
    int line() {
        for (; lineCountedTo < in.position(); lineCountedTo++) {
            line += in.text().charAt(lineCountedTo) == '\n' ? 1 : 0;
        }
        return line;
    }

    static boolean isName(Token token) {
        return token.kind() == Token.Kind.PARAMETER || (token.isLabel() && !RESERVED.contains(token.symbol()));
    }

    Identifier identifier() {
        Token token = in.nextIf(isName(in.peek()));
        return new Identifier(
                token.kind() == Token.Kind.PARAMETER ? "$" + token.value() : token.value(), token.start());
    }

    QualifiedName variable() {
        return variable(in);
    }

    static QualifiedName variable(Tokens tokens) {
        Token first = tokens.nextIf(isName(tokens.peek()));
        return Names.continued(
                tokens, first.kind() == Token.Kind.PARAMETER ? "$" + first.value() : first.value(), first.start());
    }

    /** How many tokens the dotted name at the cursor takes; 0 if there is none. */
    int nameLength() {
        if (!isName(in.peek())) {
            return 0;
        }
        int length = 1;
        while (in.peek(length).is(".") && in.peek(length + 1).isLabel()) {
            length += 2;
        }
        return length;
    }

    List<QualifiedName> variables() {
        return in.list(BodyReader::variable);
    }

    /** What follows the word INTO. */
    Step.Into into() {
        return new Step.Into(in.accept("strict"), variables());
    }

    /** An expression that runs up to one of the terminators, which is left at the cursor. */
    Fragment<Query> expression(String... terminators) {
        int start = in.position();
        return parse(skip("expression", terminators), start, Queries::afterSelect);
    }

    Fragment<Statement> statement(String... terminators) {
        int start = in.position();
        return parse(skip("SQL statement", terminators), start, Statements::statement);
    }

    /** Moves to the first of the terminators that is outside all brackets, and returns the text passed over. */
    String skip(String what, String... terminators) {
        int start = in.position();
        List<String> ends = List.of(terminators);
        int depth = 0;
        while (depth > 0 || !ends.contains(in.symbol())) {
            depth += nesting(in.peek());
            if (depth < 0 || (depth > 0 && in.atStatementEnd())) {
                throw in.error("mismatched parentheses");
            }
            if (in.atStatementEnd()) {
                String expected = terminators[0].toUpperCase(Locale.ROOT);
                throw invalid(
                        "missing \"" + expected + "\" at end of SQL "
                                + (what.equals("expression") ? what : "statement"),
                        in.position());
            }
            in.next();
        }
        if (in.position() == start) {
            throw in.error("missing " + what);
        }
        return in.text().substring(start, in.previousEnd());
    }

    static int nesting(Token token) {
        return switch (token.symbol()) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    <T extends Statement> Fragment<T> parse(String text, int offset, Function<Tokens, T> rule) {
        return new Fragment<>(read(text, offset, rule), text, offset);
    }

    /** Applies a rule to the whole of a piece of the body. An error points into the body. */
    <T> T read(String text, int offset, Function<Tokens, T> rule) {
        try {
            Tokens tokens = new Tokens(dialect.lexer(text, notice -> {}));
            T result = rule.apply(tokens);
            tokens.expectEnd();
            return result;
        } catch (SqlException e) {
            if (e.position() == SqlException.NO_POSITION) {
                throw e;
            }
            SqlException moved = new SqlException(e.code(), e.message()).at(offset + e.position());
            e.fields().forEach(moved::with);
            throw moved;
        }
    }

    /** A plain SQL statement up to its semicolon. An INTO that is not the statement's own is lifted out of it. */
    Step sql(int startLine) {
        Token first = in.peek();
        StringBuilder text = new StringBuilder();
        int copied = first.start();
        Step.Into into = null;
        Token previous = first;
        int depth = 0;
        int blocks = 0;
        while (depth > 0 || blocks > 0 || !in.at(";")) {
            if (in.at(Token.Kind.END)) {
                throw in.error("unexpected end of function definition");
            }
            if (in.at("into") && !previous.is("insert") && !previous.is("merge") && !first.is("import")) {
                if (into != null) {
                    throw in.error("INTO specified more than once");
                }
                int start = in.next().start();
                into = into();
                text.append(in.text(), copied, start).append(" ".repeat(in.previousEnd() - start));
                copied = in.previousEnd();
                continue;
            }
            depth = Math.max(0, depth + nesting(in.peek()));
            if ((first.is("create") && in.at("begin", "atomic")) || (blocks > 0 && in.at("case"))) {
                blocks++;
            } else if (blocks > 0 && in.at("end")) {
                blocks--;
            }
            previous = in.next();
        }
        text.append(in.text(), copied, in.previousEnd());
        return new Step.Sql(
                parse(text.toString().stripTrailing(), first.start(), Statements::statement), into, startLine);
    }

    /** What follows EXECUTE where it supplies rows. */
    Step.DynamicSql dynamicSql(String terminator) {
        Fragment<Query> command = expression(terminator, "using");
        return new Step.DynamicSql(
                command, in.accept("using") ? in.list(item -> expression(terminator, ",")) : List.of());
    }

    Step.Source source(String terminator) {
        return in.accept("execute") ? dynamicSql(terminator) : new Step.StaticSql(statement(terminator));
    }
}
