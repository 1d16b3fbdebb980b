package io.ingotdb.system.session;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.network.Inet;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Facts about the session's connection. They are NULL over a Unix socket, and in the session of a start-up script. */
final class ConnectionFunctions {
    private ConnectionFunctions() {}

    @Builtin(value = "inet_client_addr() -> inet", stable = true)
    static @Nullable Inet clientAddress(SystemContext session) {
        return address(session.address(false));
    }

    @Builtin(value = "inet_server_addr() -> inet", stable = true)
    static @Nullable Inet serverAddress(SystemContext session) {
        return address(session.address(true));
    }

    private static @Nullable Inet address(@Nullable InetSocketAddress end) {
        return end == null ? null : Inet.of(end.getAddress());
    }

    @Builtin(value = "inet_client_port() -> int4", stable = true)
    static @Nullable Integer clientPort(SystemContext session) {
        return port(session.address(false));
    }

    @Builtin(value = "inet_server_port() -> int4", stable = true)
    static @Nullable Integer serverPort(SystemContext session) {
        return port(session.address(true));
    }

    private static @Nullable Integer port(@Nullable InetSocketAddress end) {

        return end == null ? null : end.getPort();
    }

    @Builtin(value = "current_query() -> text", isVolatile = true)
    static @Nullable String query(SystemContext session) {
        return status(session).map(ServerContext.SessionStatus::query).orElse(null);
    }
    /** The method and the name that the client proved. It is NULL if the client was trusted. */
    @Builtin(value = "system_user() -> text", stable = true)
    static @Nullable String provenUser(SystemContext session) {
        return status(session).map(own -> own.transport().provenUser()).orElse(null);
    }

    private static Optional<ServerContext.SessionStatus> status(SystemContext session) {
        int pid = SessionFunctions.backendPid(session);
        return session.server().sessions().stream()
                .filter(each -> each.pid() == pid)
                .findAny();
    }
}
