package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import java.util.Iterator;
import java.util.List;

/** The rows of VALUES, each computed when it is reached. */
final class ValuesScan implements RowSource {
    private final List<Evaluator[]> rows;
    private final int[] columns;

    ValuesScan(List<Evaluator[]> rows, int[] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    @Override
    public Rows open(Frame frame) {
        Iterator<Evaluator[]> remaining = rows.iterator();
        return () -> {
            if (!remaining.hasNext()) {
                return false;
            }
            frame.tick();
            frame.restore(columns, Evaluator.evaluateAll(remaining.next(), frame), 0);
            return true;
        };
    }
}
