package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Role;
import io.ingotdb.executor.access.ClientCertificate;
import io.ingotdb.executor.access.HostRule;
import io.ingotdb.executor.access.HostRules;
import io.ingotdb.executor.runtime.SenderProgress;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.executor.runtime.WaitEvent;
import io.ingotdb.storage.lock.LockManager;
import io.ingotdb.storage.lock.LockStatus;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.network.Inet;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/** The system tables that show who is connected, and who may be. */
record ConnectionTables(Scan scan) {
    private static final int UNIX_SOCKET_PORT = -1;

    Listing<ServerContext.SessionStatus> activity() {

        return new Listing<ServerContext.SessionStatus>(
                        () -> scan.session().server().sessions())
                .nullable("datid", "oid", ServerContext.SessionStatus::database)
                .nullable("datname", "name", each -> scan.sharedName(each.database()))
                .nullable("pid", "int4", ServerContext.SessionStatus::pid)
                .absent("leader_pid", "int4")
                .nullable("usesysid", "oid", ServerContext.SessionStatus::role)
                .nullable("usename", "name", each -> scan.sharedName(each.role()))
                .nullable("application_name", "text", ServerContext.SessionStatus::application)
                .nullable("client_addr", "inet", this::clientAddress)
                .absent("client_hostname", "text")
                .nullable("client_port", "int4", this::clientPort)
                .nullable("backend_start", "timestamptz", ServerContext.SessionStatus::start)
                .nullable("xact_start", "timestamptz", ServerContext.SessionStatus::transactionStart)
                .nullable("query_start", "timestamptz", ServerContext.SessionStatus::statementStart)
                .nullable("state_change", "timestamptz", ServerContext.SessionStatus::stateChange)
                .nullable(
                        "wait_event_type",
                        "text",
                        each -> waitOf(each).map(WaitEvent::type).orElse(null))
                .nullable(
                        "wait_event",
                        "text",
                        each -> waitOf(each).map(WaitEvent::name).orElse(null))
                .nullable("state", "text", ServerContext.SessionStatus::state)
                .absent("backend_xid", "xid")
                .absent("backend_xmin", "xid")
                .absent("query_id", "int8")
                .nullable("query", "text", each -> isVisible(each) ? each.query() : "<insufficient privilege>")
                .nullable("backend_type", "text", each -> each.sender() == null ? "client backend" : "walsender");
    }

    Listing<ServerContext.SessionStatus> encryption() {
        Function<ServerContext.SessionStatus, Optional<SSLSession>> tls =
                each -> Optional.ofNullable(each.transport().tls());
        return new Listing<ServerContext.SessionStatus>(
                        () -> scan.session().server().sessions())
                .nullable("pid", "int4", ServerContext.SessionStatus::pid)
                .nullable("ssl", "bool", each -> tls.apply(each).isPresent())
                .nullable(
                        "version",
                        "text",
                        each -> tls.apply(each).map(SSLSession::getProtocol).orElse(null))
                .nullable(
                        "cipher",
                        "text",
                        each -> tls.apply(each).map(SSLSession::getCipherSuite).orElse(null))
                .nullable(
                        "bits",
                        "int4",
                        each -> tls.apply(each)
                                .map(own -> own.getCipherSuite().contains("_128_") ? 128 : 256)
                                .orElse(null))
                .nullable(
                        "client_dn",
                        "text",
                        each -> certificateOf(each)
                                .map(own -> ClientCertificate.asPath(own.subject()))
                                .orElse(null))
                .nullable(
                        "client_serial",
                        "numeric",
                        each -> certificateOf(each)
                                .map(own -> new BigDecimal(own.serialNumber()))
                                .orElse(null))
                .nullable(
                        "issuer_dn",
                        "text",
                        each -> certificateOf(each)
                                .map(own -> ClientCertificate.asPath(own.issuer()))
                                .orElse(null));
    }

    Listing<ServerContext.SessionStatus> senders() {
        return new Listing<ServerContext.SessionStatus>(
                        () -> Lists.filter(scan.session().server().sessions(), each -> each.sender() != null))
                .nullable("pid", "int4", ServerContext.SessionStatus::pid)
                .nullable("usesysid", "oid", ServerContext.SessionStatus::role)
                .nullable("usename", "name", each -> scan.sharedName(each.role()))
                .nullable("application_name", "text", ServerContext.SessionStatus::application)
                .nullable("client_addr", "inet", this::clientAddress)
                .absent("client_hostname", "text")
                .nullable("client_port", "int4", this::clientPort)
                .nullable("backend_start", "timestamptz", ServerContext.SessionStatus::start)
                .absent("backend_xmin", "xid")
                .nullable(
                        "state",
                        "text",
                        ofSender(sender -> sender.state().name().toLowerCase(Locale.ROOT)))
                .nullable("sent_lsn", "pg_lsn", ofSender(sender -> position(sender.sent())))
                .nullable("write_lsn", "pg_lsn", ofReply(reply -> position(reply.written())))
                .nullable("flush_lsn", "pg_lsn", ofReply(reply -> position(reply.flushed())))
                .nullable("replay_lsn", "pg_lsn", ofReply(reply -> position(reply.applied())))
                .absent("write_lag", "interval")
                .absent("flush_lag", "interval")
                .absent("replay_lag", "interval")
                .constant("sync_priority", "int4", 0)
                .constant("sync_state", "text", "async")
                .nullable("reply_time", "timestamptz", ofReply(SenderProgress.Reply::time));
    }

