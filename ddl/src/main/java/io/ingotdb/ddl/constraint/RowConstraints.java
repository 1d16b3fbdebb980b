package io.ingotdb.ddl.constraint;

import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.edit.ConstraintNames;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.executor.write.Validation;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CHECK and NOT NULL: the constraints on single rows, which tables pass on to those that inherit from them. */
public record RowConstraints(Editor editor) {
    public static ConstraintClause notNull(String column) {
        return new ConstraintClause(
                null, new ConstraintClause.NotNull(column), ConstraintClause.Attributes.NONE, SqlException.NO_POSITION);
    }

    /** Adds a constraint to a table, and unless {@code only} to those below it. */
    void add(Relation table, ConstraintClause clause, boolean only) {
        ConstraintClause.Attributes attributes = clause.attributes();
        Constraint.Rule rule = rule(table, clause);
        if (attributes.noInherit() && table.isPartitioned()) {
            throw rule instanceof Constraint.Check
                    ? new SqlException(
                            SqlState.INVALID_TABLE_DEFINITION,
                            "cannot add NO INHERIT constraint to partitioned table \"%s\"",
                            table.name())
                    : new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "not-null constraints on partitioned tables cannot be NO INHERIT");
        }
        Constraint existing = counterpart(table, rule, clause.name());
        if (existing != null) {
            declareAgain(table, existing, rule, clause);
            return;
        }
        String name = clause.name() != null
                ? ConstraintNames.claim(editor, table, clause.name())
                : generatedName(table, rule);
        Constraint constraint = new Constraint(
                editor.header(table.oid(), name),
                rule,
                Constraint.Timing.NOT_DEFERRABLE,
                !attributes.notValid() && !attributes.notEnforced(),
                !attributes.notEnforced(),
                0,
                true,
                0);
        if (only && constraint.isInheritable() && !editor.children(table).isEmpty()) {
            throw new SqlException(SqlState.INVALID_TABLE_DEFINITION, "constraint must be added to child tables too")
                    .hint("Do not specify the ONLY keyword.");
        }
        install(table, constraint);
    }

    /** SET NOT NULL, which is content with a constraint that is already there. */
    public void setNotNull(Relation table, String column, boolean only) {
        Constraint existing = notNullOf(table, Columns.alterable(table, column, "alter"));
        if (existing != null && !existing.isInheritable() && !only) {
            throw cannotChangeInheritance(existing, table);
        } else if (existing != null && !existing.validated()) {
            new Constraints(editor).validate(table, existing, only);
        } else if (existing != null) {
            editor.put(existing.withLocal(true));
        } else {
            boolean noInherit =
                    only && !table.isPartitioned() && !editor.children(table).isEmpty();
            add(
                    table,
                    new ConstraintClause(
                            null,
                            new ConstraintClause.NotNull(column),
                            new ConstraintClause.Attributes(false, false, false, noInherit, false),
                            SqlException.NO_POSITION),
                    only);
        }
    }

    public void dropNotNull(Relation table, String column, boolean only) {
        Constraint existing = notNullOf(table, Columns.alterable(table, column, "alter"));
        if (table.isPartition() && table.column(table.position(column)).isIdentity()) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR,
                    "column \"%s\" of relation \"%s\" is an identity column",
                    column,
                    table.name());
        } else if (existing != null && table.isPartition() && existing.inherited() > 0) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION, "column \"%s\" is marked NOT NULL in parent table", column);
        } else if (existing != null) {
            new Constraints(editor).drop(table, existing, only, false);
        }
    }

    /** Gives a table a constraint of its parent, or counts the parent in the one that it has. */
    public void inherit(Relation parent, Constraint original, Relation child) {
        Constraint.Rule rule = moved(original.rule(), parent, child);
        Constraint existing = counterpart(child, rule, original.name());
        if (existing == null) {
            boolean nameTaken = new Lookup(editor).member(child, Constraint.class, original.name()) != null;
            String name = nameTaken && rule instanceof Constraint.NotNull
                    ? generatedName(child, rule)
                    : ConstraintNames.claim(editor, child, original.name());
            install(
                    child,
                    original.withHeader(editor.header(child.oid(), name))
                            .withRule(rule)
                            .withInherited(1)
                            .withLocal(false));
            return;
        } else if (!agree(existing.rule(), rule, child)) {
            throw ConstraintNames.duplicate(original.name(), child);
        } else if (!existing.isInheritable()) {
            throw rule instanceof Constraint.NotNull
                    ? cannotChangeInheritance(existing, child)
                    : new SqlException(
                            SqlState.INVALID_OBJECT_DEFINITION,
                            "constraint \"%s\" conflicts with non-inherited constraint on relation \"%s\"",
                            existing.name(),
                            child.name());
        } else if (original.validated() && !existing.validated()) {
            throw rule instanceof Constraint.NotNull
                    ? incompatible(existing, child)
                    : new SqlException(
                            SqlState.INVALID_OBJECT_DEFINITION,
                            "constraint \"%s\" conflicts with NOT VALID constraint on relation \"%s\"",
                            existing.name(),
                            child.name());
        } else if (rule instanceof Constraint.Check && existing.local()) {
            editor.notice("merging constraint \"%s\" with inherited definition", existing.name());
        }
        editor.put(existing.withInherited(existing.inherited() + 1)
                .withLocal(existing.local() && !(child.isPartition() && rule instanceof Constraint.Check)));
    }

    /** The constraint of a child that stands for one of its parent's. */
    @Nullable
    public Constraint inChild(Relation parent, Constraint original, Relation child) {
        return original.rule() instanceof Constraint.NotNull rule
                ? notNullOf(child, StoredExpressions.moved(rule.column(), parent, child))
                : counterpart(child, original.rule(), original.name());
    }

    @Nullable
    Constraint notNullOf(Relation table, int position) {
        return Lists.first(
                editor.members(table, Constraint.class),
                each -> each.rule() instanceof Constraint.NotNull rule && rule.column() == position);
    }

    /** Fails if a column's NOT NULL has not been checked against the rows. */
    public void requireValidNotNull(Relation table, int position) {
        Constraint constraint = notNullOf(table, position);
        if (constraint != null && !constraint.validated()) {
            throw incompatible(constraint, table);
        }
    }

    public boolean agree(Constraint.Rule first, Constraint.Rule second, Relation table) {
        return !(first instanceof Constraint.Check one && second instanceof Constraint.Check other)
                || new StoredExpressions(editor).agree(one.condition(), table, other.condition(), table);
    }

    public static Constraint.Rule moved(Constraint.Rule rule, Relation from, Relation to) {
        return rule instanceof Constraint.Check check
                ? new Constraint.Check(StoredExpressions.moving(from, to).apply(check.condition()), check.noInherit())
                : new Constraint.NotNull(
                        StoredExpressions.moved(((Constraint.NotNull) rule).column(), from, to),
                        ((Constraint.NotNull) rule).noInherit());
    }

    void install(Relation table, Constraint constraint) {
        editor.lock(table, LockMode.ACCESS_EXCLUSIVE);
        editor.put(constraint);
        if (constraint.rule() instanceof Constraint.NotNull rule) {
            editor.changeColumn(table, rule.column(), column -> column.withNotNull(true));
        }
        if (constraint.validated()) {
            Validation.check(constraint, editor.session);
        }
        if (constraint.isInheritable()) {
            editor.children(table).forEach(child -> inherit(table, constraint, child));
        }
    }

    private void declareAgain(Relation table, Constraint existing, Constraint.Rule rule, ConstraintClause clause) {
        if (rule instanceof Constraint.Check) {
            if (existing.local() || !agree(existing.rule(), rule, table)) {
                throw ConstraintNames.duplicate(existing.name(), table);
            } else if (clause.attributes().noInherit()) {
                throw new SqlException(
                        SqlState.INVALID_OBJECT_DEFINITION,
                        "constraint \"%s\" conflicts with inherited constraint on relation \"%s\"",
                        existing.name(),
                        table.name());
            }
            editor.notice("merging constraint \"%s\" with inherited definition", existing.name());
        } else if (existing.isInheritable() == clause.attributes().noInherit()) {
            throw cannotChangeInheritance(existing, table);
        } else if (!existing.validated() && !clause.attributes().notValid()) {
            throw incompatible(existing, table);
        } else if (clause.name() != null && !existing.name().equals(clause.name())) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "cannot create not-null constraint \"%s\" on column \"%s\" of table \"%s\"",
                            clause.name(),
                            table.column(((Constraint.NotNull) rule).column()).name(),
                            table.name())
                    .detail("A not-null constraint named \"%s\" already exists for this column.", existing.name());
        }
        editor.put(existing.withLocal(rule instanceof Constraint.NotNull || !table.isPartition()));
    }

    private Constraint.Rule rule(Relation table, ConstraintClause clause) {
        if (clause.rule() instanceof ConstraintClause.NotNull rule) {
            return new Constraint.NotNull(
                    Columns.alterable(table, rule.column(), "add not-null constraint on"),
                    clause.attributes().noInherit());
        }
        Expr condition = editor.analyzer.tableCondition(
                ((ConstraintClause.Check) clause.rule()).condition(), Clause.CHECK, table, "CHECK");
        if (Trees.freeVariables(condition).get(Var.STORED_ROW_ID)) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE,
                    "system column \"ctid\" reference in check constraint is invalid");
        }
        return new Constraint.Check(condition, clause.attributes().noInherit());
    }

    /** A check is known by its name, and a NOT NULL by its column. */
    private @Nullable Constraint counterpart(Relation table, Constraint.Rule rule, @Nullable String name) {
        if (rule instanceof Constraint.NotNull required) {
            return notNullOf(table, required.column());
        }
        Constraint named = name == null ? null : new Lookup(editor).member(table, Constraint.class, name);
        return named != null && named.rule() instanceof Constraint.Check ? named : null;
    }

    private String generatedName(Relation table, Constraint.Rule rule) {
        if (rule instanceof Constraint.NotNull required) {
            return new Naming(editor)
                    .forConstraint(
                            table, List.of(table.column(required.column()).name()), "not_null");
        }
        BitSet used = Trees.freeVariables(((Constraint.Check) rule).condition());
        int column = used.cardinality() == 1 ? used.nextSetBit(0) : Var.STORED_WHOLE_ROW;
        List<String> columns = switch (column) {
            case Var.STORED_WHOLE_ROW -> List.of();
            case Var.STORED_TABLE_OID -> List.of("tableoid");
            default -> List.of(table.column(column).name());
        };
        return new Naming(editor).forConstraint(table, columns, "check");
    }

    private static SqlException cannotChangeInheritance(Constraint constraint, Relation table) {
        return new SqlException(
                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                "cannot change NO INHERIT status of NOT NULL constraint \"%s\" on relation \"%s\"",
                constraint.name(),
                table.name());
    }

    private static SqlException incompatible(Constraint constraint, Relation table) {
        return new SqlException(
                        SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                        "incompatible NOT VALID constraint \"%s\" on relation \"%s\"",
                        constraint.name(),
                        table.name())
                .hint("You might need to validate it using ALTER TABLE ... VALIDATE CONSTRAINT.");
    }
}
