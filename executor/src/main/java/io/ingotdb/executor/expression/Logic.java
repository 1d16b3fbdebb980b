package io.ingotdb.executor.expression;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.types.RowValue;
import org.jspecify.annotations.Nullable;

/** Three-valued logic. */
final class Logic {
    private Logic() {}

    /** AND or OR. It stops at the first operand that decides the result. */
    static final class Junction implements Evaluator {
        private final boolean isAnd;
        private final Evaluator[] operands;

        Junction(boolean isAnd, Evaluator[] operands) {
            this.isAnd = isAnd;
            this.operands = operands;
        }

        @Override
        public @Nullable Object evaluate(Frame frame) {
            boolean unknown = false;
            for (Evaluator operand : operands) {
                Object value = operand.evaluate(frame);
                if (value == null) {
                    unknown = true;
                } else if ((Boolean) value != isAnd) {
                    return value;
                }
            }
            return unknown ? null : isAnd;
        }
    }

    static Evaluator test(Expr.Is node, Evaluator operand) {
        boolean negated = node.negated();
        return switch (node.truth()) {
            case NULL, UNKNOWN -> frame -> (operand.evaluate(frame) == null) != negated;
            case TRUE -> frame -> Boolean.TRUE.equals(operand.evaluate(frame)) != negated;
            case FALSE -> frame -> Boolean.FALSE.equals(operand.evaluate(frame)) != negated;
            case NULL_ROW ->
                frame -> operand.evaluate(frame) instanceof RowValue row ? allFields(row, negated) : !negated;
        };
    }

    private static boolean allFields(RowValue row, boolean present) {
        for (int i = 0; i < row.fields().size(); i++) {
            if (!row.fields().get(i).dropped() && (row.get(i) != null) != present) {
                return false;
            }
        }
        return true;
    }
}
