package io.ingotdb.types.jsonpath;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.json.JsonReader;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.PathLexer.Kind;
import io.ingotdb.types.jsonpath.PathNode.CheckKind;
import io.ingotdb.types.jsonpath.PathNode.Operator;
import io.ingotdb.types.number.NumberSyntax;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.number.NumericType;
import io.ingotdb.types.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses one path, by precedence climbing. Expressions and predicates share the climb, and are told apart after it. */
final class PathParser {
    private static final int MAX_DEPTH = 400;
    private static final int COMPARISON = Operator.EQUAL.precedence();

    private final PathLexer lexer;
    private int depth;
    private int openFilters;
    private int openSubscripts;

    private PathParser(String text) {
        this.lexer = new PathLexer(text);
    }

    static JsonPath parse(String text) {
        PathParser parser = new PathParser(text);
        parser.lexer.advance();
        if (parser.lexer.kind() == Kind.END) {
            throw new SqlException(
                    SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type jsonpath: \"%s\"", text);
        }
        boolean strict = !parser.accept("lax") && parser.accept("strict");
        PathNode expression = parser.climb(0);
        parser.require(parser.lexer.kind() == Kind.END);
        return new JsonPath(strict, expression);
    }

    private boolean accept(String spelling) {
        boolean found = lexer.is(spelling);
        if (found) {
            lexer.advance();
        }
        return found;
    }

    private void require(boolean condition) {
        if (!condition) {
            throw lexer.syntaxError();
        }
    }

    private String take(Kind kind) {
        require(lexer.kind() == kind);
        return lexer.advance();
    }

    private PathNode expression() {
        return checked(climb(COMPARISON + 1), false);
    }

    private PathNode checked(PathNode node, boolean predicate) {
        require(node.isPredicate() == predicate);
        return node;
    }

    private void descend() {
        if (++depth > MAX_DEPTH) {
            throw JsonReader.tooDeep().toException();
        }
    }

    private PathNode climb(int minimum) {
        int outerDepth = depth;
        PathNode left = unary();
        while (true) {
            Operator operator = operator();
            int precedence;
            if (operator != null) {
                precedence = operator.precedence();
            } else if (lexer.is("like_regex")) {
                precedence = COMPARISON;
            } else {
                precedence = -1;
            }
            if (precedence < minimum) {
                depth = outerDepth;
                return left;
            }
            descend();
            boolean connective = precedence < COMPARISON;
            require(left.isPredicate() == connective);
            lexer.advance();
            if (operator == null) {
                left = likeRegex(left);
            } else {
                left = new PathNode.Binary(
                        operator,
                        left,
                        operator == Operator.STARTS_WITH ? prefix() : checked(climb(precedence + 1), connective));
            }
        }
    }

    private @Nullable Operator operator() {
        for (Operator operator : Operator.values()) {
            if (lexer.is(operator.symbol())) {
                return operator;
            }
        }
        if (lexer.is("<>")) {
            return Operator.NOT_EQUAL;
        }
        return lexer.is("starts") ? Operator.STARTS_WITH : null;
    }

    private PathNode prefix() {
        require(accept("with"));
        return lexer.kind() == Kind.VARIABLE
                ? new PathNode.Variable(lexer.advance())
                : new PathNode.Literal(new Jsonb.JsonString(take(Kind.STRING)));
    }

