package io.ingotdb.executor.access;

import io.ingotdb.types.network.Inet;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;

/**
 * A client that asks to log in.
 *
 * @param address null if it came through a Unix socket
 */
public record Applicant(@Nullable InetAddress address, boolean encrypted, String user, String database) {
    /** As the errors of a login name it. */
    String describe() {
        String host = address == null ? "[local]" : Inet.of(address).host();
        return "host \"" + host + "\", user \"" + user + "\", database \"" + database + "\", "
                + (encrypted ? "SSL encryption" : "no encryption");
    }
}
