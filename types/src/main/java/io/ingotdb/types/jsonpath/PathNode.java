package io.ingotdb.types.jsonpath;

import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.regex.RegexOptions;
import java.util.List;

/** An expression or a predicate of the path language. */
public sealed interface PathNode {
    /** Whether this is a condition, which is true, false or unknown, and not a sequence of items. */
    default boolean isPredicate() {
        return false;
    }

    /** A scalar. */
    record Literal(Jsonb value) implements PathNode {}

    /** {@code $name}. */
    record Variable(String name) implements PathNode {}

    /** {@code $}, {@code @} and {@code last}. */
    enum Context implements PathNode {
        ROOT,
        CURRENT,
        LAST
    }

    /** Steps applied one after another. The start is never itself a chain. */
    record Chain(PathNode start, List<PathStep> steps) implements PathNode {}

    /** Unary plus or minus. */
    record Signed(boolean negative, PathNode operand) implements PathNode {}

    /** Arithmetic, a comparison, or a connective. */
    record Binary(Operator operator, PathNode left, PathNode right) implements PathNode {
        @Override
        public boolean isPredicate() {
            return operator.precedence() <= Operator.EQUAL.precedence();
        }
    }

    /** {@code !(predicate)}, {@code (predicate) is unknown} and {@code exists (expression)}. */
    record Check(CheckKind kind, PathNode operand) implements PathNode {
        @Override
        public boolean isPredicate() {
            return true;
        }
    }

    /** {@code like_regex}. The flags are some of {@code ismxq}, in that order. */
    record LikeRegex(PathNode operand, String pattern, String flags) implements PathNode {
        public RegexOptions options() {
            return new RegexOptions(
                    flags.contains("q") ? RegexOptions.Syntax.LITERAL : RegexOptions.Syntax.ADVANCED,
                    flags.contains("i"),
                    false,
                    !flags.contains("s"),
                    flags.contains("m"),
                    false);
        }

        @Override
        public boolean isPredicate() {
            return true;
        }
    }

    /** What a {@link Check} asks. */
    enum CheckKind {
        NOT,
        IS_UNKNOWN,
        EXISTS
    }

    /** The binary operators. A higher precedence binds more tightly. */
    enum Operator {
        OR("||", 0),
        AND("&&", 1),
        EQUAL("==", 2),
        NOT_EQUAL("!=", 2),
        LESS("<", 2),
        LESS_OR_EQUAL("<=", 2),
        GREATER(">", 2),
        GREATER_OR_EQUAL(">=", 2),
        STARTS_WITH("starts with", 2),
        ADD("+", 3),
        SUBTRACT("-", 3),
        MULTIPLY("*", 4),
        DIVIDE("/", 4),
        MODULO("%", 4);

        private final String symbol;
        private final int precedence;

        Operator(String symbol, int precedence) {
            this.symbol = symbol;
            this.precedence = precedence;
        }

        public String symbol() {
            return symbol;
        }

        int precedence() {
            return precedence;
        }
    }
}