    private PathNode likeRegex(PathNode operand) {
        String pattern = take(Kind.STRING);
        String written = accept("flag") ? take(Kind.STRING) : "";
        for (int flag : written.codePoints().toArray()) {
            if ("ismxq".indexOf(flag) < 0) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "invalid input syntax for type jsonpath")
                        .detail("Unrecognized flag character \"%c\" in LIKE_REGEX predicate.", flag);
            }
        }
        if (written.contains("x") && !written.contains("q")) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "XQuery \"x\" flag (expanded regular expressions) is not implemented");
        }
        PathNode.LikeRegex like = new PathNode.LikeRegex(
                operand,
                pattern,
                Stream.of("i", "s", "m", "x", "q").filter(written::contains).collect(Collectors.joining()));
        Regex.check(pattern, like.options());
        return like;
    }

    private PathNode unary() {
        descend();
        if (lexer.is("+") || lexer.is("-")) {
            boolean negative = lexer.advance().equals("-");
            PathNode operand = checked(unary(), false);
            if (operand instanceof PathNode.Literal literal && literal.value() instanceof Jsonb.JsonNumber number) {
                return negative
                        ? new PathNode.Literal(
                                new Jsonb.JsonNumber(number.value().negate()))
                        : operand;
            }
            return new PathNode.Signed(negative, operand);
        }
        if (accept("!")) {
            return new PathNode.Check(CheckKind.NOT, lexer.is("exists") ? unary() : checked(parenthesized(), true));
        }
        if (accept("exists")) {
            return new PathNode.Check(CheckKind.EXISTS, checked(parenthesized(), false));
        }
        PathNode start = lexer.is("(") ? parenthesized() : primary();
        if (start.isPredicate() && accept("is")) {
            require(accept("unknown"));
            return new PathNode.Check(CheckKind.IS_UNKNOWN, start);
        }
        List<PathStep> steps = new ArrayList<>();
        if (start instanceof PathNode.Chain chain) {
            steps.addAll(chain.steps());
            start = chain.start();
        }
        for (PathStep step = step(); step != null; step = step()) {
            steps.add(step);
        }
        return steps.isEmpty() ? start : new PathNode.Chain(start, List.copyOf(steps));
    }

    private PathNode parenthesized() {
        require(accept("("));
        PathNode inner = climb(0);
        require(accept(")"));
        return inner;
    }

    private PathNode primary() {
        if (accept("$")) {
            return PathNode.Context.ROOT;
        }
        if (accept("@")) {
            return within(openFilters, PathNode.Context.CURRENT, "@ is not allowed in root expressions");
        }
        if (accept("last")) {
            return within(openSubscripts, PathNode.Context.LAST, "LAST is allowed only in array subscripts");
        }
        if (lexer.kind() == Kind.VARIABLE) {
            return new PathNode.Variable(lexer.advance());
        }
        Jsonb value = switch (lexer.kind()) {
            case STRING -> new Jsonb.JsonString(lexer.value());
            case INTEGER, DECIMAL -> number(lexer.value());
            default ->
                switch (lexer.value()) {
                    case "null" -> Jsonb.NULL;
                    case "true" -> Jsonb.TRUE;
                    case "false" -> Jsonb.FALSE;
                    default -> throw lexer.syntaxError();
                };
        };
        lexer.advance();
        return new PathNode.Literal(value);
    }

    private static PathNode within(int enclosing, PathNode node, String complaint) {
        if (enclosing == 0) {
            throw new SqlException(SqlState.SYNTAX_ERROR, complaint);
        }
        return node;
    }

    private static Jsonb number(String text) {
        return new Jsonb.JsonNumber((Numeric) Rejection.orThrow(NumericType.valueOf(text)));
    }

    private @Nullable PathStep step() {
        if (accept("?")) {
            openFilters++;
            PathNode predicate = checked(parenthesized(), true);
            openFilters--;
            return new PathStep.Filter(predicate);
        }
        if (accept("[")) {
            PathStep step = accept("*") ? PathStep.Wildcard.ELEMENTS : elements();
            require(accept("]"));
            return step;
        }
        if (!accept(".")) {
            return null;
        }
        if (accept("*")) {
            return PathStep.Wildcard.MEMBERS;
        }
        if (accept("**")) {
            return descendants();
        }
        if (lexer.kind() == Kind.STRING) {
            return new PathStep.Member(lexer.advance());
        }
        String word = take(Kind.WORD);
        for (PathStep.Method method : PathStep.Method.values()) {
            if (method.name().equalsIgnoreCase(word) && accept("(")) {
                return call(method);
            }
        }
        return new PathStep.Member(word);
    }

    private PathStep elements() {
        List<PathStep.Subscript> subscripts = new ArrayList<>();
        openSubscripts++;
        do {
            subscripts.add(new PathStep.Subscript(expression(), accept("to") ? expression() : null));
        } while (accept(","));
        openSubscripts--;
        return new PathStep.Elements(List.copyOf(subscripts));
    }

    private PathStep descendants() {
        if (!accept("{")) {
            return new PathStep.Descendants(0, PathStep.Descendants.LAST);
        }
        int from = level();
        int to = accept("to") ? level() : from;
        require(accept("}"));
        return new PathStep.Descendants(from, to);
    }

    private int level() {
        if (accept("last")) {
            return PathStep.Descendants.LAST;
        }
        String digits = take(Kind.INTEGER);
        if (NumberSyntax.readInteger(digits) instanceof Long level && level <= Integer.MAX_VALUE) {
            return level.intValue();
        }
        throw new SqlException(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE, "value \"%s\" is out of range for type integer", digits);
    }

    private PathStep call(PathStep.Method method) {
        List<Jsonb> arguments = new ArrayList<>();
        if (!lexer.is(")")) {
            switch (method) {
                case DATETIME -> arguments.add(new Jsonb.JsonString(take(Kind.STRING)));
                case TIME, TIME_TZ, TIMESTAMP, TIMESTAMP_TZ -> arguments.add(number(take(Kind.INTEGER)));
                case DECIMAL -> {
                    do {
                        arguments.add(
                                number((lexer.is("-") || lexer.is("+") ? lexer.advance() : "") + take(Kind.INTEGER)));
                    } while (accept(","));
                }
                default -> throw lexer.syntaxError();
            }
        }
        require(accept(")"));
        if (arguments.size() > 2) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid input syntax for type jsonpath")
                    .detail(".decimal() can only have an optional precision[,scale].");
        }
        return new PathStep.Call(method, List.copyOf(arguments));
    }
}
