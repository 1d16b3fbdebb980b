package io.ingotdb.executor.runtime;

import io.ingotdb.executor.access.ClientCertificate;
import java.net.InetSocketAddress;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * How a session's client is connected.
 *
 * @param client null unless it came over the network
 * @param tls null if the connection is not encrypted
 * @param certificate the client's, if it showed one that a trusted authority has signed
 * @param provenUser the method and the name that the client proved, or null if it was trusted
 */
public record Transport(
        @Nullable InetSocketAddress client,
        @Nullable SSLSession tls,
        @Nullable ClientCertificate certificate,
        @Nullable String provenUser) {
    public static final Transport NONE = new Transport(null, null, null, null);
}
