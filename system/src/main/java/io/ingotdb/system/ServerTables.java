package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.type.DatabaseLocale;
import io.ingotdb.executor.runtime.ServerContext;
import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.Setting;
import io.ingotdb.storage.lock.LockStatus;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/** The system tables that show the server and the session, and so are computed anew for each scan. */
final class ServerTables {
    private static final int UTF8 = 6;
    private static final int DEFAULT_TABLESPACE = 1663;

    private final SystemContext session;

    ServerTables(SystemContext session) {
        this.session = session;
    }

    @Nullable
    Listing<?> find(String table) {
        return switch (table) {
            case "pg_database" -> databases();
            case "pg_prepared_statements" -> statements();
            case "pg_cursors" -> cursors();
            case "pg_tablespace" ->
                new Listing<>(List.of("pg_default", "pg_global"))
                        .column("oid", name -> DEFAULT_TABLESPACE + (name.equals("pg_global") ? 1 : 0))
                        .column("spcname", name -> name)
                        .constant(CatalogObject.BOOTSTRAP_ROLE, "spcowner");
            case "pg_settings" -> settings();
            case "pg_stat_activity" -> activity();
            case "pg_locks" -> locks();
            case "pg_timezone_names" -> zones();
            case "pg_timezone_abbrevs" -> abbreviations();
            case "pg_stat_ssl" -> encryption();
            default -> null;
        };
    }

    private Listing<DatabaseEntry> databases() {
        return new Listing<>(session.sharedCatalog().all(DatabaseEntry.class))
                .identity("dat", DatabaseEntry::header)
                .column("datistemplate", DatabaseEntry::template)
                .column("datallowconn", DatabaseEntry::connectable)
                .column("datconnlimit", DatabaseEntry::connectionLimit)
                .column("datdba", each -> each.header().owner())
                .column(
                        "datacl",
                        each -> new AccessLists(session.sharedCatalog())
                                .of(session.sharedCatalog(), each.oid(), Address.WHOLE))
                .constant(UTF8, "encoding")
                .column("datlocprovider", each -> localeOf(each).provider().code())
                .column("datcollate", each -> localeOf(each).collate())
                .column("datctype", each -> localeOf(each).characterType())
                .column("datlocale", each -> localeOf(each).locale())
                .constant(false, "dathasloginevt")
                .constant(2, "datfrozenxid", "datminmxid")
                .constant(DEFAULT_TABLESPACE, "dattablespace");
    }

    private DatabaseLocale localeOf(DatabaseEntry database) {
        Catalog catalog = session.server().catalogOf(database.oid());
        return catalog == null ? DatabaseLocale.STANDARD : catalog.locale();
    }

    private Listing<SystemContext.StatementStatus> statements() {
        return new Listing<>(session.preparedStatements())
                .column("name", SystemContext.StatementStatus::name)
                .column("statement", SystemContext.StatementStatus::text)
                .column("prepare_time", SystemContext.StatementStatus::created)
                .column("parameter_types", each -> Lists.map(each.parameters(), SqlType::oid))
                .column("result_types", each -> Listing.unlessEmpty(Lists.map(each.results(), SqlType::oid)))
                .column("from_sql", SystemContext.StatementStatus::fromSql);
    }

    private Listing<SystemContext.CursorStatus> cursors() {
        return new Listing<>(session.cursors())
                .column("name", SystemContext.CursorStatus::name)
                .column("statement", SystemContext.CursorStatus::text)
                .column("is_holdable", SystemContext.CursorStatus::holdable)
                .column("is_binary", SystemContext.CursorStatus::binary)
                .column("is_scrollable", SystemContext.CursorStatus::scrollable)
                .column("creation_time", SystemContext.CursorStatus::created);
    }

    private Listing<Setting> settings() {
        Function<Setting, List<String>> range =
                each -> each.type() == Setting.Type.INTEGER || each.type() == Setting.Type.REAL
                        ? List.of(each.domain().split(" ", -1))
                        : List.of();
        return new Listing<>(KnownSettings.all())
                .column("name", Setting::name)
                .column("setting", this::valueInBaseUnit)
                .column("reset_val", this::valueInBaseUnit)
                .column("unit", each -> part(range.apply(each), 2))
                .column("min_val", each -> part(range.apply(each), 0))
                .column("max_val", each -> part(range.apply(each), 1))
                .column("short_desc", Setting::description)
                .column("vartype", each -> each.type().name().toLowerCase(Locale.ROOT))
                .column(
                        "context",
                        each -> each.flags().contains("i")
                                ? "internal"
                                : each.flags().contains("s") ? "postmaster" : "user")
                .column("source", each -> valueInBaseUnit(each).equals(each.defaultText()) ? "default" : "session")
                .column("enumvals", each -> Listing.unlessEmpty(each.choices()))
                .column("boot_val", Setting::defaultText)
                .constant(false, "pending_restart");
    }

    private String valueInBaseUnit(Setting setting) {
        return setting.type() == Setting.Type.INTEGER
                ? Integer.toString(session.settings().current().integer(setting.name()))
                : session.setting(setting.name());
    }

