package io.ingotdb.executor.expression;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.ColumnTest;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The six comparison operators. Integers and what is stored as one are compared without a call. */
final class Comparisons {
    private Comparisons() {}

    static Evaluator compile(ExpressionCompiler compiler, Expr.Comparison written) {
        Expr.Comparison node = asDates(written);
        Evaluator left = compiler.compile(node.left());
        Evaluator right = compiler.compile(node.right());
        SqlType type = node.left().type().base();
        ComparisonOperator operator = node.operator();
        Outcomes outcomes = new Outcomes(operator.holds(-1), operator.holds(0), operator.holds(1));
        if (type.equals(Types.INT4) || type.equals(Types.INT2) || type.equals(Types.DATE)) {
            return left instanceof Evaluator.Slot
                            && right instanceof Evaluator.Fixed fixed
                            && fixed.value() instanceof Integer bound
                            && operator != ComparisonOperator.NOT_EQUAL
                    ? IntegerRange.of(left, outcomes, bound)
                    : new OfIntegers(outcomes, left, right);
        } else if (type.equals(Types.INT8) || type.equals(Types.TIMESTAMP) || type.equals(Types.TIMESTAMPTZ)) {
            return new OfLongs(outcomes, left, right);
        } else if (type.equals(Types.NUMERIC)) {
            return new OfNumerics(outcomes, left, right);
        } else if (!operator.needsOrder() && node.collation().deterministic()) {
            return new Equality(operator == ComparisonOperator.EQUAL, type, left, right);
        }
        return new Ordered(outcomes, compiler.session.catalog().order(type, node.collation()), left, right);
    }
    /** A date plus an interval is a timestamp. If that is a constant midnight, a date need not be converted to meet it. */
    private static Expr.Comparison asDates(Expr.Comparison node) {
        if (node.left() instanceof Expr.Cast cast
                && cast.form() == Expr.CastForm.HIDDEN
                && cast.operand().type().equals(Types.DATE)
                && cast.type().equals(Types.TIMESTAMP)
                && node.right() instanceof Expr.Constant constant
                && constant.value() instanceof Long time
                && Timestamps.timeOfDay(time) == 0) {
            return new Expr.Comparison(
                    node.operator(),
                    cast.operand(),
                    Expr.Constant.of(Types.DATE, Timestamps.date(time)),
                    node.collation());
        }
        return node;
    }
    /** The result if the left operand is less, equal or greater. */
    private record Outcomes(boolean less, boolean equal, boolean greater) {
        boolean of(int order) {
            if (order < 0) {
                return less;
            }
            return order == 0 ? equal : greater;
        }
    }

    /** A comparison with a constant, as the least and greatest values that pass. A block is tested without a branch that the processor could guess wrong. */
    private record IntegerRange(Evaluator operand, long least, long greatest) implements ColumnTest {
        static IntegerRange of(Evaluator operand, Outcomes outcomes, long bound) {
            long gap = outcomes.equal ? 0 : 1;
            return new IntegerRange(
                    operand,
                    outcomes.less ? Integer.MIN_VALUE : bound + gap,
                    outcomes.greater ? Integer.MAX_VALUE : bound - gap);
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            return Evaluator.valueOf(operand, frame) instanceof Integer value
                    ? value >= least && value <= greatest
                    : null;
        }

        @Override
        public long passing(@Nullable Object[] values) {
            long passed = 0;
            for (int i = 0; i < values.length; i++) {
                if (values[i] instanceof Integer value) {
                    passed |= ~((value - least) | (greatest - value)) >>> (Long.SIZE - 1) << i;
                }
            }
            return passed;
        }
    }

    private record OfIntegers(Outcomes outcomes, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = Evaluator.valueOf(left, frame);
            Object second = Evaluator.valueOf(right, frame);
            return first == null || second == null
                    ? null
                    : outcomes.of(Integer.compare((Integer) first, (Integer) second));
        }
    }

    private record OfLongs(Outcomes outcomes, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = Evaluator.valueOf(left, frame);
            Object second = Evaluator.valueOf(right, frame);
            return first == null || second == null ? null : outcomes.of(Long.compare((Long) first, (Long) second));
        }
    }

    private record OfNumerics(Outcomes outcomes, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = Evaluator.valueOf(left, frame);
            Object second = Evaluator.valueOf(right, frame);
            return first == null || second == null ? null : outcomes.of(((Numeric) first).compareTo((Numeric) second));
        }
    }

    private record Equality(boolean wanted, SqlType type, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = Evaluator.valueOf(left, frame);
            Object second = Evaluator.valueOf(right, frame);
            return first == null || second == null ? null : type.equal(first, second) == wanted;
        }
    }

    private record Ordered(Outcomes outcomes, Comparator<Object> order, Evaluator left, Evaluator right)
            implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Object first = Evaluator.valueOf(left, frame);
            Object second = Evaluator.valueOf(right, frame);
            return first == null || second == null ? null : outcomes.of(order.compare(first, second));
        }
    }
}
