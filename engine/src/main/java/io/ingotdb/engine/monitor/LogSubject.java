package io.ingotdb.engine.monitor;

import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** Whom a line of the log is about. */
public record LogSubject(
        int pid, String user, String database, @Nullable InetSocketAddress client) {
    /** The server itself. */
    public static final LogSubject SERVER = new LogSubject(0, "", "", null);

    String host() {
        if (client == null) {
            return equals(SERVER) ? "" : "[local]";
        }
        return client.getHostString();
    }

    String port() {
        return client == null ? "" : Integer.toString(client.getPort());
    }
}
