package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** UNION ALL, DISTINCT, INTERSECT and EXCEPT. */
final class SetOperators {
    private SetOperators() {}

    static RowSource append(List<RowSource> parts) {
        return frame -> new Rows() {
            private final Iterator<RowSource> remaining = parts.iterator();
            private @Nullable Rows current;

            @Override
            public boolean next() {
                while (current == null || !current.next()) {
                    if (!remaining.hasNext()) {
                        return false;
                    }
                    current = remaining.next().open(frame);
                }
                return true;
            }
        };
    }

    static RowSource distinct(RowSource input, Evaluator[] keys, KeyShape shape) {
        return frame -> {
            Rows rows = input.open(frame);
            RowTable seen = new RowTable(shape);
            @Nullable Object[] key = new Object[keys.length];
            return () -> {
                while (rows.next()) {
                    Evaluator.evaluateAll(keys, frame, key);
                    if (seen.addIfAbsent(key)) {
                        return true;
                    }
                }
                return false;
            };
        };
    }

    /** Each different row is kept with how often the left side and the right side have it. */
    static RowSource compare(Plan.Compare node, RowSource left, RowSource right) {
        int[] columns = PlanCompiler.slots(node.columns());
        KeyShape shape = new KeyShape(node.columns());
        return frame -> {
            RowTable table = new RowTable(shape);
            List<int[]> counts = new ArrayList<>();
            for (Rows rows = left.open(frame); rows.next(); ) {
                @Nullable Object[] row = frame.save(columns);
                if (table.addIfAbsent(row)) {
                    counts.add(new int[2]);
                }
                counts.get(table.find(row))[0]++;
            }
            for (Rows rows = right.open(frame); rows.next(); ) {
                int found = table.find(frame.save(columns));
                if (found != RowTable.NONE) {
                    counts.get(found)[1]++;
                }
            }
            List<@Nullable Object[]> result = new ArrayList<>();
            for (int i = 0; i < table.size(); i++) {
                int inLeft = node.all() ? counts.get(i)[0] : 1;
                int copies =
                        node.intersect() ? Math.min(inLeft, counts.get(i)[1]) : Math.max(0, inLeft - counts.get(i)[1]);
                result.addAll(Collections.nCopies(copies, table.row(i)));
            }
            return Spool.of(result).read(frame, columns);
        };
    }
}
