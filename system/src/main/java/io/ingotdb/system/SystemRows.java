package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.executor.runtime.SystemTableReader;
import io.ingotdb.storage.SequenceCounter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes the rows of system tables for one session. Those that only the catalog decides are kept until it changes. */
public final class SystemRows implements SystemTableReader {
    private final SystemContext session;
    private final Map<Integer, List<@Nullable Object[]>> kept = new HashMap<>();
    private @Nullable Catalog keptFor;
    private @Nullable Catalog keptForShared;

    public SystemRows(SystemContext session) {
        this.session = session;
    }

    @Override
    public List<@Nullable Object[]> rows(Relation table) {
        if (session.catalog().find(table.oid()) instanceof Sequence) {
            SequenceCounter.Position position =
                    session.transaction().sequence(table.oid()).position();
            return List.<@Nullable Object[]>of(new Object[] {position.value(), 0L, position.called()});
        }
        Listing<?> live = new ServerTables(session).find(table.name());
        if (live != null) {
            return live.rows(table);
        }
        return kept(table.oid(), () -> listing(table.name(), session.catalog()).rows(table));
    }

    /** The caller takes the rows that it needs at once, because they are computed from the session's catalog as they are read. */
    @Override
    public List<@Nullable Object[]> rows(Index index) {
        return kept(index.oid(), () -> {
            Catalog catalog = session.catalog();
            Relation table = catalog.relation(index.table());
            Index.Part key = index.parts().get(0);
            return listing(table.name(), catalog)
                    .sortedRows(
                            table,
                            index.keyColumns().get(0),
                            catalog.order(key.expression().type(), key.collation()));
        });
    }

    private List<@Nullable Object[]> kept(int oid, Supplier<List<@Nullable Object[]>> computation) {
        if (session.catalog() != keptFor || session.sharedCatalog() != keptForShared) {
            keptFor = session.catalog();
            keptForShared = session.sharedCatalog();
            kept.clear();
        }
        List<@Nullable Object[]> rows = kept.get(oid);
        if (rows == null) {
            rows = computation.get();
            kept.put(oid, rows);
        }
        return rows;
    }

    /** Makes the next scan read the tables' sizes again. */
    public void refresh() {
        keptFor = null;
    }

    private Listing<?> listing(String table, Catalog catalog) {
        Catalog shared = session.sharedCatalog();
        AccessLists lists = new AccessLists(shared);
        return switch (table) {
            case "pg_namespace" ->
                new Listing<>(catalog.all(Schema.class))
                        .identity("nsp", Schema::header)
                        .column("nspacl", each -> lists.of(catalog, each.oid(), Address.WHOLE));
            case "pg_extension" ->
                new Listing<>(catalog.all(Extension.class))
                        .identity("ext", Extension::header)
                        .column("extversion", Extension::version)
                        .column("extrelocatable", each -> !each.members().isEmpty());
            case "pg_depend" -> new DependencyTables(catalog).dependencies();
            case "pg_description" -> new DependencyTables(catalog).comments();
            case "pg_shdescription" -> new DependencyTables(shared).comments();
            case "pg_authid" -> new AccessTables(catalog, shared).roles();
            case "pg_auth_members" -> new AccessTables(catalog, shared).memberships();
            case "pg_db_role_setting" -> new AccessTables(catalog, shared).loginSettings();
            case "pg_policy" -> new AccessTables(catalog, shared).policies();
            case "pg_default_acl" -> new AccessTables(catalog, shared).defaults();
            case "pg_init_privs" -> new AccessTables(catalog, shared).initialPrivileges();
            case "pg_statistic_ext" -> new RelationTables(catalog).statistics();
            case "pg_class" ->
                new RelationTables(catalog).classes(lists).column("reltuples", each ->
                        (float) session.estimatedRows(each instanceof Index index ? index.table() : each.oid()));
            case "pg_attribute" -> new RelationTables(catalog).attributes(lists);
            case "pg_attrdef" -> new RelationTables(catalog).defaults();
            case "pg_inherits" -> new RelationTables(catalog).inheritance();
            case "pg_partitioned_table" -> new RelationTables(catalog).partitionKeys();
            case "pg_sequence" -> new RelationTables(catalog).sequences();
            case "pg_rewrite" -> new RelationTables(catalog).rules();
            case "pg_index" -> new ConstraintTables(catalog).indexes();
            case "pg_constraint" -> new ConstraintTables(catalog).constraints();
            case "pg_trigger" -> new ConstraintTables(catalog).triggers();
            case "pg_am" -> AccessMethods.listing();
            case "pg_opclass" -> new OperatorClassTable(catalog).listing();
            case "pg_type" -> new TypeTables(session).types(lists);
            case "pg_enum" -> new TypeTables(session).labels();
            case "pg_range" -> new TypeTables(session).ranges();
            case "pg_cast" -> new TypeTables(session).casts();
            case "pg_collation" -> new TypeTables(session).collations();
            case "pg_proc" -> new RoutineTables(catalog).routines(lists);
            case "pg_aggregate" -> new RoutineTables(catalog).aggregates();
            case "pg_operator" -> new RoutineTables(catalog).operators();
            case "pg_ts_parser" -> new SearchTables(catalog).parsers();
            case "pg_ts_template" -> new SearchTables(catalog).templates();
            case "pg_ts_dict" -> new SearchTables(catalog).dictionaries();
            case "pg_ts_config" -> new SearchTables(catalog).configurations();
            case "pg_ts_config_map" -> new SearchTables(catalog).mappings();
            case "pg_language" -> RoutineTables.languages();
            // The other tables list kinds of object that Ingot does not have.
            default -> new Listing<>(List.of());
        };
    }
}
