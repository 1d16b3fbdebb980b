package io.ingotdb.executor.expression;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The six comparison operators. Integers and what is stored as one are compared without a call. */
final class Comparisons {
    private Comparisons() {}

    static Evaluator compile(Expr.Comparison node, Evaluator left, Evaluator right) {
        SqlType type = node.left().type().base();
        ComparisonOperator operator = node.operator();
        if (type.equals(Types.INT4) || type.equals(Types.INT2) || type.equals(Types.DATE)) {
            return new OfIntegers(operator, left, right);
        } else if (type.equals(Types.INT8) || type.equals(Types.TIMESTAMP) || type.equals(Types.TIMESTAMPTZ)) {
            return new OfLongs(operator, left, right);
        } else if (!operator.needsOrder() && node.collation().deterministic()) {
            return new Equality(operator == ComparisonOperator.EQUAL, type, left, right);
        }
        return new Ordered(operator, type.comparator(node.collation()), left, right);
    }

    private record OfIntegers(ComparisonOperator operator, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = left.evaluate(frame);
            Object second = right.evaluate(frame);
            return first == null || second == null
                    ? null
                    : operator.holds(Integer.compare((Integer) first, (Integer) second));
        }
    }

    private record OfLongs(ComparisonOperator operator, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = left.evaluate(frame);
            Object second = right.evaluate(frame);
            return first == null || second == null ? null : operator.holds(Long.compare((Long) first, (Long) second));
        }
    }

    private record Equality(boolean wanted, SqlType type, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = left.evaluate(frame);
            Object second = right.evaluate(frame);
            return first == null || second == null ? null : type.equal(first, second) == wanted;
        }
    }

    private record Ordered(ComparisonOperator operator, Comparator<Object> order, Evaluator left, Evaluator right)
            implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = left.evaluate(frame);
            Object second = right.evaluate(frame);
            return first == null || second == null ? null : operator.holds(order.compare(first, second));
        }
    }
}
