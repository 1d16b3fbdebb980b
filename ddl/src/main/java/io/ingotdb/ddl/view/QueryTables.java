package io.ingotdb.ddl.view;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StorageOptions;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.executor.runtime.NestedSql;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.executor.write.TableLoader;
import io.ingotdb.executor.write.TableRefill;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.TableWriter;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables that a query fills: CREATE TABLE AS, SELECT INTO and materialized views. */
public record QueryTables(Editor editor) {
    private static final Object[] NO_VALUES = {};

    /** Returns the command tag. */
    public String create(RelationDefinition.CreateTableAs create, Parameters parameters, @Nullable Object[] values) {
        String tag = create.materializedView() ? "CREATE MATERIALIZED VIEW" : "CREATE TABLE AS";
        ResolvedStatement query = queryOf(create, parameters);
        Naming naming = new Naming(editor);
        Naming.Place place = naming.place(create.name(), create.persistence());
        if (!naming.claimRelation(place.schema(), create.name().name(), create.ifNotExists())) {
            return tag;
        }
        NestedSql nested = editor.session.nested();
        NestedRows executed = query != null
                ? null
                : nested.prepare(create.source(), "", () -> parameters).start(values, false);
        List<Column> columns = query != null
                ? Views.columnsOf(editor, query, create.columns())
                : columnsOf(requireNonNull(executed), create.columns());
        if (create.columns().size() > columns.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "too many column names were specified");
        }
        Columns.requireDistinct(columns, true);
        Relation bare = naming.createRelation(
                place,
                create.name().name(),
                create.materializedView() ? Relation.Kind.MATERIALIZED_VIEW : Relation.Kind.TABLE,
                columns);
        new Tablespaces(editor).placeNew(bare, create.storage().tablespace(), null);
        Relation table = editor.put(StorageOptions.applied(bare, create.storage())
                .withQuery(create.materializedView() ? query : null)
                .withFlag(Relation.Flag.UNPOPULATED, create.materializedView() && !create.withData()));
        if (!create.withData()) {
            return tag;
        }
        long[] count = {0};
        Runnable filling = () -> count[0] = load(
                table,
                executed != null
                        ? executed
                        : nested.prepare(requireNonNull(query)).start(values, false));
        if (create.materializedView()) {
            // As it will be refreshed, so that a query that needs the caller's search path fails now.
            editor.session.runRestricted(table, filling);
        } else {
            filling.run();
        }
        return "SELECT " + count[0];
    }

    /** Null for EXECUTE. */
    private @Nullable ResolvedStatement queryOf(RelationDefinition.CreateTableAs create, Parameters parameters) {
        if (create.materializedView()) {
            return viewQuery(create);
        }
        return create.source() instanceof Query source
                ? new Analyzer(editor.session, parameters).statement(source)
                : null;
    }

    public void refresh(RelationDefinition.RefreshMaterializedView refresh) {
        Lookup lookup = new Lookup(editor);
        Relation view = lookup.locked(
                refresh.concurrently() ? LockMode.EXCLUSIVE : LockMode.ACCESS_EXCLUSIVE,
                () -> lookup.relation(refresh.name()));
        editor.require(view, Privilege.MAINTAIN);
        if (view.kind() != Relation.Kind.MATERIALIZED_VIEW) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "\"%s\" is not a materialized view", view.name());
        } else if (refresh.concurrently()) {
            checkConcurrent(view, refresh);
        }
        editor.requireUnused(view, "REFRESH MATERIALIZED VIEW");
        // The query runs with its owner's privileges, and the indexes are built once all its rows are there.
        List<@Nullable Object[]> rows = new ArrayList<>();
        if (refresh.withData()) {
            editor.session.runRestricted(
                    view, () -> editor.session.nested().execute(requireNonNull(view.query()), rows::add));
        }
        if (refresh.concurrently()) {
            TableRefill.run(view, editor.session, rows);
            return;
        }
        Relation changed = editor.put(view.withFlag(Relation.Flag.UNPOPULATED, !refresh.withData()));
        editor.session.transaction().truncateTable(view.oid());
        TableWriter writer = editor.session.transaction().writer(view.oid());
        rows.forEach(row -> writer.insert(row, NO_VALUES));
        editor.members(changed, Index.class).forEach(index -> new IndexKeys(index, editor.session).build());
    }

    private void checkConcurrent(Relation view, RelationDefinition.RefreshMaterializedView refresh) {
        if (view.flags().contains(Relation.Flag.UNPOPULATED)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "CONCURRENTLY cannot be used when the materialized view is not populated");
        } else if (!refresh.withData()) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR, "CONCURRENTLY and WITH NO DATA options cannot be used together");
        } else if (editor.members(view, Index.class).stream()
                .noneMatch(index -> index.isUnique()
                        && index.predicate() == null
                        && !index.keyColumns().contains(-1))) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "cannot refresh materialized view \"%s\" concurrently",
                            Descriptions.qualified(editor.session, view, false))
                    .hint(
                            "Create a unique index with no WHERE clause on one or more columns of the materialized view.");
        }
    }

    private ResolvedStatement viewQuery(RelationDefinition.CreateTableAs create) {
        ResolvedStatement query = Views.definition(editor, create.source(), Parameters.NONE, "materialized views");
        if (Views.readsTemporary(editor, query)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "materialized views must not use temporary tables or views");
        } else if (create.persistence() == Persistence.UNLOGGED) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "materialized views cannot be unlogged");
        }
        return query;
    }

    private List<Column> columnsOf(NestedRows rows, List<String> names) {
        List<Field> fields = rows.fields();
        if (fields == null) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "prepared statement is not a SELECT");
        }
        return IntStream.range(0, fields.size())
                .mapToObj(i -> Columns.declare(
                        editor,
                        i < names.size() ? names.get(i) : fields.get(i).name(),
                        new ModifiedType(fields.get(i).type(), fields.get(i).modifier()),
                        null))
                .toList();
    }

    private long load(Relation table, NestedRows rows) {
        TableLoader loader = new TableLoader(table, editor.session);
        long count = 0;
        for (@Nullable Object[] row = rows.next(); row != null; row = rows.next(), count++) {
            loader.insert(row);
        }
        loader.finish();
        return count;
    }
}
