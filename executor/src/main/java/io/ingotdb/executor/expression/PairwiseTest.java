package io.ingotdb.executor.expression;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.types.ArrayValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** IS DISTINCT FROM, NULLIF, and ANY or ALL over an array. */
final class PairwiseTest {

    private final Evaluator left;
    private final Evaluator right;
    private final Evaluator test;
    private final int leftSlot;
    private final int rightSlot;

    private PairwiseTest(ExpressionCompiler compiler, Expr.Pairwise node) {
        left = compiler.compile(node.left());
        right = compiler.compile(node.right());
        leftSlot = compiler.layout.newSlot();
        rightSlot = compiler.layout.newSlot();
        test = compiler.compileWith(node.test(), leftSlot, rightSlot);
    }

    static Evaluator compile(ExpressionCompiler compiler, Expr.Pairwise node) {
        PairwiseTest pair = new PairwiseTest(compiler, node);
        return switch (node.kind()) {
            case DISTINCT -> pair::distinct;
            case NULL_IF -> pair::nullIf;
            case ANY -> pair.quantified(node, false);
            case ALL -> pair.quantified(node, true);
        };
    }

    private @Nullable Object distinct(Frame frame) {
        Object first = left.evaluate(frame);
        Object second = right.evaluate(frame);
        if (first == null || second == null) {
            return first != null || second != null;
        }
        return apply(frame, first, second) instanceof Boolean equal ? !equal : null;
    }

    private @Nullable Object nullIf(Frame frame) {
        Object first = left.evaluate(frame);
        Object second = right.evaluate(frame);
        return first != null && second != null && Boolean.TRUE.equals(apply(frame, first, second)) ? null : first;
    }

    private Evaluator quantified(Expr.Pairwise node, boolean all) {
        boolean isMembership = node.test() instanceof Expr.Comparison comparison
                && comparison.operator() == (all ? ComparisonOperator.NOT_EQUAL : ComparisonOperator.EQUAL)
                && comparison.left() instanceof Expr.Placeholder
                && comparison.right() instanceof Expr.Placeholder
                && comparison.collation().deterministic();
        if (isMembership
                && node.right() instanceof Expr.Constant constant
                && constant.value() instanceof ArrayValue array
                && !array.isEmpty()) {
            return hashed(node.left(), array, all);
        }
        return frame -> {
            Object first = left.evaluate(frame);
            if (!(right.evaluate(frame) instanceof ArrayValue array)) {
                return null;
            }
            boolean unknown = false;
            for (Object element : array.elements()) {
                Object result = apply(frame, first, element);
                if (result == null) {
                    unknown = true;
                } else if ((Boolean) result != all) {
                    return result;
                }
            }
            return unknown ? null : all;
        };
    }

    private Evaluator hashed(Expr operand, ArrayValue array, boolean negated) {
        RowTable members = new RowTable(new KeyShape(List.of(operand)));
        for (Object element : array.elements()) {
            members.addIfAbsent(new Object[] {element});
        }
        Object absent = array.hasNulls() ? null : negated;
        return frame -> {
            Object value = Evaluator.valueOf(left, frame);
            if (value == null) {
                return null;
            }
            return members.find(new Object[] {value}) == RowTable.NONE ? absent : Boolean.valueOf(!negated);
        };
    }

    private @Nullable Object apply(Frame frame, @Nullable Object first, @Nullable Object second) {
        frame.slots[leftSlot] = first;
        frame.slots[rightSlot] = second;
        return test.evaluate(frame);
    }
}
