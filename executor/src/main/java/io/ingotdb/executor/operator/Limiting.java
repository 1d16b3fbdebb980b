package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** OFFSET, LIMIT and WITH TIES. */
final class Limiting implements RowSource {
    private final RowSource input;
    private final @Nullable Evaluator offset;
    private final @Nullable Evaluator count;
    private final Evaluator[] ties;
    private final KeyShape shape;

    Limiting(PlanCompiler compiler, RowSource input, Plan.Limit node) {
        this.input = input;
        offset = compiler.expressions.compileOptional(node.offset());
        count = compiler.expressions.compileOptional(node.count());
        ties = compiler.expressions.compileAll(node.ties());
        shape = new KeyShape(node.ties());
    }

    @Override
    public Rows open(Frame frame) {
        long skipped = offset != null && offset.evaluate(frame) instanceof Long given ? given : 0;
        long wanted = count != null && count.evaluate(frame) instanceof Long given ? given : Long.MAX_VALUE;
        if (skipped < 0) {
            throw new SqlException(SqlState.INVALID_ROW_COUNT_IN_RESULT_OFFSET_CLAUSE, "OFFSET must not be negative");
        } else if (wanted < 0) {
            throw new SqlException(SqlState.INVALID_ROW_COUNT_IN_LIMIT_CLAUSE, "LIMIT must not be negative");
        } else if (wanted == 0) {
            return () -> false;
        }
        Rows rows = input.open(frame);
        return new Rows() {
            private final @Nullable Object[] last = new Object[ties.length];
            private long position = -skipped;

            @Override
            public boolean next() {
                if (position == wanted) {
                    return ties.length > 0 && rows.next() && shape.equal(last, Evaluator.evaluateAll(ties, frame));
                }
                while (rows.next()) {
                    if (++position > 0) {
                        Evaluator.evaluateAll(ties, frame, last);
                        return true;
                    }
                }
                return false;
            }
        };
    }
}
