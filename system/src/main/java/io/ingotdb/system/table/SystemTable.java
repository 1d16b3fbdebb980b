package io.ingotdb.system.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The system tables that have rows, under PostgreSQL's oids. Those that never have any are in {@code empty-tables.txt}. */
enum SystemTable {
    PG_AGGREGATE(2600, Lifetime.CATALOG),
    PG_AM(2601, Lifetime.CATALOG),
    PG_AMOP(2602, Lifetime.CATALOG),
    PG_ATTRDEF(2604, Lifetime.CATALOG),
    PG_ATTRIBUTE(1249, Lifetime.CATALOG),
    PG_AUTHID(1260, Lifetime.CATALOG),
    PG_AUTH_MEMBERS(1261, Lifetime.CATALOG),
    PG_CAST(2605, Lifetime.CATALOG),
    PG_CLASS(1259, Lifetime.CATALOG),
    PG_COLLATION(3456, Lifetime.CATALOG),
    PG_CONSTRAINT(2606, Lifetime.CATALOG),
    PG_CONVERSION(2607, Lifetime.CATALOG),
    PG_CURSORS(13002, Lifetime.SCAN),
    PG_DATABASE(1262, Lifetime.SCAN),
    PG_DB_ROLE_SETTING(2964, Lifetime.CATALOG),
    PG_DEFAULT_ACL(826, Lifetime.CATALOG),
    PG_DEPEND(2608, Lifetime.CATALOG),
    PG_DESCRIPTION(2609, Lifetime.CATALOG),
    PG_ENUM(3501, Lifetime.CATALOG),
    PG_EVENT_TRIGGER(3466, Lifetime.CATALOG),
    PG_EXTENSION(3079, Lifetime.CATALOG),
    PG_FOREIGN_DATA_WRAPPER(2328, Lifetime.CATALOG),
    PG_FOREIGN_SERVER(1417, Lifetime.CATALOG),
    PG_FOREIGN_TABLE(3118, Lifetime.CATALOG),
    PG_HBA_FILE_RULES(13040, Lifetime.SCAN),
    PG_INDEX(2610, Lifetime.CATALOG),
    PG_INHERITS(2611, Lifetime.CATALOG),
    PG_INIT_PRIVS(3394, Lifetime.CATALOG),
    PG_LANGUAGE(2612, Lifetime.CATALOG),
    PG_LARGEOBJECT(2613, Lifetime.SCAN),
    PG_LARGEOBJECT_METADATA(2995, Lifetime.SCAN),
    PG_LOCKS(13003, Lifetime.SCAN),
    PG_NAMESPACE(2615, Lifetime.CATALOG),
    PG_OPCLASS(2616, Lifetime.CATALOG),
    PG_OPERATOR(2617, Lifetime.CATALOG),
    PG_OPFAMILY(2753, Lifetime.CATALOG),
    PG_PARAMETER_ACL(6243, Lifetime.CATALOG),
    PG_PARTITIONED_TABLE(3350, Lifetime.CATALOG),
    PG_POLICY(3256, Lifetime.CATALOG),
    PG_PREPARED_STATEMENTS(13004, Lifetime.SCAN),
    PG_PREPARED_XACTS(13005, Lifetime.SCAN),
    PG_PROC(1255, Lifetime.CATALOG),
    PG_PUBLICATION(6104, Lifetime.CATALOG),
    PG_PUBLICATION_NAMESPACE(6237, Lifetime.CATALOG),
    PG_PUBLICATION_REL(6106, Lifetime.CATALOG),
    PG_RANGE(3541, Lifetime.CATALOG),
    PG_REPLICATION_SLOTS(13007, Lifetime.SCAN),
    PG_REWRITE(2618, Lifetime.CATALOG),
    PG_SECLABEL(3596, Lifetime.CATALOG),
    PG_SEQUENCE(2224, Lifetime.CATALOG),
    PG_SETTINGS(13010, Lifetime.SCAN),
    PG_SHDEPEND(1214, Lifetime.CATALOG),
    PG_SHDESCRIPTION(2396, Lifetime.CATALOG),
    PG_SHSECLABEL(3592, Lifetime.CATALOG),
    PG_STATISTIC_EXT(3381, Lifetime.CATALOG),
    PG_STAT_ACTIVITY(13011, Lifetime.SCAN),
    PG_STAT_REPLICATION(13012, Lifetime.SCAN),
    PG_STAT_SSL(13015, Lifetime.SCAN),
    PG_TABLESPACE(1213, Lifetime.SCAN),
    PG_TIMEZONE_ABBREVS(13016, Lifetime.SCAN),
    PG_TIMEZONE_NAMES(13014, Lifetime.SCAN),
    PG_TRIGGER(2620, Lifetime.CATALOG),
    PG_TS_CONFIG(3602, Lifetime.CATALOG),
    PG_TS_CONFIG_MAP(3603, Lifetime.CATALOG),
    PG_TS_DICT(3600, Lifetime.CATALOG),
    PG_TS_PARSER(3601, Lifetime.CATALOG),
    PG_TS_TEMPLATE(3764, Lifetime.CATALOG),
    PG_TYPE(1247, Lifetime.CATALOG),
    PG_USER_MAPPING(1418, Lifetime.CATALOG);

    /** How long its rows stay true. */
    enum Lifetime {
        /** Until a definition changes. */
        CATALOG,
        /** They show the server or the session, and are computed for each scan. */
        SCAN
    }

    final int oid;
    final Lifetime lifetime;

    SystemTable(int oid, Lifetime lifetime) {
        this.oid = oid;
        this.lifetime = lifetime;
    }

