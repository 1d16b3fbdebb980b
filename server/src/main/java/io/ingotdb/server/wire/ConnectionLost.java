package io.ingotdb.server.wire;

import io.ingotdb.types.SqlException;
import org.jspecify.annotations.Nullable;

/** Unwinds whatever a connection is doing when it cannot go on. No SQL error handler catches it. */
final class ConnectionLost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What to tell the client, if it may still be listening. */
    final @Nullable SqlException reason;

    ConnectionLost(@Nullable SqlException reason) {
        super(null, null, false, false);
        this.reason = reason;
    }
}