    /** The file as it is now, which may not be what the server has loaded. */
    Listing<HostRules.Line> hostRules() {
        return new Listing<HostRules.Line>(() ->
                        ruleFile().map(file -> HostRules.read(file).lines()).orElse(List.of()))
                .nullable("rule_number", "int4", each -> each.rule() == null ? null : each.ruleNumber())
                .nullable("file_name", "text", each -> ruleFile().orElseThrow().toString())
                .nullable("line_number", "int4", HostRules.Line::number)
                .nullable("type", "text", ofRule(rule -> rule.route().displayName()))
                .nullable("database", "text[]", ofRule(rule -> Lists.map(rule.databases(), HostRule.Word::text)))
                .nullable("user_name", "text[]", ofRule(rule -> Lists.map(rule.users(), HostRule.Word::text)))
                .nullable(
                        "address",
                        "text",
                        ofRule(rule ->
                                rule.hosts() == null ? null : rule.hosts().address()))
                .nullable(
                        "netmask",
                        "text",
                        ofRule(rule ->
                                rule.hosts() == null ? null : rule.hosts().mask()))
                .nullable("auth_method", "text", ofRule(HostRule::method))
                .nullable("options", "text[]", ofRule(rule -> Listing.unlessEmpty(rule.options())))
                .nullable(
                        "error",
                        "text",
                        each -> each.error() == null ? null : each.error().message());
    }

    private Optional<Path> ruleFile() {
        return Optional.ofNullable(scan.session().server().configuration().hostRules())
                .map(HostRules::file);
    }

    private static Function<HostRules.Line, @Nullable Object> ofRule(Function<HostRule, @Nullable Object> getter) {
        return line -> line.rule() == null ? null : getter.apply(line.rule());
    }

    /** Only those who may read all statistics see how far a stream has come. */
    private Function<ServerContext.SessionStatus, @Nullable Object> ofSender(
            Function<SenderProgress, @Nullable Object> getter) {
        return status -> scan.session().authority().actsAs(Role.READ_ALL_STATISTICS)
                ? getter.apply(requireNonNull(status.sender()))
                : null;
    }

    private Function<ServerContext.SessionStatus, @Nullable Object> ofReply(
            Function<SenderProgress.Reply, @Nullable Object> getter) {
        return ofSender(sender -> sender.reply() == null ? null : getter.apply(sender.reply()));
    }

    private static @Nullable Long position(long lsn) {
        return lsn == 0 ? null : lsn;
    }

    private boolean isVisible(ServerContext.SessionStatus status) {
        Authority reader = scan.session().authority();
        return reader.actsAs(status.role()) || reader.actsAs(Role.READ_ALL_STATISTICS);
    }

    private @Nullable Inet clientAddress(ServerContext.SessionStatus status) {
        InetSocketAddress client = status.transport().client();
        return client == null || !isVisible(status) ? null : Inet.of(client.getAddress());
    }

    private @Nullable Integer clientPort(ServerContext.SessionStatus status) {
        if (!isVisible(status)) {
            return null;
        }
        InetSocketAddress client = status.transport().client();
        return client == null ? UNIX_SOCKET_PORT : client.getPort();
    }

    private Optional<ClientCertificate> certificateOf(ServerContext.SessionStatus status) {
        return Optional.ofNullable(isVisible(status) ? status.transport().certificate() : null);
    }

    /** A wait that is not among the locks is for a transaction that has no id. */
    private Optional<WaitEvent> waitOf(ServerContext.SessionStatus status) {
        LockManager locks = scan.session().server().locks();
        if (status.waitEvent() != null || locks.blockingPids(status.pid()).isEmpty()) {
            return Optional.ofNullable(status.waitEvent());
        }
        for (LockStatus lock : locks.locks()) {
            if (lock.pid() == status.pid() && !lock.granted()) {
                return Optional.of(WaitEvent.forLock(ServerTables.lockType(lock.tag())));
            }
        }
        return Optional.of(WaitEvent.forLock("transactionid"));
    }
}
