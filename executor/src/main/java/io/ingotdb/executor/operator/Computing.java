package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;

/** Adds variables to each row. */
record Computing(RowSource input, Computations computations) implements RowSource {
    @Override
    public Rows open(Frame frame) {
        Rows rows = input.open(frame);
        return () -> {
            if (!rows.next()) {
                return false;
            }
            computations.run(frame);
            return true;
        };
    }
}
