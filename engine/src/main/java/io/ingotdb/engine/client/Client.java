package io.ingotdb.engine.client;

import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.executor.runtime.Transport;
import io.ingotdb.executor.runtime.WaitEvent;
import io.ingotdb.types.Notice;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** The other end of a session. Only {@link #transport}, {@link #waitEvent} and {@link #wake} are called from other threads. */
public interface Client {
    /** For a session that only cleans up. */
    Client ABSENT = new Client() {
        @Override
        public void notice(Notice notice) {}

        @Override
        public CopyChannel copyChannel() {
            throw new IllegalStateException("the session has no client");
        }

        @Override
        public void wake() {}
    };

    void notice(Notice notice);

    CopyChannel copyChannel();

    /** One end of the connection, if there is one. */
    default @Nullable InetSocketAddress address(boolean ofServer) {
        return null;
    }

    default Transport transport() {
        return Transport.NONE;
    }

    /** Null unless the session is waiting for it. */
    default @Nullable WaitEvent waitEvent() {
        return null;
    }

    /** Asks an idle client to look at its session, which has been terminated or has notifications. */
    void wake();
}
