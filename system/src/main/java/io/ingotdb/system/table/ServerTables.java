package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.type.DatabaseLocale;
import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.Origin;
import io.ingotdb.executor.settings.Setting;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.LockStatus;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.system.AccessLists;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Zone;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.zone.Zones;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The system tables that show the server and the session, and so are computed anew for each scan. */
record ServerTables(Scan scan) {
    private static final int UTF8 = 6;

    Listing<DatabaseEntry> databases() {
        return new Listing<DatabaseEntry>(() -> scan.shared().all(DatabaseEntry.class))
                .notNull("oid", "oid", DatabaseEntry::oid)
                .notNull("datname", "name", DatabaseEntry::name)
                .notNull("datdba", "oid", each -> each.header().owner())
                .constant("encoding", "int4", UTF8)
                .notNull(
                        "datlocprovider",
                        "char",
                        each -> localeOf(each).provider().code())
                .notNull("datistemplate", "bool", DatabaseEntry::template)
                .setter((changes, each, value) ->
                        changes.changeDatabase(each, entry -> entry.withTemplate((Boolean) value)))
                .notNull("datallowconn", "bool", DatabaseEntry::connectable)
                .setter((changes, each, value) ->
                        changes.changeDatabase(each, entry -> entry.withConnectable((Boolean) value)))
                .constant("dathasloginevt", "bool", false)
                .notNull("datconnlimit", "int4", DatabaseEntry::connectionLimit)
                .setter((changes, each, value) ->
                        changes.changeDatabase(each, entry -> entry.withConnectionLimit((Integer) value)))
                .constant("datfrozenxid", "xid", 2)
                .constant("datminmxid", "xid", 2)
                .notNull("dattablespace", "oid", each -> Tablespace.of(scan.shared(), each.oid(), Tablespace.DEFAULT))
                .notNull("datcollate", "text", each -> localeOf(each).collate())
                .notNull("datctype", "text", each -> localeOf(each).characterType())
                .nullable("datlocale", "text", each -> localeOf(each).locale())
                .absent("daticurules", "text")
                .absent("datcollversion", "text")
                .nullable(
                        "datacl",
                        "aclitem[]",
                        each -> new AccessLists(scan.shared()).of(scan.shared(), each.oid(), Address.WHOLE));
    }

    private DatabaseLocale localeOf(DatabaseEntry database) {
        Catalog catalog = scan.session().server().catalogOf(database.oid());
        return catalog == null ? DatabaseLocale.STANDARD : catalog.locale();
    }

    Listing<SystemContext.StatementStatus> statements() {
        return new Listing<SystemContext.StatementStatus>(() -> scan.session().preparedStatements())
                .nullable("name", "text", SystemContext.StatementStatus::name)
                .nullable("statement", "text", SystemContext.StatementStatus::text)
                .nullable("prepare_time", "timestamptz", SystemContext.StatementStatus::created)
                .nullable("parameter_types", "regtype[]", each -> Lists.map(each.parameters(), SqlType::oid))
                .nullable(
                        "result_types",
                        "regtype[]",
                        each -> Listing.unlessEmpty(Lists.map(each.results(), SqlType::oid)))
                .nullable("from_sql", "bool", SystemContext.StatementStatus::fromSql)
                .absent("generic_plans", "int8")
                .absent("custom_plans", "int8");
    }

    Listing<SystemContext.CursorStatus> cursors() {
        return new Listing<SystemContext.CursorStatus>(() -> scan.session().cursors())
                .nullable("name", "text", SystemContext.CursorStatus::name)
                .nullable("statement", "text", SystemContext.CursorStatus::text)
                .nullable("is_holdable", "bool", SystemContext.CursorStatus::holdable)
                .nullable("is_binary", "bool", SystemContext.CursorStatus::binary)
                .nullable("is_scrollable", "bool", SystemContext.CursorStatus::scrollable)
                .nullable("creation_time", "timestamptz", SystemContext.CursorStatus::created);
    }

    Listing<Setting> settings() {
        Function<Setting, List<String>> range =
                each -> each.type() == Setting.Type.INTEGER || each.type() == Setting.Type.REAL
                        ? List.of(each.domain().split(" ", -1))
                        : List.of();
        return new Listing<Setting>(() -> KnownSettings.all().stream()
                        .filter(each -> each.isListed()
                                && each.isVisibleTo(scan.session().authority()))
                        .toList())
                .nullable("name", "text", Setting::name)
                .nullable("setting", "text", this::valueInBaseUnit)
                .nullable("unit", "text", each -> part(range.apply(each), 2))
                .absent("category", "text")
                .nullable("short_desc", "text", Setting::description)
                .absent("extra_desc", "text")
                .nullable("context", "text", each -> each.context().displayName())
                .nullable("vartype", "text", each -> each.type().name().toLowerCase(Locale.ROOT))
                .nullable("source", "text", each -> originOf(each).source().displayName())
                .nullable("min_val", "text", each -> part(range.apply(each), 0))
                .nullable("max_val", "text", each -> part(range.apply(each), 1))
                .nullable("enumvals", "text[]", each -> Listing.unlessEmpty(each.choices()))
                .nullable("boot_val", "text", Setting::defaultText)
                .nullable(
                        "reset_val",
                        "text",
                        each -> scan.session().settings().initial().inBaseUnit(each))
                .nullable("sourcefile", "text", this::fileOf)
                .nullable(
                        "sourceline",
                        "int4",
                        each -> fileOf(each) == null ? null : originOf(each).line())
                .nullable(
                        "pending_restart",
                        "bool",
                        each -> scan.session().server().configuration().isPendingRestart(each));
    }

