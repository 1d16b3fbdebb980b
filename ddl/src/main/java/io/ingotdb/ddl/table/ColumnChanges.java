package io.ingotdb.ddl.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.column.TypedTables;
import io.ingotdb.ddl.constraint.RowConstraints;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.partition.Inheritance;
import io.ingotdb.ddl.partition.Partitions;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.write.TableRewrite;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds, drops and renames columns, in a table and in those that follow it. */
public record ColumnChanges(Editor editor) {
    /** Returns the column's constraints, which are added once all the statement's columns are there. */
    List<ConstraintClause> add(Relation table, TableChange.AddColumn add, boolean only) {
        String name = add.column().name();
        TypedTables.requireUntyped(table, "add column to");
        if (table.isPartition()) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot add column to a partition");
        } else if (table.position(name) >= 0) {
            editor.skipDuplicate(add.ifNotExists(), duplicate(name, table));
            return List.of();
        }
        ColumnDraft draft = ColumnDraft.of(editor, add.column(), table.name(), null);
        if (!editor.children(table).isEmpty() && (only || (draft.column().isIdentity() && !table.isPartitioned()))) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    only
                            ? "column must be added to child tables too"
                            : "cannot recursively add identity column to table that has child tables");
        }
        append(table, draft.column());
        draft.complete(editor, table.oid());
        Relation changed = editor.relation(table.oid());
        fill(changed, name);
        for (Relation typed : new TypedTables(editor).following(table, add.cascade())) {
            fill(append(typed, draft.column()), name);
        }
        return draft.constraints();
    }

    void drop(Relation table, TableChange.DropColumn drop, boolean only) {
        String name = drop.column();
        TypedTables.requireUntyped(table, "drop column from");
        if (drop.ifExists() && table.position(name) < 0 && !Columns.isSystem(name)) {
            editor.notice("column \"%s\" of relation \"%s\" does not exist, skipping", name, table.name());
            return;
        } else if (table.column(Columns.alterable(table, name, "drop")).inherited() > 0) {
            throw new SqlException(SqlState.INVALID_TABLE_DEFINITION, "cannot drop inherited column \"%s\"", name);
        }
        List<Address> doomed = new ArrayList<>();
        collect(table, name, only, doomed);
        new TypedTables(editor).following(table, drop.cascade()).forEach(typed -> collect(typed, name, false, doomed));
        Dropping.drop(editor, doomed, drop.cascade());
    }

    public void rename(Relation table, String name, String newName, boolean only, boolean cascade) {
        TypedTables.requireUntyped(table, "rename column of");
        Columns.alterable(table, name, "rename");
        if (only && !editor.children(table).isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "inherited column \"%s\" must be renamed in child tables too",
                    name);
        }
        List<Relation> roots = Lists.concat(List.of(table), new TypedTables(editor).following(table, cascade));
        for (Relation root : roots) {
            for (Relation each : inheriting(root, name, "rename")) {
                if (each.position(newName) >= 0) {
                    throw duplicate(newName, each);
                } else if (each.isStored()) {
                    Columns.requireUserName(newName);
                }
                editor.changeColumn(each, each.position(name), column -> column.withName(newName));
            }
        }
    }

    /** A table and all below it, locked. Fails if any of them also has the column from a table outside the list. */
    List<Relation> inheriting(Relation table, String column, String verb) {
        List<Relation> all = editor.catalog().descendants(table);
        Set<Integer> oids = all.stream().map(Relation::oid).collect(Collectors.toSet());
        for (Relation each : all) {
            editor.lock(each, LockMode.ACCESS_EXCLUSIVE);
            if (each.column(each.position(column)).inherited()
                    > each.hierarchy().parents().stream().filter(oids::contains).count()) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION, "cannot %s inherited column \"%s\"", verb, column);
            }
        }
        return all;
    }

    private Relation append(Relation table, Column column) {
        Columns.requireRoom(table.columns().size() + 1);
        Columns.requireNotRecursive(editor, table, column.type());
        if (table.isStored()) {
            Columns.requireUserName(column.name());
        }
        return editor.put(table.withColumn(table.columns().size(), column));
    }

    /** Gives a new column its values, and passes it on to the children. */
    private void fill(Relation table, String name) {
        int position = table.position(name);
        Column column = table.column(position);
        if (table.isStored() && (column.expression() != null || column.type() instanceof DomainType)) {
            if (column.expression() != null) {
                Columns.requireRowTypeUnused(editor, table);
            }
            RowExpression.Bound value = RowExpression.compile(
                            ColumnDefaults.of(editor.catalog(), editor.coercions, table, position), editor.session)
                    .bind(editor.session, table.oid());
            if (isSameForAllRows(column)) {
                Object shared = value.evaluate(new Object[0]);
                if (shared != null) {
                    editor.session.transaction().padColumn(table.oid(), position, shared);
                }
            } else {
                editor.session.beforeRewrite(table, DefinitionContext.REWRITE_FOR_DEFAULT);
                TableRewrite.run(table, editor.session, (row, rowId) -> {
                    row[position] = value.evaluate(row);
                    return row;
                });
            }
        }
        for (Relation child : editor.children(table)) {
            Relation current = editor.relation(child.oid());
            Column inherited = Inheritance.passedOn(column, child.isPartition());
            if (current.position(name) >= 0) {
                editor.changeColumn(
                        current,
                        Inheritance.matchingColumn(inherited, current),
                        own -> own.withInherited(own.inherited() + 1));
                editor.notice("merging definition of column \"%s\" for child \"%s\"", name, child.name());
            } else {
                Relation widened = append(current, inherited.withExpression(null));
                Expr expression = StoredExpressions.moving(table, widened).applyOptional(inherited.expression());
                fill(editor.changeColumn(widened, widened.position(name), own -> own.withExpression(expression)), name);
            }
        }
    }

    /** A domain is only checked if there is a row, so it takes the rewrite. */
    private static boolean isSameForAllRows(Column column) {
        return column.generation() == Column.Generation.NONE
                && !(column.type() instanceof DomainType)
                && !Trees.isVolatile(requireNonNull(column.expression()));
    }

    private void collect(Relation table, String name, boolean only, List<Address> doomed) {
        Partitions.requireNotInKey(table, table.position(name), "drop");
        if (only && table.isPartitioned() && !editor.children(table).isEmpty()) {
            throw new SqlException(
                            SqlState.INVALID_TABLE_DEFINITION,
                            "cannot drop column from only the partitioned table when partitions exist")
                    .hint("Do not specify the ONLY keyword.");
        }
        for (Relation child : editor.children(table)) {
            editor.lock(child, LockMode.ACCESS_EXCLUSIVE);
            int position = child.position(name);
            Relation released = editor.changeColumn(
                    child,
                    position,
                    column -> column.withInherited(column.inherited() - 1).withLocal(column.local() || only));
            if (released.column(position).inherited() == 0
                    && !released.column(position).local()) {
                collect(released, name, false, doomed);
            } else {
                releaseConstraints(table, table.position(name), released);
            }
        }
        doomed.add(Address.of(table.oid(), table.position(name)));
    }

    /** The constraints on a column that a child keeps become its own. */
    private void releaseConstraints(Relation parent, int position, Relation child) {
        for (Constraint original : editor.members(parent, Constraint.class)) {
            boolean goes = Dependencies.of(original).stream()
                    .anyMatch(dependency -> dependency.referenced().equals(Address.of(parent.oid(), position)));
            Constraint own = goes && original.isInheritable()
                    ? new RowConstraints(editor).inChild(parent, original, child)
                    : null;
            if (own != null) {
                editor.put(own.withInherited(own.inherited() - 1).withLocal(own.local() || own.inherited() == 1));
            }
        }
    }

    private static SqlException duplicate(String name, Relation table) {
        return new SqlException(
                SqlState.DUPLICATE_COLUMN, "column \"%s\" of relation \"%s\" already exists", name, table.name());
    }
}
