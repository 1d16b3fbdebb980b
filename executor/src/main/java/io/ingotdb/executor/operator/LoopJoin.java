package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Runs the right side again for each row of the left. */
final class LoopJoin implements RowSource {
    private final Plan.JoinKind kind;
    private final RowSource left;
    private final RowSource right;
    private final Evaluator[] conditions;
    private final int[] rightSlots;

    LoopJoin(Plan.JoinKind kind, RowSource left, RowSource right, Evaluator[] conditions, int[] rightSlots) {
        this.kind = kind;
        this.left = left;
        this.right = right;
        this.conditions = conditions;
        this.rightSlots = rightSlots;
    }

    @Override
    public Rows open(Frame frame) {
        Rows outer = left.open(frame);
        return new Rows() {
            private @Nullable Rows inner;

            @Override
            public boolean next() {
                if (inner != null && nextMatch(inner)) {
                    return true;
                }
                inner = null;
                while (outer.next()) {
                    Rows candidates = right.open(frame);
                    if (nextMatch(candidates)) {
                        inner = kind == Plan.JoinKind.INNER || kind == Plan.JoinKind.LEFT ? candidates : null;
                        if (kind != Plan.JoinKind.ANTI) {
                            return true;
                        }
                    } else if (kind == Plan.JoinKind.LEFT || kind == Plan.JoinKind.ANTI) {
                        frame.clear(rightSlots);
                        return true;
                    }
                }
                return false;
            }

            private boolean nextMatch(Rows candidates) {
                while (candidates.next()) {
                    if (Evaluator.allHold(conditions, frame)) {
                        return true;
                    }
                }
                return false;
            }
        };
    }
}
