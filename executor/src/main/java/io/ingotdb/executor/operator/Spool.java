package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that are computed once, as far as any reader has asked for them, and that any number of readers can read. */
final class Spool {
    private final List<@Nullable Object[]> rows;
    private final int[] columns;
    private @Nullable RowSource unopened;
    private @Nullable Rows remaining;

    private Spool(List<@Nullable Object[]> rows, @Nullable RowSource source, int[] columns) {
        this.rows = rows;
        this.unopened = source;
        this.columns = columns;
    }

    static Spool of(List<@Nullable Object[]> rows) {
        return new Spool(rows, null, new int[0]);
    }

    static Spool of(RowSource source, int[] columns) {
        return new Spool(new ArrayList<>(), source, columns);
    }

    Rows read(Frame frame, int[] into) {
        int[] position = {0};
        return () -> {
            if (position[0] == rows.size() && !produce(frame)) {
                return false;
            }
            frame.tick();
            frame.restore(into, rows.get(position[0]++), 0);
            return true;
        };
    }

    void fill(Frame frame) {
        while (produce(frame)) {
            frame.tick();
        }
    }

    private boolean produce(Frame frame) {
        if (unopened != null) {
            remaining = unopened.open(frame);
            unopened = null;
        }
        if (remaining == null || !remaining.next()) {
            remaining = null;
            return false;
        }
        return rows.add(frame.save(columns));
    }
}