    private Origin originOf(Setting setting) {
        return scan.session().settings().current().origin(setting.name());
    }

    private @Nullable String fileOf(Setting setting) {
        return scan.session().authority().actsAs(Role.READ_ALL_SETTINGS)
                ? originOf(setting).file()
                : null;
    }

    private String valueInBaseUnit(Setting setting) {
        return setting.type() == Setting.Type.INTEGER || setting.type() == Setting.Type.REAL
                ? scan.session().settings().current().inBaseUnit(setting)
                : scan.session().setting(setting.name());
    }

    private static @Nullable String part(List<String> parts, int index) {
        return index < parts.size() ? parts.get(index) : null;
    }

    Listing<LockStatus> locks() {
        return new Listing<LockStatus>(() -> scan.session().server().locks().locks())
                .nullable("locktype", "text", each -> lockType(each.tag()))
                .nullable(
                        "database",
                        "oid",
                        each -> each.tag() instanceof LockTag.TransactionId
                                ? null
                                : each.tag().database())
                .nullable("relation", "oid", each -> lockedRelation(each.tag()))
                .absent("page", "int4")
                .absent("tuple", "int2")
                .absent("virtualxid", "text")
                .nullable(
                        "transactionid",
                        "xid",
                        each -> each.tag() instanceof LockTag.TransactionId transaction
                                ? Integer.valueOf((int) transaction.id())
                                : null)
                .nullable(
                        "classid",
                        "oid",
                        each -> each.tag() instanceof LockTag.Advisory key
                                ? Integer.valueOf((int) (key.key() >>> Integer.SIZE))
                                : null)
                .nullable(
                        "objid",
                        "oid",
                        each -> each.tag() instanceof LockTag.Advisory key ? Integer.valueOf((int) key.key()) : null)
                .nullable(
                        "objsubid",
                        "int2",
                        each -> each.tag() instanceof LockTag.Advisory key ? Integer.valueOf(key.pair() ? 2 : 1) : null)
                .nullable(
                        "virtualtransaction",
                        "text",
                        each -> (each.pid() == LockOwner.NO_SESSION ? -1 : each.pid()) + "/0")
                .nullable("pid", "int4", each -> each.pid() == LockOwner.NO_SESSION ? null : each.pid())
                .nullable("mode", "text", each -> each.mode().displayName())
                .nullable("granted", "bool", LockStatus::granted)
                .nullable("fastpath", "bool", LockStatus::fastPath)
                .absent("waitstart", "timestamptz");
    }

    Listing<LogRecord.Prepare<Catalog>> preparedTransactions() {
        return new Listing<LogRecord.Prepare<Catalog>>(
                        () -> scan.session().server().preparedTransactions())
                .nullable("transaction", "xid", each -> (int) each.transaction())
                .nullable("gid", "text", LogRecord.Prepare::name)
                .nullable("prepared", "timestamptz", LogRecord.Prepare::time)
                .nullable("owner", "name", each -> scan.sharedName(each.owner()))
                .nullable("database", "name", each -> scan.sharedName(each.database()));
    }

    Listing<String> zones() {
        Function<String, Zone> zone = name -> requireNonNull(Zones.forSetting(name));
        return new Listing<String>(() -> Zones.regionNames())
                .nullable("name", "text", name -> name)
                .nullable("abbrev", "text", name -> zone.apply(name).abbreviationAt(now()))
                .nullable(
                        "utc_offset",
                        "interval",
                        name -> new Interval(0, 0, zone.apply(name).offsetAt(now()) * Timestamps.SECOND))
                .nullable("is_dst", "bool", name -> Zones.isDaylight(zone.apply(name), now()));
    }

    Listing<String> abbreviations() {
        Function<String, Zone> zone =
                name -> requireNonNull(Zones.abbreviated(name, scan.session().timeZone()));
        return new Listing<String>(() -> Zones.abbreviations())
                .nullable("abbrev", "text", name -> name)
                .nullable(
                        "utc_offset",
                        "interval",
                        name -> new Interval(0, 0, zone.apply(name).offsetAt(now()) * Timestamps.SECOND))
                .nullable("is_dst", "bool", Zones::isDaylightAbbreviation);
    }

    private long now() {
        return scan.session().transactionStart() / Timestamps.SECOND;
    }

    static String lockType(LockTag tag) {
        if (tag instanceof LockTag.TransactionId) {
            return "transactionid";
        }
        if (tag instanceof LockTag.Relation) {
            return "relation";
        } else if (tag instanceof LockTag.Row) {
            return "tuple";
        }
        return tag instanceof LockTag.Advisory ? "advisory" : "object";
    }

    private static @Nullable Integer lockedRelation(LockTag tag) {
        if (tag instanceof LockTag.Relation relation) {
            return relation.id();
        }
        return tag instanceof LockTag.Row row ? row.table() : null;
    }

    Listing<Tablespace> tablespaces() {
        return new Listing<Tablespace>(() -> scan.shared().all(Tablespace.class))
                .notNull("oid", "oid", Tablespace::oid)
                .notNull("spcname", "name", Tablespace::name)
                .notNull("spcowner", "oid", each -> each.header().owner())
                .nullable(
                        "spcacl", "aclitem[]", each -> scan.accessLists().of(scan.shared(), each.oid(), Address.WHOLE))
                .nullable("spcoptions", "text[]", each -> Listing.options(each.options()));
    }
}
