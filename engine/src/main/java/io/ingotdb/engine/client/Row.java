package io.ingotdb.engine.client;

import org.jspecify.annotations.Nullable;

/** The row that a result is on. It is only valid until the result moves. */
public interface Row {
    @Nullable
    Object value(int column);

    default @Nullable Object[] copy(int width) {
        @Nullable Object[] row = new Object[width];
        for (int i = 0; i < width; i++) {
            row[i] = value(i);
        }
        return row;
    }
}
