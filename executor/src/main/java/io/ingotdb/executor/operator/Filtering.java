package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;

/** Passes on the rows that meet every condition. */
final class Filtering implements RowSource {
    private final RowSource input;
    private final Evaluator[] conditions;

    Filtering(RowSource input, Evaluator[] conditions) {
        this.input = input;
        this.conditions = conditions;
    }

    static RowSource of(RowSource input, Evaluator[] conditions) {
        return conditions.length == 0 ? input : new Filtering(input, conditions);
    }

    @Override
    public Rows open(Frame frame) {
        Rows rows = input.open(frame);
        return () -> {
            while (rows.next()) {
                if (Evaluator.allHold(conditions, frame)) {
                    return true;
                }
            }
            return false;
        };
    }
}
