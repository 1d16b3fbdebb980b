package io.ingotdb.ddl.remote;

import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.PublishedSchema;
import io.ingotdb.catalog.remote.PublishedTable;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.OptionChange;
import io.ingotdb.parser.tree.RemoteDefinition;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** CREATE and ALTER PUBLICATION. */
public record Publications(Editor editor) {
    public void create(RemoteDefinition.CreatePublication create) {
        editor.require(editor.database(), Privilege.CREATE);
        if (create.allTables()) {
            requireSuperuser("create FOR ALL TABLES publication");
        }
        new Naming(editor).claimInDatabase(Key.Space.PUBLICATION, ObjectClass.PUBLICATION, create.name(), false);
        Publication bare = new Publication(
                editor.header(0, create.name()), create.allTables(), Set.of(Trigger.Event.values()), false, false);
        add(editor.put(withOptions(bare, create.options())), create.contents());
    }

    public void alterOptions(RemoteDefinition.AlterPublicationOptions alter) {
        Publication changed = editor.put(withOptions(owned(alter.publication()), alter.options()));
        checkWhole(changed);
    }

    public void alter(RemoteDefinition.AlterPublication alter) {
        Publication publication = owned(alter.publication());
        if (publication.allTables()) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "publication \"%s\" is defined as FOR ALL TABLES",
                            publication.name())
                    .detail("Tables and schemas cannot be added to or dropped from FOR ALL TABLES publications.");
        } else if (alter.action() == OptionChange.Action.DROP) {
            drop(publication, alter.contents());
            return;
        } else if (alter.action() == OptionChange.Action.SET) {
            Lists.<CatalogObject>concat(publication.tables(editor.catalog()), publication.schemas(editor.catalog()))
                    .forEach(entry -> Dropping.drop(editor, entry, false));
        }
        add(publication, alter.contents());
    }

    private Publication owned(ObjectName name) {
        Lookup lookup = new Lookup(editor);
        return (Publication) lookup.owned(LockMode.EXCLUSIVE, () -> lookup.find(ObjectKind.PUBLICATION, name));
    }

    private static Publication withOptions(Publication before, List<Option> written) {
        Set<Trigger.Event> events = before.events();
        boolean viaRoot = before.viaRoot();
        boolean generated = before.generatedColumns();
        for (Option option : written) {
            switch (option.name()) {
                case "publish" -> events = events(option.text());
                case "publish_via_partition_root" -> viaRoot = option.isOn();
                case "publish_generated_columns" -> generated = publishesGenerated(option);
                default ->
                    throw new SqlException(
                            SqlState.SYNTAX_ERROR, "unrecognized publication parameter: \"%s\"", option.name());
            }
        }
        OptionList.requireDistinct(written);
        return new Publication(before.header(), before.allTables(), events, viaRoot, generated);
    }

    private static Set<Trigger.Event> events(String list) {
        List<String> words = Identifiers.split(list, ',');
        if (words == null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid list syntax in parameter \"publish\"");
        }
        return Set.copyOf(Lists.map(
                words,
                word -> Arrays.stream(Trigger.Event.values())
                        .filter(event -> event.name().equalsIgnoreCase(word))
                        .findAny()
                        .orElseThrow(() -> new SqlException(
                                SqlState.SYNTAX_ERROR,
                                "unrecognized value for publication option \"publish\": \"%s\"",
                                word))));
    }

    private static boolean publishesGenerated(Option option) {
        String text = option.value() == null ? "" : option.text();
        if (!text.equalsIgnoreCase("stored") && !text.equalsIgnoreCase("none")) {
            throw new SqlException(
                            SqlState.SYNTAX_ERROR,
                            "invalid value for publication parameter \"%s\": \"%s\"",
                            option.name(),
                            text)
                    .detail("Valid values are \"none\" and \"stored\".");
        }
        return text.equalsIgnoreCase("stored");
    }

    private void add(Publication publication, RemoteDefinition.Contents contents) {
        if (!contents.schemas().isEmpty()) {
            requireSuperuser("publish TABLES IN SCHEMA");
        }
        for (Schema schema : schemas(contents)) {
            if (schema.oid() == Schema.PG_CATALOG || schema.isTemporary()) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "cannot add schema \"%s\" to publication", schema.name());
            } else if (entryOf(publication, schema) != null) {
                throw new SqlException(
                        SqlState.DUPLICATE_OBJECT,
                        "schema \"%s\" is already member of publication \"%s\"",
                        schema.name(),
                        publication.name());
            }
            editor.put(new PublishedSchema(editor.header(schema.oid(), ""), publication.oid()));
        }
        tables(contents).forEach((oid, written) -> add(publication, editor.relation(oid), written));
        checkWhole(publication);
    }

    private void add(Publication publication, Relation table, RemoteDefinition.Table written) {
        if (!Publication.canHave(table)) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE, "cannot add relation \"%s\" to publication", table.name())
                    .detail("Only permanent tables of users can be published.");
        }
        editor.requireOwner(table);
        if (publication.entryOf(editor.catalog(), table) != null) {
            throw new SqlException(
                    SqlState.DUPLICATE_OBJECT,
                    "relation \"%s\" is already member of publication \"%s\"",
                    table.name(),
                    publication.name());
        }
        editor.put(new PublishedTable(
                editor.header(table.oid(), ""),
                publication.oid(),
                columns(table, written.columns()),
                written.where() == null ? null : filter(table, written.where())));
    }

    private void drop(Publication publication, RemoteDefinition.Contents contents) {
        tables(contents).forEach((oid, written) -> {
            PublishedTable entry = publication.entryOf(editor.catalog(), editor.relation(oid));
            if (written.where() != null || !written.columns().isEmpty()) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "cannot use a %s when removing a table from a publication",
                        written.where() != null ? "WHERE clause" : "column list");
            } else if (entry == null) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "relation \"%s\" is not part of the publication",
                        editor.relation(oid).name());
            }
            Dropping.drop(editor, entry, false);
        });
        for (Schema schema : schemas(contents)) {
            PublishedSchema entry = entryOf(publication, schema);
            if (entry == null) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "tables from schema \"%s\" are not part of the publication",
                        schema.name());
            }
            Dropping.drop(editor, entry, false);
        }
    }

    /** Each table once, with those that inherit from it. Partitions are published through their parent, and have no entries. */
    private Map<Integer, RemoteDefinition.Table> tables(RemoteDefinition.Contents contents) {
        Lookup lookup = new Lookup(editor);
        Map<Integer, RemoteDefinition.Table> tables = new LinkedHashMap<>();
        for (RemoteDefinition.Table written : contents.tables()) {
            Relation named = lookup.locked(
                    LockMode.SHARE_UPDATE_EXCLUSIVE,
                    () -> lookup.relation(written.table().name()));
            for (Relation table : written.table().only() || named.isPartitioned()
                    ? List.of(named)
                    : editor.catalog().descendants(named)) {
                RemoteDefinition.Table earlier = tables.putIfAbsent(table.oid(), written);
                if (earlier != null && (earlier.where() != null || written.where() != null)) {
                    throw new SqlException(
                            SqlState.DUPLICATE_OBJECT,
                            "conflicting or redundant WHERE clauses for table \"%s\"",
                            table.name());
                } else if (earlier != null
                        && (!earlier.columns().isEmpty() || !written.columns().isEmpty())) {
                    throw new SqlException(
                            SqlState.DUPLICATE_OBJECT,
                            "conflicting or redundant column lists for table \"%s\"",
                            table.name());
                }
            }
        }
        return tables;
    }

    private Set<Schema> schemas(RemoteDefinition.Contents contents) {
        Set<Schema> schemas = new LinkedHashSet<>();
        List<Integer> path = editor.session.explicitSearchPath();
        for (String name : contents.schemas()) {
            if (name.isEmpty() && path.isEmpty()) {
                throw new SqlException(SqlState.INVALID_SCHEMA_NAME, "no schema has been selected for CURRENT_SCHEMA");
            }
            schemas.add(
                    name.isEmpty() ? editor.catalog().get(path.get(0), Schema.class) : new Lookup(editor).schema(name));
        }
        return schemas;
    }

    private @Nullable PublishedSchema entryOf(Publication publication, Schema schema) {
        return publication.schemas(editor.catalog()).stream()
                .filter(each -> each.schema() == schema.oid())
                .findAny()
                .orElse(null);
    }

    private static List<Integer> columns(Relation table, List<String> names) {
        Set<Integer> positions = new TreeSet<>();
        for (String name : names) {
            if (Columns.isSystem(name)) {
                throw new SqlException(
                        SqlState.INVALID_COLUMN_REFERENCE,
                        "cannot use system column \"%s\" in publication column list",
                        name);
            } else if (table.column(table.requirePosition(name)).generation() == Column.Generation.VIRTUAL) {
                throw new SqlException(
                        SqlState.INVALID_COLUMN_REFERENCE,
                        "cannot use virtual generated column \"%s\" in publication column list",
                        name);
            } else if (!positions.add(table.position(name))) {
                throw new SqlException(
                        SqlState.DUPLICATE_OBJECT, "duplicate column \"%s\" in publication column list", name);
            }
        }
        return List.copyOf(positions);
    }

    /** A filter is run on old changes, by then perhaps under another catalog, so it may use only what is built in and immutable. */
    private Expr filter(Relation table, Expression written) {
        Expr filter = editor.analyzer.tableCondition(written, Clause.WHERE, table, "PUBLICATION WHERE");
        if (Trees.volatility(filter) != Volatility.IMMUTABLE || Trees.contains(filter, Publications::isUsersOwn)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "invalid publication WHERE expression")
                    .detail(
                            "Only columns, constants, built-in operators, built-in data types, built-in collations, and immutable built-in functions are allowed.");
        }
        return filter;
    }

    private static boolean isUsersOwn(Expr node) {
        return node instanceof Expr.Subquery
                || node.type().oid() >= CatalogObject.FIRST_USER_OID
                || (node instanceof Var column && column.id() >= Var.STORED_TABLE_OID)
                || (node instanceof Expr.Call call && call.callee().oid() >= CatalogObject.FIRST_USER_OID)
                || (node instanceof Expr.Collate collate && collate.collation().oid() >= CatalogObject.FIRST_USER_OID);
    }

    /** The rules that hold between a publication's options, tables and schemas. */
    private void checkWhole(Publication publication) {
        for (PublishedTable entry : publication.tables(editor.catalog())) {
            Relation table = editor.relation(entry.table());
            boolean hasColumns = !entry.columns().isEmpty();
            if (table.isPartitioned() && !publication.viaRoot() && (hasColumns || entry.filter() != null)) {
                throw new SqlException(
                                SqlState.INVALID_PARAMETER_VALUE,
                                "cannot use %s for relation \"%s\"",
                                hasColumns ? "column list" : "publication WHERE clause",
                                table.name())
                        .detail("A partitioned table can have one only if publish_via_partition_root is true.");
            } else if (hasColumns && !publication.schemas(editor.catalog()).isEmpty()) {
                throw new SqlException(
                                SqlState.INVALID_PARAMETER_VALUE,
                                "cannot use column list for relation \"%s\" in publication \"%s\"",
                                Descriptions.qualified(editor.session, table, false),
                                publication.name())
                        .detail(
                                "Column lists cannot be specified in publications containing FOR TABLES IN SCHEMA elements.");
            }
        }
    }

    private void requireSuperuser(String action) {
        if (!editor.session.authority().isSuperuser()) {
            throw new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "must be superuser to %s", action);
        }
    }
}
