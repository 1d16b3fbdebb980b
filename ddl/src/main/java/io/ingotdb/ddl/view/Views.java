package io.ingotdb.ddl.view;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StorageOptions;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.build.UpdatableViews;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** CREATE VIEW. */
public record Views(Editor editor) {
    public void create(RelationDefinition.CreateView create) {
        ResolvedStatement query = definition(editor, create.query(), Parameters.NONE, "views");
        if (create.persistence() == Persistence.UNLOGGED) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "views cannot be unlogged because they do not have storage");
        } else if (create.columns().size() > query.query().columns().size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "CREATE VIEW specifies more column names than columns");
        }
        Persistence persistence = create.persistence();
        String name = create.name().name();
        if (persistence == Persistence.PERMANENT && readsTemporary(editor, query)) {
            editor.notice("view \"%s\" will be a temporary view", name);
            persistence = Persistence.TEMPORARY;
        }
        List<Column> columns = columnsOf(editor, query, create.columns());
        Columns.requireDistinct(columns, false);
        Naming naming = new Naming(editor);
        Naming.Place place = naming.place(create.name(), persistence);
        CatalogObject existing = create.orReplace() ? editor.catalog().relation(place.schema(), name) : null;
        if (existing != null) {
            editor.requireOwner(Lookup.ofKind(existing, ObjectKind.VIEW));
        }
        Relation view;
        if (existing == null || !editor.tryLock(existing, LockMode.ACCESS_EXCLUSIVE)) {
            naming.claimRelation(place.schema(), name, false);
            view = naming.createRelation(place, name, Relation.Kind.VIEW, columns);
        } else {
            view = widened(editor.relation(existing.oid()), columns).withOptions(Map.of());
        }
        checkOptions(editor.put(
                view.withQuery(query).withOptions(StorageOptions.ofRelation(view, create.options(), false))));
    }

    /** A query that is to be stored. */
    static ResolvedStatement definition(Editor editor, Statement source, Parameters parameters, String subject) {
        ResolvedStatement query = new Analyzer(editor.session, parameters).statement(source);
        if (query.query().with().stream().anyMatch(table -> table.query() instanceof Modification)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "%s must not contain data-modifying statements in WITH", subject);
        }
        return query;
    }

    static List<Column> columnsOf(Editor editor, ResolvedStatement query, List<String> names) {
        List<Column> columns = new ArrayList<>();
        for (Target target : query.query().columns()) {
            Var value = target.variable();
            String name = columns.size() < names.size() ? names.get(columns.size()) : target.name();
            Columns.requireStorable(editor, name, value.type());
            columns.add(Column.of(name, value.type(), value.modifier(), value.collation()));
        }
        return columns;
    }

    static boolean readsTemporary(Editor editor, ResolvedStatement query) {
        List<Integer> read = new ArrayList<>();
        query.query().map(Trees.referring((relation, columns) -> read.add(relation)));
        return read.stream().map(editor::relation).anyMatch(Relation::isTemporary);
    }

    public void checkOptions(Relation view) {
        String obstacle = view.query() != null && view.options().containsKey("check_option")
                ? UpdatableViews.obstacle(
                        editor.catalog(), (Select) view.query().query())
                : null;
        if (obstacle != null) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "WITH CHECK OPTION is supported only on automatically updatable views")
                    .hint("%s", obstacle);
        }
    }

    /** A replaced view keeps its columns, and may have more. */
    private Relation widened(Relation view, List<Column> columns) {
        if (columns.size() < view.columns().size()) {
            throw new SqlException(SqlState.INVALID_TABLE_DEFINITION, "cannot drop columns from view");
        }
        for (int position : view.livePositions()) {
            Column old = view.column(position);
            Column column = columns.get(position);
            if (!old.name().equals(column.name())) {
                throw new SqlException(
                                SqlState.INVALID_TABLE_DEFINITION,
                                "cannot change name of view column \"%s\" to \"%s\"",
                                old.name(),
                                column.name())
                        .hint("Use ALTER VIEW ... RENAME COLUMN ... to change name of view column instead.");
            } else if (!old.field().equals(column.field())) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION,
                        "cannot change data type of view column \"%s\" from %s to %s",
                        old.name(),
                        editor.types.describe(old.type(), old.modifier()),
                        editor.types.describe(column.type(), column.modifier()));
            } else if (old.type().isCollatable() && !old.collation().equals(column.collation())) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION,
                        "cannot change collation of view column \"%s\" from \"%s\" to \"%s\"",
                        old.name(),
                        old.collation().name(),
                        column.collation().name());
            }
        }
        return view.withColumns(
                Lists.concat(view.columns(), columns.subList(view.columns().size(), columns.size())));
    }
}
