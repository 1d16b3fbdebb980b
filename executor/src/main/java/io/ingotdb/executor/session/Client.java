package io.ingotdb.executor.session;

import io.ingotdb.executor.runtime.CopyChannel;
import io.ingotdb.types.Notice;

/** The other end of a session. Only {@link #wake} is called from other threads. */
public interface Client {
    void notice(Notice notice);

    CopyChannel copyChannel();

    /** Asks an idle client to look at its session, which has been terminated or has notifications. */
    void wake();
}
