package io.ingotdb.executor.copy;

import org.jspecify.annotations.Nullable;

/** Sends rows in one format. */
interface RowWriter {
    void begin();

    void write(@Nullable Object[] values);

    void end();
}