    static @Nullable SystemTable withOid(int oid) {
        for (SystemTable table : values()) {
            if (table.oid == oid) {
                return table;
            }
        }
        return null;
    }

    String tableName() {
        return name().toLowerCase(Locale.ROOT);
    }

    Listing<?> listing(Scan scan) {
        return switch (this) {
            case PG_AGGREGATE -> new RoutineTables(scan).aggregates();
            case PG_AM -> new IndexMethodTables(scan).methods();
            case PG_AMOP -> new IndexMethodTables(scan).operators();
            case PG_ATTRDEF -> new ColumnTables(scan).defaults();
            case PG_ATTRIBUTE -> new ColumnTables(scan).attributes();
            case PG_AUTH_MEMBERS -> new AccessTables(scan).memberships();
            case PG_AUTHID -> new AccessTables(scan).roles();
            case PG_CAST -> new TypeTables(scan).casts();
            case PG_CLASS -> new RelationTables(scan).classes();
            case PG_COLLATION -> new TypeTables(scan).collations();
            case PG_CONSTRAINT -> new ConstraintTables(scan).constraints();
            case PG_CONVERSION -> new ConversionTables(scan).conversions();
            case PG_CURSORS -> new ServerTables(scan).cursors();
            case PG_DATABASE -> new ServerTables(scan).databases();
            case PG_DB_ROLE_SETTING -> new AccessTables(scan).loginSettings();
            case PG_DEFAULT_ACL -> new AccessTables(scan).defaults();
            case PG_DEPEND -> new DependencyTables(scan).dependencies();
            case PG_DESCRIPTION -> new DependencyTables(scan).comments();
            case PG_ENUM -> new TypeTables(scan).labels();
            case PG_EVENT_TRIGGER -> new EventTables(scan).eventTriggers();
            case PG_EXTENSION -> new SchemaTables(scan).extensions();
            case PG_FOREIGN_DATA_WRAPPER -> new RemoteTables(scan).wrappers();
            case PG_FOREIGN_SERVER -> new RemoteTables(scan).servers();
            case PG_FOREIGN_TABLE -> new RemoteTables(scan).foreignTables();
            case PG_HBA_FILE_RULES -> new ConnectionTables(scan).hostRules();
            case PG_INDEX -> new ConstraintTables(scan).indexes();
            case PG_INHERITS -> new RelationTables(scan).inheritance();
            case PG_INIT_PRIVS -> new AccessTables(scan).initialPrivileges();
            case PG_LANGUAGE -> new RoutineTables(scan).languages();
            case PG_LARGEOBJECT -> new LargeObjectTables(scan).pages();
            case PG_LARGEOBJECT_METADATA -> new LargeObjectTables(scan).objects();
            case PG_LOCKS -> new ServerTables(scan).locks();
            case PG_NAMESPACE -> new SchemaTables(scan).schemas();
            case PG_OPCLASS -> new IndexMethodTables(scan).classes();
            case PG_OPERATOR -> new RoutineTables(scan).operators();
            case PG_OPFAMILY -> new IndexMethodTables(scan).families();
            case PG_PARAMETER_ACL -> new AccessTables(scan).settingGrants();
            case PG_PARTITIONED_TABLE -> new RelationTables(scan).partitionKeys();
            case PG_POLICY -> new AccessTables(scan).policies();
            case PG_PREPARED_STATEMENTS -> new ServerTables(scan).statements();
            case PG_PREPARED_XACTS -> new ServerTables(scan).preparedTransactions();
            case PG_PROC -> new RoutineTables(scan).routines();
            case PG_PUBLICATION -> new RemoteTables(scan).publications();
            case PG_PUBLICATION_NAMESPACE -> new RemoteTables(scan).publishedSchemas();
            case PG_PUBLICATION_REL -> new RemoteTables(scan).publishedTables();
            case PG_RANGE -> new TypeTables(scan).ranges();
            case PG_REPLICATION_SLOTS -> new RemoteTables(scan).slots();
            case PG_REWRITE -> new EventTables(scan).rules();
            case PG_SECLABEL -> new DependencyTables(scan).labels();
            case PG_SEQUENCE -> new RelationTables(scan).sequences();
            case PG_SETTINGS -> new ServerTables(scan).settings();
            case PG_SHDEPEND -> new AccessTables(scan).roleUses();
            case PG_SHDESCRIPTION -> new DependencyTables(scan).sharedComments();
            case PG_SHSECLABEL -> new DependencyTables(scan).sharedLabels();
            case PG_STAT_ACTIVITY -> new ConnectionTables(scan).activity();
            case PG_STAT_REPLICATION -> new ConnectionTables(scan).senders();
            case PG_STAT_SSL -> new ConnectionTables(scan).encryption();
            case PG_STATISTIC_EXT -> new RelationTables(scan).statistics();
            case PG_TABLESPACE -> new ServerTables(scan).tablespaces();
            case PG_TIMEZONE_ABBREVS -> new ServerTables(scan).abbreviations();
            case PG_TIMEZONE_NAMES -> new ServerTables(scan).zones();
            case PG_TRIGGER -> new ConstraintTables(scan).triggers();
            case PG_TS_CONFIG -> new SearchTables(scan).configurations();
            case PG_TS_CONFIG_MAP -> new SearchTables(scan).mappings();
            case PG_TS_DICT -> new SearchTables(scan).dictionaries();
            case PG_TS_PARSER -> new SearchTables(scan).parsers();
            case PG_TS_TEMPLATE -> new SearchTables(scan).templates();
            case PG_TYPE -> new TypeTables(scan).types();
            case PG_USER_MAPPING -> new RemoteTables(scan).userMappings();
        };
    }
}
