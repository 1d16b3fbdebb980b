package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recursive WITH query. */
final class Recursing implements RowSource {
    private final Plan.Recursion node;
    private final RowSource start;
    private final RowSource step;
    private final int[] columns;

    Recursing(Plan.Recursion node, RowSource start, RowSource step) {
        this.node = node;
        this.start = start;
        this.step = step;
        this.columns = PlanCompiler.slots(node.columns());
    }

    @Override
    public Rows open(Frame frame) {
        RowTable seen = node.distinct() ? new RowTable(new KeyShape(node.columns())) : null;
        return new Rows() {
            private Rows rows = start.open(frame);
            private List<@Nullable Object[]> produced = new ArrayList<>();

            @Override
            public boolean next() {
                while (true) {
                    frame.tick();
                    if (rows.next()) {
                        @Nullable Object[] row = frame.save(columns);
                        if (seen == null || seen.addIfAbsent(row)) {
                            return produced.add(row);
                        }
                    } else if (produced.isEmpty()) {
                        return false;
                    } else {
                        frame.slots[node.handle().id()] = Spool.of(produced);
                        produced = new ArrayList<>();
                        rows = step.open(frame);
                    }
                }
            }
        };
    }
}
