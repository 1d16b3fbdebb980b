package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.StandardDomains;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The definitions of the system tables and views. Each is made when it is first asked for. */
public final class SystemRelations {
    private static final int FIRST_VIEW_OID = 13200;
    private static final int FIRST_ROW_TYPE_OID = 14000;

    /** The text is a view's query, or the columns of a table that never has rows. */
    private record Entry(int oid, int schema, String name, int rowType, boolean isView, String text) {}

    private final Builtins builtins;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byName = new HashMap<>();
    private final Map<Integer, Entry> byOid = new HashMap<>();
    private final Map<Integer, Relation> made = new ConcurrentHashMap<>();

    public SystemRelations(Builtins builtins) {
        this.builtins = builtins;
        for (SystemTable table : SystemTable.values()) {
            add(table.oid, Schema.PG_CATALOG, table.tableName(), false, "");
        }
        for (String line : resource("empty-tables.txt").split("\n", -1)) {
            String[] words = line.split(" ", 3);
            if (line.startsWith("pg_")) {
                add(Integer.parseInt(words[1]), Schema.PG_CATALOG, words[0], false, words[2]);
            }
        }
        addViews(Schema.PG_CATALOG, "pg_catalog.sql");
        addViews(Schema.INFORMATION_SCHEMA, "information_schema.sql");
    }

    /** Whether a system relation could have this name. It spares most look-ups the loading of the lists. */
    public static boolean mayBeNamed(int schema, String name) {
        return schema == Schema.INFORMATION_SCHEMA
                || (schema == Schema.PG_CATALOG && (name.startsWith("pg_") || name.startsWith("ingot_")));
    }

    public @Nullable Relation find(int schema, String name) {
        return relation(byName.get(schema + "." + name));
    }

    /** By its own oid or that of its row type. */
    public @Nullable Relation find(int oid) {
        return relation(byOid.get(oid));
    }

    /** All but the views that are only parts of others. */
    public List<Relation> all() {
        return entries.stream()
                .filter(entry -> !entry.name.startsWith("_"))
                .map(entry -> requireNonNull(relation(entry)))
                .toList();
    }

    private void addViews(int schema, String file) {
        for (String view : resource(file).split("\n\n", -1)) {
            if (!view.startsWith("--")) {
                add(
                        FIRST_VIEW_OID + entries.size(),
                        schema,
                        view.substring(0, view.indexOf(' ')),
                        true,
                        view.substring(view.indexOf('\n')));
            }
        }
    }

    private void add(int oid, int schema, String name, boolean isView, String text) {
        Entry entry = new Entry(oid, schema, name, FIRST_ROW_TYPE_OID + entries.size(), isView, text);
        entries.add(entry);
        byName.put(schema + "." + name, entry);
        byOid.put(oid, entry);
        byOid.put(entry.rowType, entry);
    }

    /** Views are made of other views, so this cannot use the map's own means to compute a value once. */
    private @Nullable Relation relation(@Nullable Entry entry) {
        if (entry == null || made.containsKey(entry.oid)) {
            return entry == null ? null : made.get(entry.oid);
        }
        ResolvedStatement query = entry.isView ? analyze(entry) : null;
        // What PostgreSQL has as a view has no NOT NULL columns.
        boolean isCatalog = entry.oid < Schema.INFORMATION_SCHEMA;
        List<Column> columns = query == null
                ? Lists.map(columnsOfTable(entry), column -> column.withNotNull(column.notNull() && isCatalog))
                : Lists.map(
                        query.query().columns(),
                        column -> Column.of(
                                column.name(),
                                column.value().type(),
                                column.value().modifier(),
                                column.variable().collation()));
        if (entry.schema == Schema.INFORMATION_SCHEMA && !entry.name.startsWith("_")) {
            columns = Lists.map(columns, SystemRelations::withStandardDomain);
        }
        Header header = new Header(entry.oid, entry.schema, entry.name, CatalogObject.BOOTSTRAP_ROLE);
        made.putIfAbsent(
                entry.oid,
                new Relation(
                        header,
                        entry.isView ? Relation.Kind.VIEW : Relation.Kind.SYSTEM,
                        Relation.Persistence.PERMANENT,
                        columns,
                        new CompositeType(entry.rowType, 0, entry.name),
                        query,
                        Hierarchy.NONE,
                        Map.of(),
                        Set.of()));
        return made.get(entry.oid);
    }

    private static List<Column> columnsOfTable(Entry entry) {
        SystemTable declared = SystemTable.withOid(entry.oid);
        if (declared != null) {
            return declared.listing(new Scan()).columns();
        }
        List<Column> columns = new ArrayList<>();
        for (String column : entry.text.split(" ", -1)) {
            String[] parts = column.replace("!", "").split(":", 2);
            columns.add(Listing.column(parts[0], parts[1], column.endsWith("!")));
        }
        return List.copyOf(columns);
    }

    /** A domain's values are those of its base type, so the view's query needs no cast. */
    private static Column withStandardDomain(Column column) {
        DomainDefinition domain = StandardDomains.ALL.stream()
                .filter(each -> each.type().equals(column.type()))
                .findAny()
                .or(() -> StandardDomains.ALL.stream()
                        .filter(each -> each.type().base().equals(column.type()))
                        .findFirst())
                .orElseThrow(() -> new IllegalStateException(column.name() + " has no standard type"));
        return Column.of(column.name(), domain.type(), SqlType.NO_MODIFIER, domain.collation());
    }

    private ResolvedStatement analyze(Entry view) {
        AnalysisContext context = new Bootstrap(
                Catalog.initial(builtins),
                PlainEnvironment.INSTANCE,
                CastProfiles.POSTGRES,
                List.of(Schema.PG_CATALOG, Schema.INFORMATION_SCHEMA),
                0,
                "");
        return new Analyzer(context, Parameters.NONE)
                .statement(SqlParser.parse(view.text, new Dialect(false, true), notice -> {})
                        .get(0)
                        .statement());
    }

    private record Bootstrap(
            Catalog catalog,
            Environment environment,
            CastProfile castProfile,
            List<Integer> searchPath,
            int temporarySchema,
            String databaseName)
            implements AnalysisContext {
        @Override
        public Catalog sharedCatalog() {
            return catalog;
        }

        @Override
        public List<Integer> explicitSearchPath() {
            return searchPath;
        }
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(SystemRelations.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
