package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.table.Trigger.Event;
import io.ingotdb.catalog.table.Trigger.Timing;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.storage.TableWriter;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A relation as a statement names it. It sends each change to the table that holds the row, between the triggers. A
 * method returns null if a trigger has skipped the row. Rows to update or delete must already be locked.
 */
public final class WriteTarget {
    /** One kind of change in the statement, for its statement-level triggers and its transition tables. */
    private static final class Statement {
        final boolean captures;
        final List<@Nullable Object[]> oldRows = new ArrayList<>();
        final List<@Nullable Object[]> newRows = new ArrayList<>();

        Statement(boolean captures) {
            this.captures = captures;
        }
    }

    public static final Consumer<Written> NO_POLICY = row -> {};

    private final Writes writes;
    private final TableRules rules;
    private final Map<Event, Statement> statements = new EnumMap<>(Event.class);
    private final Map<List<Integer>, ColumnMap> columnMaps = new HashMap<>();

    WriteTarget(Writes writes, TableRules rules) {
        this.writes = writes;
        this.rules = rules;
    }

    /** Announces a kind of change before any row has it, and fires the BEFORE STATEMENT triggers the first time. */
    public void begin(Event event, Set<String> assigned) {
        if (rules.triggers.isEmpty() || statements.containsKey(event)) {
            return;
        }
        Statement statement = new Statement(rules.triggers.wantTransitionRows(event));
        statements.put(event, statement);
        rules.triggers
                .matching(Timing.BEFORE, event, null, null, assigned)
                .forEach(trigger -> writes.session
                        .routines()
                        .fire(new TriggerCall(trigger, rules.table, event, null, null, Map.of())));
        writes.atEnd(() -> {
            statements.remove(event);
            rules.triggers
                    .matching(Timing.AFTER, event, null, null, assigned)
                    .forEach(trigger -> writes.session
                            .routines()
                            .fire(new TriggerCall(
                                    trigger, rules.table, event, null, null, transitionTables(trigger, statement))));
        });
    }

    /** Inserts a row that has the named relation's columns. */
    public @Nullable Written insert(@Nullable Object[] row) {
        Written prepared = prepareInsert(row, NO_POLICY);
        return prepared == null || prepared.table == null ? prepared : completeInsert(prepared);
    }

