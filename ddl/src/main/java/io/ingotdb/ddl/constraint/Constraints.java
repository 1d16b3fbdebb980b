package io.ingotdb.ddl.constraint;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.edit.ConstraintNames;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.executor.write.Validation;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;

/** Adds, validates, alters, renames and drops a table's constraints of every kind. */
public record Constraints(Editor editor) {
    /** The order in which one statement's constraints are added, so that each finds those that it needs. */
    public static int rank(ConstraintClause clause) {
        ConstraintClause.Rule rule = clause.rule();
        if (rule instanceof ConstraintClause.Check) {
            return 0;
        } else if (rule instanceof ConstraintClause.NotNull) {
            return 1;
        } else if (rule instanceof ConstraintClause.Key key && key.primary()) {
            return 2;
        }
        return rule instanceof ConstraintClause.ForeignKey ? 4 : 3;
    }

    public void add(int tableOid, ConstraintClause clause, boolean only) {
        Relation table = editor.relation(tableOid);
        if (table.kind() == Relation.Kind.FOREIGN_TABLE
                && !(clause.rule() instanceof ConstraintClause.Check
                        || clause.rule() instanceof ConstraintClause.NotNull)) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "only check and not-null constraints are supported on foreign tables")
                    .at(clause.position());
        }
        if (clause.rule() instanceof ConstraintClause.Key key) {
            new KeyConstraints(editor).addKey(table, clause, key, only);
        } else if (clause.rule() instanceof ConstraintClause.Exclusion exclusion) {
            new KeyConstraints(editor).addExclusion(table, clause, exclusion, only);
        } else if (clause.rule() instanceof ConstraintClause.ForeignKey key) {
            new ForeignKeys(editor).add(table, clause, key, only);
        } else {
            new RowConstraints(editor).add(table, clause, only);
        }
    }

    public Constraint named(Relation table, String name) {
        Constraint found = new Lookup(editor).member(table, Constraint.class, name);
        if (found == null) {
            throw new SqlException(
                    SqlState.UNDEFINED_OBJECT,
                    "constraint \"%s\" of relation \"%s\" does not exist",
                    name,
                    table.name());
        }
        return found;
    }

    public void validate(Relation table, Constraint constraint, boolean only) {
        if (constraint.ownIndex() != 0) {
            throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE,
                            "cannot validate constraint \"%s\" of relation \"%s\"",
                            constraint.name(),
                            table.name())
                    .detail("This operation is not supported for this type of constraint.");
        } else if (!constraint.enforced()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "cannot validate NOT ENFORCED constraint");
        } else if (constraint.validated()) {
            return;
        }
        List<Constraint> copies = copies(table, constraint);
        if (only && constraint.isInheritable() && !copies.isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION, "constraint must be validated on child tables too");
        }
        copies.forEach(copy -> validate(tableOf(copy), copy, false));
        editor.lock(table, LockMode.SHARE_UPDATE_EXCLUSIVE);
        Validation.check(editor.put(constraint.withValidated(true)), editor.session);
    }

    public void drop(Relation table, Constraint constraint, boolean only, boolean cascade) {
        if (constraint.inherited() > 0) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "cannot drop inherited constraint \"%s\" of relation \"%s\"",
                    constraint.name(),
                    table.name());
        } else if (constraint.rule() instanceof Constraint.NotNull rule) {
            Column column = table.column(rule.column());
            if (editor.catalog().primaryKey(table.oid()).contains(rule.column())) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION, "column \"%s\" is in a primary key", column.name());
            } else if (column.isIdentity()) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "column \"%s\" of relation \"%s\" is an identity column",
                        column.name(),
                        table.name());
            }
        } else if (constraint.rule() instanceof Constraint.ForeignKey key) {
            editor.lock(editor.relation(key.referencedTable()), LockMode.ACCESS_EXCLUSIVE);
            editor.catalog()
                    .descendants(editor.relation(key.referencedTable()))
                    .forEach(part -> editor.requireUnused(part, "ALTER TABLE"));
        }
        List<Constraint> inheritors = constraint.isInheritable() ? copies(table, constraint) : List.of();
        Dropping.drop(editor, constraint, cascade);
        for (Constraint copy : inheritors) {
            Constraint current = editor.catalog().get(copy.oid(), Constraint.class);
            Constraint released = current.withInherited(current.inherited() - 1);
            if (!only && released.inherited() == 0 && !released.local()) {
                drop(tableOf(copy), released, false, cascade);
            } else {
                editor.put(released.withLocal(released.local() || (only && released.inherited() == 0)));
            }
        }
    }

    public void alter(Relation table, TableChange.AlterConstraint change, boolean only) {
        Constraint constraint = named(table, change.name());
        if (change.inherit() != null) {
            setInheritable(table, constraint, change.inherit());
        } else if (!(constraint.rule() instanceof Constraint.ForeignKey)) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    change.enforced() != null
                            ? "cannot alter enforceability of constraint \"%s\" of relation \"%s\""
                            : "constraint \"%s\" of relation \"%s\" is not a foreign key constraint",
                    change.name(),
                    table.name());
        } else if (constraint.parent() != 0) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "cannot alter constraint \"%s\" on relation \"%s\"",
                            change.name(),
                            table.name())
                    .hint("You may alter the constraint it derives from instead.");
        } else if (only && table.isPartitioned()) {
            throw new SqlException(SqlState.INVALID_TABLE_DEFINITION, "constraint must be altered in child tables too")
                    .hint("Do not specify the ONLY keyword.");
        } else {
            alterForeignKey(constraint, change);
        }
    }

    public void rename(Relation table, String name, String newName, boolean only) {
        Constraint constraint = new Lookup(editor).member(table, ObjectKind.CONSTRAINT, Constraint.class, name);
        if (only && constraint.isInheritable() && !editor.children(table).isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "inherited constraint \"%s\" must be renamed in child tables too",
                    name);
        } else if (constraint.isInheritable() && constraint.inherited() > 0) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION, "cannot rename inherited constraint \"%s\"", name);
        }
        rename(constraint, newName);
    }

    public void rename(Constraint constraint, String newName) {
        Relation table = tableOf(constraint);
        editor.lock(table, LockMode.ACCESS_EXCLUSIVE);
        for (Constraint copy : constraint.isInheritable() ? copies(table, constraint) : List.<Constraint>of()) {
            if (editor.catalog().get(copy.oid(), Constraint.class).name().equals(constraint.name())) {
                rename(copy, newName);
            }
        }
        if (editor.catalog().find(constraint.ownIndex()) instanceof Index index) {
            new Naming(editor).claimRelation(index.header().parent(), newName, false);
            editor.put(index.withHeader(index.header().withName(newName)));
        }
        editor.put(constraint.withHeader(constraint.header().withName(ConstraintNames.claim(editor, table, newName))));
    }

    /** What stands for a constraint in the tables directly below its own. */
    List<Constraint> copies(Relation table, Constraint constraint) {
        List<Constraint> copies = new ArrayList<>();
        for (Relation child : editor.children(table)) {
            Constraint inherited =
                    constraint.isInheritable() ? new RowConstraints(editor).inChild(table, constraint, child) : null;
            editor.members(child, Constraint.class).stream()
                    .filter(each -> each.parent() == constraint.oid() || each.equals(inherited))
                    .forEach(copies::add);
        }
        return copies;
    }

    private void alterForeignKey(Constraint constraint, TableChange.AlterConstraint change) {
        Constraint changed = change.deferrable() == null
                ? constraint
                : constraint.withTiming(
                        Constraint.Timing.of(change.deferrable(), Boolean.TRUE.equals(change.initiallyDeferred())));
        if (change.enforced() != null && change.enforced() != constraint.enforced()) {
            changed = changed.withEnforced(change.enforced()).withValidated(change.enforced());
        }
        editor.lock(
                editor.relation(((Constraint.ForeignKey) constraint.rule()).referencedTable()),
                LockMode.SHARE_ROW_EXCLUSIVE);
        editor.put(changed);
        if (changed.validated() && !constraint.validated()) {
            Validation.check(changed, editor.session);
        }
        copies(tableOf(constraint), constraint).forEach(copy -> alterForeignKey(copy, change));
    }

    private void setInheritable(Relation table, Constraint constraint, boolean inheritable) {
        if (!(constraint.rule() instanceof Constraint.NotNull rule)) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "constraint \"%s\" of relation \"%s\" is not a not-null constraint",
                    constraint.name(),
                    table.name());
        } else if (!inheritable && table.isPartitioned()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "not-null constraint \"%s\" on partitioned table \"%s\" cannot be NO INHERIT",
                    constraint.name(),
                    table.name());
        } else if (!inheritable && constraint.inherited() > 0) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "cannot alter inherited constraint \"%s\" on relation \"%s\"",
                    constraint.name(),
                    table.name());
        } else if (inheritable != constraint.isInheritable()) {
            copies(table, constraint)
                    .forEach(copy ->
                            editor.put(copy.withInherited(copy.inherited() - 1).withLocal(true)));
            new RowConstraints(editor)
                    .install(table, constraint.withRule(new Constraint.NotNull(rule.column(), !inheritable)));
        }
    }

    private Relation tableOf(Constraint constraint) {
        return editor.relation(constraint.header().parent());
    }
}
