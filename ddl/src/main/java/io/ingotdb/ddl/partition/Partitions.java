package io.ingotdb.ddl.partition;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.constraint.ForeignKeys;
import io.ingotdb.ddl.edit.Concurrently;
import io.ingotdb.ddl.edit.Dropping;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.ddl.index.OperatorClasses;
import io.ingotdb.ddl.trigger.TriggerDefinitions;
import io.ingotdb.executor.write.Validation;
import io.ingotdb.parser.tree.IndexElement;
import io.ingotdb.parser.tree.PartitionBound;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Partition keys, ATTACH PARTITION and DETACH PARTITION. */
public record Partitions(Editor editor) {
    /** The operator classes that order strings as the collation C does, whatever their own. */
    private static final Set<String> BYTE_ORDER_CLASSES =
            Set.of("text_pattern_ops", "varchar_pattern_ops", "bpchar_pattern_ops");

    public Hierarchy.PartitionKey key(Relation table, RelationDefinition.PartitionKey written) {
        Hierarchy.Strategy strategy =
                Hierarchy.Strategy.valueOf(written.strategy().name());
        if (strategy == Hierarchy.Strategy.LIST && written.keys().size() > 1) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "cannot use \"list\" partition strategy with more than one column");
        }
        List<Expr> parts = new ArrayList<>();
        for (IndexElement element : written.keys()) {
            Expr part = keyPart(table, element, parts.size() + 1);
            String operatorClass = OperatorClasses.resolve(
                    editor,
                    strategy == Hierarchy.Strategy.HASH ? "hash" : "btree",
                    part.type(),
                    element.operatorClass());
            part = element.collation() == null
                    ? part
                    : new Expr.Collate(part, Columns.collation(editor, part.type(), element.collation()));
            if (operatorClass != null
                    && BYTE_ORDER_CLASSES.contains(operatorClass)
                    && !Collations.of(part).isCodePointOrder()) {
                part = new Expr.Collate(part instanceof Expr.Collate collated ? collated.operand() : part, Collation.C);
            }
            if (strategy == Hierarchy.Strategy.HASH && !Collations.of(part).deterministic()) {
                throw SqlException.unsupported("hash partitioning under a nondeterministic collation");
            }
            parts.add(part);
        }
        return new Hierarchy.PartitionKey(strategy, List.copyOf(parts));
    }

    /** Fails if a column that is about to be dropped or retyped decides where rows go. */
    public static void requireNotInKey(Relation table, int position, String verb) {
        Hierarchy.PartitionKey key = table.hierarchy().key();
        if (key != null
                && key.expressions().stream()
                        .map(Trees::freeVariables)
                        .anyMatch(used -> used.get(position) || used.get(Var.STORED_WHOLE_ROW))) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "cannot %s column \"%s\" because it is part of the partition key of relation \"%s\"",
                    verb,
                    table.column(position).name(),
                    table.name());
        }
    }

    /** Gives a table that has just become a partition its parent's indexes, foreign keys and row triggers. */
    public void join(Relation parent, Relation partition) {
        for (Relation sibling : editor.children(parent)) {
            if (sibling.hierarchy().bound() instanceof Hierarchy.DefaultBound && sibling.oid() != partition.oid()) {
                editor.catalog().descendants(sibling).forEach(table -> editor.lock(table, LockMode.ACCESS_EXCLUSIVE));
                Validation.partition(sibling, editor.session);
            }
        }
        editor.members(parent, Index.class).forEach(index -> new Indexes(editor).propagate(index, partition));
        editor.members(parent, Trigger.class).stream()
                .filter(Trigger::forEachRow)
                .forEach(trigger -> new TriggerDefinitions(editor).propagate(parent, trigger, partition));
        editor.members(parent, Constraint.class).stream()
                .filter(constraint -> constraint.rule() instanceof Constraint.ForeignKey)
                .forEach(key -> new ForeignKeys(editor).propagate(parent, key, partition));
    }

    public void attach(Relation parent, QualifiedName name, PartitionBound written) {
        Lookup lookup = new Lookup(editor);
        Relation table = lookup.owned(LockMode.ACCESS_EXCLUSIVE, () -> lookup.table(name));
        checkAttachable(parent, table);
        editor.catalog().descendants(table).forEach(each -> editor.lock(each, LockMode.ACCESS_EXCLUSIVE));
        new Inheritance(editor).link(parent, table, new PartitionBounds(editor).define(parent, written, table.name()));
        shareIdentities(parent, table, true);
        Validation.partition(editor.relation(table.oid()), editor.session);
        join(parent, editor.relation(table.oid()));
    }

    public void detach(Relation parent, TableChange.DetachPartition detach) {
        Lookup lookup = new Lookup(editor);
        Relation table = lookup.locked(
                detach.concurrently() ? Concurrently.MODE : LockMode.ACCESS_EXCLUSIVE,
                () -> lookup.relation(detach.partition()));
        if (detach.concurrently()) {
            editor.session.refuseInTransactionBlock("ALTER TABLE ... DETACH CONCURRENTLY");
            if (editor.children(parent).stream()
                    .anyMatch(each -> each.hierarchy().bound() instanceof Hierarchy.DefaultBound)) {
                throw new SqlException(
                        SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                        "cannot detach partitions concurrently when a default partition exists");
            }
        }
        if (!table.hierarchy().parents().contains(parent.oid())) {
            throw new SqlException(
                    SqlState.UNDEFINED_TABLE,
                    "relation \"%s\" is not a partition of relation \"%s\"",
                    table.name(),
                    parent.name());
        } else if (detach.finalizing() && !table.isBeingDetached()) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "cannot complete detaching partition \"%s\"",
                            table.name())
                    .detail("There's no pending concurrent detach.");
        }
        if (detach.concurrently()) {
            detachInSteps(parent, table);
        } else {
            unlink(parent, table);
        }
    }

    /** First the partition is hidden from new snapshots. It leaves once those who may still see it have finished. */
    private void detachInSteps(Relation parent, Relation table) {
        for (Relation sibling : editor.children(parent)) {
            if (sibling.isBeingDetached()) {
                throw new SqlException(
                                SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                                "partition \"%s\" already pending detach in partitioned table \"%s.%s\"",
                                sibling.name(),
                                editor.catalog()
                                        .get(parent.header().parent(), Schema.class)
                                        .name(),
                                parent.name())
                        .hint(
                                "Use ALTER TABLE ... DETACH PARTITION ... FINALIZE to complete the pending detach operation.");
            }
        }
        editor.put(table.withFlag(Relation.Flag.DETACH_PENDING, true));
        requireUnreferenced(parent, table, editor.catalog());
        Concurrently steps = new Concurrently(editor);
        steps.afterCommit(parent.oid(), () -> {
            steps.awaitUsers(parent.oid(), LockMode.ACCESS_EXCLUSIVE);
            editor.lock(table, LockMode.ACCESS_EXCLUSIVE);
            unlink(parent, editor.relation(table.oid()));
        });
    }

    private void unlink(Relation parent, Relation partition) {
        editor.catalog().foreignKeysTo(parent).forEach(key -> editor.lock(key, LockMode.ACCESS_EXCLUSIVE));
        Catalog before = editor.catalog();
        Relation table = editor.put(partition.withFlag(Relation.Flag.DETACH_PENDING, false));
        shareIdentities(parent, table, false);
        new Inheritance(editor).unlink(parent, table);
        editor.members(table, Index.class).forEach(index -> editor.put(index.withParent(0)));
        editor.members(table, Constraint.class).stream()
                .filter(each -> each.parent() != 0)
                .forEach(each -> editor.put(each.withParent(0).withInherited(0).withLocal(true)));
        editor.members(table, Trigger.class).stream()
                .filter(each -> each.parent() != 0)
                .forEach(each -> Dropping.drop(editor, editor.put(each.withParent(0)), false));
        if (!partition.isBeingDetached()) {
            requireUnreferenced(parent, table, before);
        }
    }

    /** The catalog must already be such that the partition's rows do not count as the parent's. */
    private void requireUnreferenced(Relation parent, Relation table, Catalog before) {
        for (Constraint key : editor.catalog().foreignKeysTo(parent)) {
            try {
                if (key.validated()) {
                    editor.lock(key, LockMode.SHARE);
                    Validation.check(key, editor.session);
                }
            } catch (SqlException e) {
                throw !e.is(SqlState.FOREIGN_KEY_VIOLATION)
                        ? e
                        : new SqlException(
                                SqlState.FOREIGN_KEY_VIOLATION,
                                "removing partition \"%s\" violates foreign key constraint \"%s\"",
                                table.name(),
                                before.nameOnReferenced(key, table));
            }
        }
    }

    private void shareIdentities(Relation parent, Relation partition, boolean share) {
        for (Relation table : editor.catalog().descendants(partition)) {
            for (Column original : parent.columns()) {
                if (original.isIdentity()) {
                    editor.changeColumn(
                            table,
                            table.position(original.name()),
                            column -> column.withGeneration(share ? original.generation() : Column.Generation.NONE)
                                    .withExpression(share ? original.expression() : null));
                }
            }
        }
    }

    private void checkAttachable(Relation parent, Relation table) {
        String obstacle = obstacleToAttaching(table);
        if (obstacle != null) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, obstacle);
        }
        new Inheritance(editor).requireAcyclic(parent, table);
        Inheritance.checkParent(parent, table.isTemporary(), true);
        for (int position : table.livePositions()) {
            Column column = table.column(position);
            if (column.isIdentity()) {
                throw new SqlException(
                        SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                        "table \"%s\" being attached contains an identity column \"%s\"",
                        table.name(),
                        column.name());
            } else if (parent.position(column.name()) < 0) {
                throw new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        "table \"%s\" contains column \"%s\" not found in parent \"%s\"",
                        table.name(),
                        column.name(),
                        parent.name());
            }
        }
        for (Constraint constraint : editor.members(parent, Constraint.class)) {
            if (constraint.rule() instanceof Constraint.ForeignKey key && key.referencedTable() == table.oid()) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "cannot attach table \"%s\" as a partition because it is referenced by foreign key \"%s\"",
                        table.name(),
                        constraint.name());
            }
        }
    }

    private @Nullable String obstacleToAttaching(Relation table) {
        if (table.isPartition()) {
            return "\"" + table.name() + "\" is already a partition";
        } else if (table.hierarchy().ofType() != 0) {
            return "cannot attach a typed table as partition";
        } else if (!table.hierarchy().parents().isEmpty()) {
            return "cannot attach inheritance child as partition";
        }
        return !table.isPartitioned() && !editor.children(table).isEmpty()
                ? "cannot attach inheritance parent as partition"
                : null;
    }

    private Expr keyPart(Relation table, IndexElement element, int number) {
        String column = element.column();
        if (column != null && table.position(column) < 0) {
            throw (Columns.isSystem(column)
                            ? new SqlException(
                                    SqlState.INVALID_OBJECT_DEFINITION,
                                    "cannot use system column \"%s\" in partition key",
                                    column)
                            : new SqlException(
                                    SqlState.UNDEFINED_COLUMN,
                                    "column \"%s\" named in partition key does not exist",
                                    column))
                    .at(element.position());
        }
        Expr part = column != null
                ? table.column(table.position(column)).variable(table.position(column))
                : editor.analyzer.tableExpression(requireNonNull(element.expression()), Clause.PARTITION_KEY, table);
        BitSet used = Trees.freeVariables(part);
        if (Columns.isPseudoType(part.type())) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "partition key column %s has pseudo-type %s",
                    number,
                    editor.types.describe(part.type()));
        } else if (table.livePositions().stream()
                .anyMatch(position -> table.column(position).isGenerated()
                        && (used.get(position) || used.get(Var.STORED_WHOLE_ROW)))) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "cannot use generated column in partition key")
                    .at(element.position());
        } else if (used.get(Var.STORED_ROW_ID) || used.get(Var.STORED_TABLE_OID)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "partition key expressions cannot contain system column references");
        }
        StoredExpressions.requireImmutable(
                editor, part, "functions in partition key expression must be marked IMMUTABLE");
        if (used.isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "cannot use constant expression as partition key");
        }
        return part;
    }
}