    /** Finds a new row's table, fires its BEFORE triggers and checks it, first by the policy. For a view, that is all there is to do. */
    public @Nullable Written prepareInsert(@Nullable Object[] given, Consumer<Written> policy) {
        if (rules.table.kind() == Relation.Kind.VIEW) {
            return insteadOf(Event.INSERT, null, given, Set.of());
        }
        TableRules level = rules;
        @Nullable Object[] row = given;
        while (level.partitioning != null) {
            checkPartition(level == rules ? level : null, row);
            Relation partition = level.partitioning.route(row);
            row = columnMap(level.table, partition).apply(row);
            level = writes.rules(partition.oid());
        }
        boolean intercepted = level.triggers.has(Timing.BEFORE, Event.INSERT, true);
        row = intercepted ? level.triggers.intercept(Timing.BEFORE, Event.INSERT, null, row, Set.of()) : row;
        if (row == null) {
            return null;
        } else if (intercepted && level != rules && !level.partitionConstraint.test(row)) {
            if (writes.session.catalog().members(level.table.oid(), Trigger.class).stream()
                    .allMatch(trigger -> trigger.parent() == 0)) {
                checkPartition(level, row);
            }
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "moving row to another partition during a BEFORE FOR EACH ROW trigger is not supported");
        }
        level.rowRules.generate(row);
        Written prepared = new Written(writes.table(level.table.oid()), TableWriter.NEW_ROW, row);
        policy.accept(prepared);
        level.rowRules.check(row);
        checkPartition(level == rules ? level : null, row);
        return prepared;
    }

    public Written completeInsert(Written prepared) {
        return completeInsert(prepared, true);
    }

    private Written completeInsert(Written prepared, boolean captured) {
        StoredTable table = requireNonNull(prepared.table);
        long rowId = table.insert(prepared.row);
        after(table, Event.INSERT, null, prepared.row, Set.of());
        if (captured) {
            capture(Event.INSERT, table, null, prepared.row);
        }
        return new Written(table, rowId, prepared.row);
    }

    /** Both rows have the stored table's columns. One that leaves its partition moves to the right one. */
    public @Nullable Written update(
            StoredTable table,
            long rowId,
            @Nullable Object[] oldRow,
            @Nullable Object[] newRow,
            Set<String> assigned,
            Consumer<Written> policy) {
        @Nullable Object[] row = intercept(table, Event.UPDATE, rowId, oldRow, newRow, assigned);
        if (row == null) {
            return null;
        }
        table.rules.rowRules.generate(row);
        if (table.rules != rules && !table.rules.partitionConstraint.test(row)) {
            return move(table, rowId, oldRow, row, policy);
        }
        checkPartition(table.rules == rules ? rules : null, row);
        Written updated = new Written(table, rowId, row);
        policy.accept(updated);
        table.rules.rowRules.check(row);
        table.update(rowId, oldRow, row);
        after(table, Event.UPDATE, oldRow, row, assigned);
        capture(Event.UPDATE, table, oldRow, row);
        return updated;
    }

    public @Nullable Written delete(StoredTable table, long rowId, @Nullable Object[] row) {
        if (intercept(table, Event.DELETE, rowId, row, null, Set.of()) == null) {
            return null;
        }
        table.delete(rowId, row);
        table.tellReferrers(row, null);
        after(table, Event.DELETE, row, null, Set.of());
        capture(Event.DELETE, table, row, null);
        return new Written(table, rowId, row);
    }

    /** Has a view's triggers make a change. */
    public @Nullable Written insteadOf(
            Event event,
            @Nullable Object @Nullable [] oldRow,
            @Nullable Object @Nullable [] newRow,
            Set<String> assigned) {
        @Nullable Object[] row = rules.triggers.intercept(Timing.INSTEAD_OF, event, oldRow, newRow, assigned);
        return row == null ? null : new Written(null, TableWriter.NEW_ROW, row);
    }

    /** A written row with the named relation's columns. */
    public @Nullable Object[] asNamed(@Nullable StoredTable table, @Nullable Object[] row) {
        if (table == null) {
            return row;
        }
        return table.rules == rules
                ? table.widened(row)
                : columnMap(table.relation(), rules.table).apply(row);
    }

    /** Where a stored table has each of the named relation's columns. */
    public ColumnMap columnsIn(StoredTable table) {
        return columnMap(table.relation(), rules.table);
    }

    public SqlException failingRow(SqlException error, Written written) {
        return Violations.failingRow(error, writes.session, rules.table, asNamed(written.table, written.row));
    }

    private @Nullable Written move(
            StoredTable from,
            long rowId,
            @Nullable Object[] oldRow,
            @Nullable Object[] newRow,
            Consumer<Written> policy) {
        if (intercept(from, Event.DELETE, rowId, oldRow, null, Set.of()) == null) {
            return null;
        }
        from.moveOut(rowId, oldRow);
        after(from, Event.DELETE, oldRow, null, Set.of());
        Written prepared = prepareInsert(asNamed(from, newRow), policy);
        capture(Event.UPDATE, from, oldRow, null);
        if (prepared == null) {
            from.tellReferrers(oldRow, null);
            return null;
        }
        Written moved = completeInsert(prepared, false);
        StoredTable to = requireNonNull(moved.table);
        checkNoReferenceBetween(from);
        from.tellReferrersOfMove(
                oldRow, columnMap(to.relation(), from.relation()).apply(moved.row));
        capture(Event.UPDATE, to, null, moved.row);
        return moved;
    }

    /** A row cannot leave a partition if a foreign key names a level between that and the named relation. */
    private void checkNoReferenceBetween(StoredTable partition) {
        for (Relation level = parentOf(partition.relation());
                level.oid() != rules.table.oid();
                level = parentOf(level)) {
            for (ForeignKey key : partition.rules.referrers()) {
                if (key.refersTo(level)) {
                    throw new SqlException(
                                    SqlState.FEATURE_NOT_SUPPORTED,
                                    "cannot move tuple across partitions when a non-root ancestor of the source partition is directly referenced in a foreign key")
                            .detail(
                                    "A foreign key points to ancestor \"%s\" but not the root ancestor \"%s\".",
                                    level.name(), rules.table.name())
                            .hint("Consider defining the foreign key on table \"%s\".", rules.table.name());
                }
            }
        }
    }

    private Relation parentOf(Relation partition) {
        return writes.session.catalog().relation(partition.hierarchy().parents().get(0));
    }

    private static @Nullable Object @Nullable [] intercept(
            StoredTable table,
            Event event,
            long rowId,
            @Nullable Object[] oldRow,
            @Nullable Object @Nullable [] newRow,
            Set<String> assigned) {
        if (!table.rules.triggers.has(Timing.BEFORE, event, true)) {
            return newRow == null ? oldRow : newRow;
        }
        @Nullable
        Object[] row = table.rules.triggers.intercept(Timing.BEFORE, event, table.widened(oldRow), newRow, assigned);
        if (row != null && !table.isNewest(rowId, oldRow)) {
            throw changedByTrigger(event);
        }
        return row;
    }

    static SqlException changedByTrigger(Event event) {
        return new SqlException(
                        SqlState.TRIGGERED_DATA_CHANGE_VIOLATION,
                        "tuple to be %s was already modified by an operation triggered by the current command",
                        event == Event.DELETE ? "deleted" : "updated")
                .hint(
                        "Consider using an AFTER trigger instead of a BEFORE trigger to propagate changes to other rows.");
    }

    private void after(
            StoredTable table,
            Event event,
            @Nullable Object @Nullable [] stored,
            @Nullable Object @Nullable [] newRow,
            Set<String> assigned) {
        if (!table.rules.triggers.has(Timing.AFTER, event, true)) {
            return;
        }
        @Nullable Object[] oldRow = stored == null ? null : table.widened(stored);
        for (Trigger trigger : table.rules.triggers.matching(Timing.AFTER, event, oldRow, newRow, assigned)) {
            TriggerCall call = new TriggerCall(
                    trigger, table.relation(), event, oldRow, newRow, transitionTables(trigger, statements.get(event)));
            writes.later(
                    trigger.oid(),
                    Objects.requireNonNullElse(trigger.deferral(), Constraint.Timing.NOT_DEFERRABLE),
                    table.relation().oid(),
                    then -> then.session.routines().fire(call));
        }
    }

    private void capture(
            Event event,
            StoredTable table,
            @Nullable Object @Nullable [] oldRow,
            @Nullable Object @Nullable [] newRow) {
        Statement statement = statements.isEmpty() ? null : statements.get(event);
        if (statement != null && statement.captures && oldRow != null) {
            statement.oldRows.add(asNamed(table, oldRow));
        }
        if (statement != null && statement.captures && newRow != null) {
            statement.newRows.add(asNamed(table, newRow));
        }
    }

    private static Map<String, List<@Nullable Object[]>> transitionTables(
            Trigger trigger, @Nullable Statement statement) {
        Map<String, List<@Nullable Object[]>> tables = new HashMap<>();
        if (statement != null && trigger.oldTable() != null) {
            tables.put(trigger.oldTable(), statement.oldRows);
        }
        if (statement != null && trigger.newTable() != null) {
            tables.put(trigger.newTable(), statement.newRows);
        }
        return tables;
    }

    /** A row that was routed to a partition needs no check. */
    private void checkPartition(@Nullable TableRules table, @Nullable Object[] row) {
        if (table != null && !table.partitionConstraint.test(row)) {
            throw Violations.failingRow(
                    new SqlException(
                            SqlState.CHECK_VIOLATION,
                            "new row for relation \"%s\" violates partition constraint",
                            table.table.name()),
                    writes.session,
                    table.table,
                    row);
        }
    }

    private ColumnMap columnMap(Relation from, Relation to) {
        return columnMaps.computeIfAbsent(List.of(from.oid(), to.oid()), pair -> new ColumnMap(from, to));
    }
}
