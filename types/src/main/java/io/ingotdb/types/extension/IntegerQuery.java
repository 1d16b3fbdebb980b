package io.ingotdb.types.extension;

import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.function.IntPredicate;

/** A value of {@code query_int}: a condition on which integers an array holds. */
public sealed interface IntegerQuery {
    boolean matches(IntPredicate present);

    /** Holds if the integer is there. */
    record Has(int value) implements IntegerQuery {
        @Override
        public boolean matches(IntPredicate present) {
            return present.test(value);
        }

        @Override
        public String toString() {
            return Integer.toString(value);
        }
    }

    /** {@code !} */
    record Not(IntegerQuery operand) implements IntegerQuery {
        @Override
        public boolean matches(IntPredicate present) {
            return !operand.matches(present);
        }

        @Override
        public String toString() {
            return operand instanceof Has ? "!" + operand : "!( " + operand + " )";
        }
    }

    /** A run of {@code &}, or of {@code |}. */
    record Junction(boolean isAnd, List<IntegerQuery> operands) implements IntegerQuery {
        @Override
        public boolean matches(IntPredicate present) {
            return isAnd
                    ? Lists.all(operands, each -> each.matches(present))
                    : Lists.any(operands, each -> each.matches(present));
        }

        /** Each {@code |} but the last is in parentheses with its operands. */
        @Override
        public String toString() {
            List<String> texts = Lists.map(
                    operands,
                    each -> each instanceof Junction inner && !inner.isAnd ? "( " + each + " )" : each.toString());
            if (isAnd) {
                return String.join(" & ", texts);
            }
            return "( ".repeat(texts.size() - 2) + texts.get(0) + " | "
                    + String.join(" ) | ", texts.subList(1, texts.size()));
        }
    }
}