    private static @Nullable String part(List<String> parts, int index) {
        return index < parts.size() ? parts.get(index) : null;
    }

    private Listing<ServerContext.SessionStatus> activity() {
        Function<ServerContext.SessionStatus, Boolean> blocked =
                each -> !session.server().locks().blockingPids(each.pid()).isEmpty();
        return new Listing<>(session.server().sessions())
                .column("datid", ServerContext.SessionStatus::database)
                .column("datname", each -> nameOf(each.database()))
                .column("pid", ServerContext.SessionStatus::pid)
                .column("usesysid", ServerContext.SessionStatus::role)
                .column("usename", each -> nameOf(each.role()))
                .column("application_name", ServerContext.SessionStatus::application)
                .column("backend_start", ServerContext.SessionStatus::start)
                .column("xact_start", ServerContext.SessionStatus::transactionStart)
                .column("query_start", ServerContext.SessionStatus::statementStart)
                .column("state_change", ServerContext.SessionStatus::statementStart)
                .column(
                        "wait_event_type",
                        each -> blocked.apply(each) ? "Lock" : each.state().equals("active") ? null : "Client")
                .column("state", ServerContext.SessionStatus::state)
                .column(
                        "query",
                        each -> session.authority().actsAs(each.role())
                                        || session.authority().actsAs(Role.READ_ALL_STATISTICS)
                                ? each.query()
                                : "<insufficient privilege>")
                .constant("client backend", "backend_type");
    }

    private Listing<LockStatus> locks() {
        return new Listing<>(session.server().locks().locks())
                .column(
                        "locktype",
                        each -> each.tag() instanceof LockTag.Relation
                                ? "relation"
                                : each.tag() instanceof LockTag.Row
                                        ? "tuple"
                                        : each.tag() instanceof LockTag.Advisory ? "advisory" : "object")
                .column("database", each -> each.tag().database())
                .column(
                        "relation",
                        each -> each.tag() instanceof LockTag.Relation relation
                                ? Integer.valueOf(relation.id())
                                : each.tag() instanceof LockTag.Row row ? Integer.valueOf(row.table()) : null)
                .column(
                        "classid",
                        each -> each.tag() instanceof LockTag.Advisory key
                                ? Integer.valueOf((int) (key.key() >>> Integer.SIZE))
                                : null)
                .column(
                        "objid",
                        each -> each.tag() instanceof LockTag.Advisory key ? Integer.valueOf((int) key.key()) : null)
                .column(
                        "objsubid",
                        each -> each.tag() instanceof LockTag.Advisory key ? Integer.valueOf(key.pair() ? 2 : 1) : null)
                .column("pid", LockStatus::pid)
                .column("mode", each -> each.mode().displayName())
                .column("granted", LockStatus::granted)
                .column("fastpath", LockStatus::fastPath);
    }

    private Listing<String> zones() {
        long now = session.transactionStart() / Timestamps.SECOND;
        Function<String, Zone> zone = name -> requireNonNull(Zones.forSetting(name));
        return new Listing<String>(ZoneId.getAvailableZoneIds().stream()
                        .filter(name -> !name.startsWith("SystemV"))
                        .sorted()
                        .toList())
                .column("name", name -> name)
                .column("abbrev", name -> zone.apply(name).abbreviationAt(now))
                .column(
                        "utc_offset",
                        name -> new Interval(0, 0, zone.apply(name).offsetAt(now) * Timestamps.SECOND))
                .column("is_dst", name -> ZoneId.of(name).getRules().isDaylightSavings(Instant.now()));
    }

    private Listing<String> abbreviations() {
        long now = session.transactionStart() / Timestamps.SECOND;
        Function<String, Zone> zone = name -> requireNonNull(Zones.abbreviated(name, session.timeZone()));
        return new Listing<String>(Zones.abbreviations())
                .column("abbrev", name -> name)
                .column(
                        "utc_offset",
                        name -> new Interval(0, 0, zone.apply(name).offsetAt(now) * Timestamps.SECOND))
                .column("is_dst", Zones::isDaylightAbbreviation);
    }
    /** Clients have no certificates, so the columns about those are NULL. */
    private Listing<ServerContext.SessionStatus> encryption() {
        Function<ServerContext.SessionStatus, Optional<SSLSession>> tls =
                each -> Optional.ofNullable(each.transport().tls());
        return new Listing<>(session.server().sessions())
                .column("pid", ServerContext.SessionStatus::pid)
                .column("ssl", each -> tls.apply(each).isPresent())
                .column(
                        "version",
                        each -> tls.apply(each).map(SSLSession::getProtocol).orElse(null))
                .column(
                        "cipher",
                        each -> tls.apply(each).map(SSLSession::getCipherSuite).orElse(null))
                .column(
                        "bits",
                        each -> tls.apply(each)
                                .map(own -> own.getCipherSuite().contains("_128_") ? 128 : 256)
                                .orElse(null));
    }

    private @Nullable String nameOf(int oid) {
        CatalogObject object = session.sharedCatalog().find(oid);
        return object == null ? null : object.name();
    }
}
