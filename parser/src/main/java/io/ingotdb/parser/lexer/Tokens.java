package io.ingotdb.parser.lexer;

import io.ingotdb.parser.lexer.Token.Kind;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * A cursor over the tokens of a text. It reads ahead only as far as it is asked to look, so that the first error in the
 * text is the one reported. A method that must find something throws a syntax error at the current token otherwise.
 */
public final class Tokens {
    /** How deeply expressions, queries and blocks may nest. */
    public static final int MAX_DEPTH = 1000;

    private final Lexer lexer;

    /** A ring of the tokens read beyond the current one. Its length is a power of two. */
    private Token[] ahead = new Token[4];

    private int firstAhead;
    private int countAhead;
    private Token current;
    private int previousEnd;
    private int depth;

    public Tokens(Lexer lexer) {
        this.lexer = lexer;
        this.current = lexer.next();
    }

    public String text() {
        return lexer.text();
    }

    public boolean extendedSyntax() {
        return lexer.extendedSyntax();
    }

    public Token peek() {
        return current;
    }

    /** The token that many places after the current one. */
    public Token peek(int distance) {
        while (countAhead < distance) {
            if (countAhead == ahead.length) {
                ahead = Arrays.copyOf(ahead, countAhead * 2);
                System.arraycopy(ahead, 0, ahead, countAhead, firstAhead);
            }
            ahead[(firstAhead + countAhead) & (ahead.length - 1)] = lexer.next();
            countAhead++;
        }
        return distance == 0 ? current : ahead[(firstAhead + distance - 1) & (ahead.length - 1)];
    }

    /** Returns the current token and moves past it. */
    public Token next() {
        Token token = current;
        previousEnd = token.end();
        if (countAhead == 0) {
            current = lexer.next();
        } else {
            current = ahead[firstAhead];
            firstAhead = (firstAhead + 1) & (ahead.length - 1);
            countAhead--;
        }
        return token;
    }

    /** The current token's symbol, to switch on. */
    public String symbol() {
        return current.symbol();
    }

    public int position() {
        return current.start();
    }

    /** Where the last token that was moved past ends. */
    public int previousEnd() {
        return previousEnd;
    }

    public boolean at(Kind kind) {
        return current.kind() == kind;
    }

    public boolean at(String symbol) {
        return current.is(symbol);
    }

    public boolean at(String first, String second) {
        return current.is(first) && peek(1).is(second);
    }

    public boolean atStatementEnd() {
        return at(Kind.END) || at(";");
    }

    public boolean accept(String symbol) {
        if (!current.is(symbol)) {
            return false;
        }
        next();
        return true;
    }

    /** Moves past two symbols if both are there. */
    public boolean accept(String first, String second) {
        return at(first, second) && accept(first) && accept(second);
    }

    /** Moves past a phrase if its first word is there; the rest must then follow. */
    public boolean acceptPhrase(String first, String... rest) {
        if (!accept(first)) {
            return false;
        }
        expect(rest);
        return true;
    }

    public void expect(String symbol) {
        if (!accept(symbol)) {
            throw syntaxError();
        }
    }

    public void expect(String... symbols) {
        for (String symbol : symbols) {
            expect(symbol);
        }
    }

    /** Moves past a token that the caller has found to be right, or fails. */
    public Token nextIf(boolean right) {
        if (!right) {
            throw syntaxError();
        }
        return next();
    }

    /** Reads one of two words, and tells whether it was the first. */
    public boolean either(String first, String second) {
        return nextIf(at(first) || at(second)).is(first);
    }

    /** Reads the constant whose name is the current word. */
    public <E extends Enum<E>> E oneOf(E[] constants) {
        for (E constant : constants) {
            if (constant.name().equalsIgnoreCase(symbol())) {
                next();
                return constant;
            }
        }
        throw syntaxError();
    }

    public void expectEnd() {
        nextIf(at(Kind.END));
    }

    /** The name of a column, a table or the like. */
    public String name() {
        return nextIf(current.isName()).value();
    }

    /** A name where every keyword is allowed. */
    public String label() {
        return nextIf(current.isLabel()).value();
    }

    public String string() {
        return nextIf(at(Kind.STRING)).value();
    }

    public String wordOrString() {
        return nextIf(current.isNonReserved() || at(Kind.STRING)).value();
    }

    /** An unsigned integer of 32 bits. */
    public int integer() {
        return Integer.parseInt(
                nextIf(at(Kind.INTEGER) && Lexer.fitsInt(current.value())).value());
    }

    public int signedInteger() {
        return negativeSign() ? -integer() : integer();
    }

    public boolean atSignedNumber() {
        return current.isNumber() || at("-") || at("+");
    }

    public String signedNumber() {
        String sign = negativeSign() ? "-" : "";
        return sign + nextIf(current.isNumber()).value();
    }

    private boolean negativeSign() {
        return !accept("+") && accept("-");
    }

    /** One or more items with commas between them. */
    public <T> List<T> list(Function<Tokens, T> item) {
        T first = item.apply(this);
        if (!at(",")) {
            return List.of(first);
        }
        List<T> items = new ArrayList<>();
        items.add(first);
        while (accept(",")) {
            items.add(item.apply(this));
        }
        return Collections.unmodifiableList(items);
    }

    /** One or more items in parentheses. */
    public <T> List<T> parenthesized(Function<Tokens, T> item) {
        expect("(");
        List<T> items = list(item);
        expect(")");
        return items;
    }

    /** Any number of items, none included, between two symbols. */
    public <T> List<T> enclosed(String open, Function<Tokens, T> item, String close) {
        expect(open);
        List<T> items = at(close) ? List.of() : list(item);
        expect(close);
        return items;
    }

    /** Enters a nested construct. Every cycle in the grammar passes through here, which bounds the stack. */
    public void descend() {
        if (++depth > MAX_DEPTH) {
            throw tooDeep();
        }
    }

    public void ascend() {
        depth--;
    }

    /** Applies a top-level rule. A thread with little stack left can run out before {@link #MAX_DEPTH} is reached. */
    public <T> T read(Function<Tokens, T> rule) {
        try {
            return rule.apply(this);
        } catch (StackOverflowError e) {
            throw tooDeep();
        }
    }

    public SqlException tooDeep() {
        return new SqlException(SqlState.STATEMENT_TOO_COMPLEX, "stack depth limit exceeded")
                .detail("A statement can nest at most %d levels deep.", MAX_DEPTH)
                .at(position());
    }

    public SqlException syntaxError() {
        return error("syntax error");
    }

    /** A syntax error that says what is wrong "at or near" the current token. */
    public SqlException error(String problem) {
        return error(problem, current);
    }

    public SqlException error(String problem, Token token) {
        return Lexer.syntaxError(problem, text(), token.start(), token.end());
    }
}
