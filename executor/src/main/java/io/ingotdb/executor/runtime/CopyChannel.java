package io.ingotdb.executor.runtime;

import org.jspecify.annotations.Nullable;

/** The client's end of COPY. Bytes pass through it unchanged. */
public interface CopyChannel {
    /** Asks the client for data. */
    void beginInput(boolean binary, int columns);

    /** Waits for more bytes, which may end anywhere in a row. Null at the end, which the caller must read up to. */
    byte @Nullable [] read();

    void beginOutput(boolean binary, int columns);

    /** Sends one row, or the header or trailer. It waits while the client is behind. */
    void write(byte[] data, int length);

    void endOutput();
}
