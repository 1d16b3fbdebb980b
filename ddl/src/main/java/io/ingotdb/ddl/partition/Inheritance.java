package io.ingotdb.ddl.partition;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.column.TypedTables;
import io.ingotdb.ddl.constraint.RowConstraints;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links an existing table to a parent, and unlinks it. A partition inherits too. */
public record Inheritance(Editor editor) {
    /** A parent's column as its child has it. Only a partition shares an identity. */
    public static Column passedOn(Column column, boolean toPartition) {
        Column inherited = column.withInherited(1).withLocal(false);
        return column.isIdentity() && !toPartition
                ? inherited.withGeneration(Column.Generation.NONE).withExpression(null)
                : inherited;
    }

    public static void checkParent(Relation parent, boolean childIsTemporary, boolean asPartition) {
        if (!parent.isTable()) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "inherited relation \"%s\" is not a table or foreign table",
                    parent.name());
        } else if (!asPartition && (parent.isPartitioned() || parent.isPartition())) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "cannot inherit from %s \"%s\"",
                    parent.isPartitioned() ? "partitioned table" : "partition",
                    parent.name());
        } else if (asPartition && parent.isTemporary() != childIsTemporary) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "cannot create a %s relation as partition of %s relation \"%s\"",
                    childIsTemporary ? "temporary" : "permanent",
                    childIsTemporary ? "permanent" : "temporary",
                    parent.name());
        } else if (parent.isTemporary() && !childIsTemporary) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "cannot inherit from temporary relation \"%s\"", parent.name());
        }
    }

    /** INHERIT, or NO INHERIT. */
    public void change(Relation table, TableChange.Inherit change) {
        TypedTables.requireUntyped(table, "change inheritance of");
        if (table.isPartition() || table.isPartitioned()) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "cannot change inheritance of %s",
                    table.isPartition() ? "a partition" : "partitioned table");
        }
        Lookup lookup = new Lookup(editor);
        Relation parent = lookup.owned(LockMode.SHARE_UPDATE_EXCLUSIVE, () -> lookup.relation(change.parent()));
        if (change.inherit()) {
            checkParent(parent, table.isTemporary(), false);
            link(parent, table, null);
        } else if (table.hierarchy().parents().contains(parent.oid())) {
            unlink(parent, table);
        } else {
            throw new SqlException(
                    SqlState.UNDEFINED_TABLE,
                    "relation \"%s\" is not a parent of relation \"%s\"",
                    parent.name(),
                    table.name());
        }
    }

    void requireAcyclic(Relation parent, Relation child) {
        if (editor.catalog().descendants(child).stream().anyMatch(below -> below.oid() == parent.oid())) {
            throw new SqlException(SqlState.DUPLICATE_TABLE, "circular inheritance not allowed")
                    .detail("\"%s\" is already a child of \"%s\".", parent.name(), child.name());
        }
    }

    /** The child must already have the parent's columns and constraints. */
    void link(Relation parent, Relation child, Hierarchy.@Nullable PartitionBound bound) {
        requireAcyclic(parent, child);
        if (child.hierarchy().parents().contains(parent.oid())) {
            throw new SqlException(
                    SqlState.DUPLICATE_TABLE, "relation \"%s\" would be inherited from more than once", parent.name());
        }
        for (Trigger trigger : editor.members(child, Trigger.class)) {
            if (trigger.forEachRow() && (trigger.oldTable() != null || trigger.newTable() != null)) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "trigger \"%s\" prevents table \"%s\" from becoming %s",
                        trigger.name(),
                        child.name(),
                        bound != null ? "a partition" : "an inheritance child");
            }
        }
        for (int position : parent.livePositions()) {
            editor.changeColumn(
                    child,
                    matchingColumn(parent.column(position), child),
                    column -> column.withInherited(column.inherited() + 1).withLocal(column.local() && bound == null));
        }
        for (Constraint original : editor.members(parent, Constraint.class)) {
            if (original.isInheritable()) {
                Constraint own = matchingConstraint(parent, original, child);
                editor.put(own.withInherited(own.inherited() + 1).withLocal(own.local() && bound == null));
            }
        }
        editor.put(editor.relation(child.oid())
                .withHierarchy(child.hierarchy()
                        .withParents(Lists.concat(child.hierarchy().parents(), List.of(parent.oid())), bound)));
    }

    void unlink(Relation parent, Relation child) {
        for (int position : parent.livePositions()) {
            editor.changeColumn(
                    child,
                    StoredExpressions.moved(position, parent, child),
                    column -> column.withInherited(column.inherited() - 1)
                            .withLocal(column.local() || column.inherited() == 1));
        }
        for (Constraint original : editor.members(parent, Constraint.class)) {
            Constraint own =
                    original.isInheritable() ? new RowConstraints(editor).inChild(parent, original, child) : null;
            if (own != null) {
                editor.put(own.withInherited(own.inherited() - 1).withLocal(own.local() || own.inherited() == 1));
            }
        }
        List<Integer> others = child.hierarchy().parents().stream()
                .filter(oid -> oid != parent.oid())
                .toList();
        editor.put(editor.relation(child.oid()).withHierarchy(child.hierarchy().withParents(others, null)));
    }

    public static int matchingColumn(Column wanted, Relation child) {
        int position = child.position(wanted.name());
        if (position < 0) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "child table is missing column \"%s\"", wanted.name());
        }
        Column column = child.column(position);
        if (!column.field().equals(wanted.field())) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "child table \"%s\" has different type for column \"%s\"",
                    child.name(),
                    wanted.name());
        } else if (!column.collation().equals(wanted.collation())) {
            throw new SqlException(
                    SqlState.COLLATION_MISMATCH,
                    "child table \"%s\" has different collation for column \"%s\"",
                    child.name(),
                    wanted.name());
        } else if (column.isGenerated() != wanted.isGenerated()) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "column \"%s\" in child table must %s a generated column",
                    wanted.name(),
                    wanted.isGenerated() ? "be" : "not be");
        } else if (column.isGenerated() && column.generation() != wanted.generation()) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "column \"%s\" inherits from generated column of different kind",
                    wanted.name());
        }
        return position;
    }

    private Constraint matchingConstraint(Relation parent, Constraint original, Relation child) {
        RowConstraints constraints = new RowConstraints(editor);
        Constraint own = constraints.inChild(parent, original, child);
        if (own == null) {
            throw original.rule() instanceof Constraint.NotNull rule
                    ? new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "column \"%s\" in child table \"%s\" must be marked NOT NULL",
                            parent.column(rule.column()).name(),
                            child.name())
                    : new SqlException(
                            SqlState.DATATYPE_MISMATCH, "child table is missing constraint \"%s\"", original.name());
        } else if (!constraints.agree(own.rule(), RowConstraints.moved(original.rule(), parent, child), child)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "child table \"%s\" has different definition for check constraint \"%s\"",
                    child.name(),
                    original.name());
        }
        String weaker;
        if (!own.isInheritable()) {
            weaker = "non-inherited";
        } else if (original.enforced() && !own.enforced()) {
            weaker = "NOT ENFORCED";
        } else if (original.validated() && !own.validated()) {
            weaker = "NOT VALID";
        } else {
            weaker = null;
        }
        if (weaker != null) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "constraint \"%s\" conflicts with %s constraint on child table \"%s\"",
                    own.name(),
                    weaker,
                    child.name());
        }
        return own;
    }
}
