package io.ingotdb.executor.runtime;

import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * How a session's client is connected.
 *
 * @param tls null if the connection is not encrypted
 * @param authenticated whether the client had to prove that it knows a password
 */
public record Transport(@Nullable SSLSession tls, boolean authenticated) {
    public static final Transport NONE = new Transport(null, false);
}
