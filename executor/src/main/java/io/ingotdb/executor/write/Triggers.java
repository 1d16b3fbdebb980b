package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.table.Trigger.Event;
import io.ingotdb.catalog.table.Trigger.Timing;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.RowValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The triggers of one relation that are enabled in this session, in the order of their names. */
final class Triggers {
    private record Entry(Trigger trigger, @Nullable RowExpression condition) {}

    private final ExecutionContext session;
    private final Relation table;
    private final List<Entry> entries = new ArrayList<>(0);

    Triggers(ExecutionContext session, Relation table) {
        this.session = session;
        this.table = table;
        for (Trigger trigger : session.catalog().members(table.oid(), Trigger.class)) {
            entries.add(new Entry(
                    trigger, trigger.condition() == null ? null : RowExpression.compile(trigger.condition(), session)));
        }
        entries.sort(Comparator.comparing(entry -> entry.trigger.name()));
    }

    /** Whether the session applies changes made elsewhere, so that ordinary triggers and foreign keys stay out of it. */
    static boolean isReplica(ExecutionContext session) {
        return session.setting("session_replication_role").equals("replica");
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    boolean has(Timing timing, Event event, boolean forEachRow) {
        for (int i = 0; i < entries.size(); i++) {
            if (isFor(entries.get(i).trigger, timing, event, forEachRow)) {
                return true;
            }
        }
        return false;
    }

    boolean wantTransitionRows(Event event) {
        return entries.stream()
                .map(Entry::trigger)
                .anyMatch(trigger ->
                        trigger.events().contains(event) && (trigger.oldTable() != null || trigger.newTable() != null));
    }

    /** Fires the BEFORE or INSTEAD OF row triggers. Returns the row to go on with, or null if one of them skips it. */
    @Nullable
    Object @Nullable [] intercept(
            Timing timing,
            Event event,
            @Nullable Object @Nullable [] oldRow,
            @Nullable Object @Nullable [] newRow,
            Set<String> assigned) {
        @Nullable Object[] current = newRow;
        for (Entry entry : entries) {
            if (isFor(entry.trigger, timing, event, true) && applies(entry, event, oldRow, current, assigned)) {
                @Nullable
                Object[] returned = session.routines()
                        .fire(new TriggerCall(entry.trigger, table, event, oldRow, current, Map.of()));
                if (returned == null) {
                    return null;
                }
                current = event == Event.DELETE
                        ? null
                        : Arrays.copyOf(returned, table.columns().size());
            }
        }
        return event == Event.DELETE ? oldRow : current;
    }

    /** The triggers that an event sets off. A statement has no rows. */
    List<Trigger> matching(
            Timing timing,
            Event event,
            @Nullable Object @Nullable [] oldRow,
            @Nullable Object @Nullable [] newRow,
            Set<String> assigned) {
        boolean forEachRow = oldRow != null || newRow != null;
        return entries.stream()
                .filter(entry -> isFor(entry.trigger, timing, event, forEachRow)
                        && applies(entry, event, oldRow, newRow, assigned))
                .map(Entry::trigger)
                .toList();
    }

    private static boolean isFor(Trigger trigger, Timing timing, Event event, boolean forEachRow) {
        return trigger.timing() == timing
                && trigger.forEachRow() == forEachRow
                && trigger.events().contains(event);
    }

    private boolean applies(
            Entry entry,
            Event event,
            @Nullable Object @Nullable [] oldRow,
            @Nullable Object @Nullable [] newRow,
            Set<String> assigned) {
        Trigger trigger = entry.trigger;
        boolean enabled = switch (trigger.firing()) {
            case ALWAYS -> true;
            case DISABLED -> false;
            case ORIGIN -> !isReplica(session);
            case REPLICA -> isReplica(session);
        };
        if (!enabled
                || (event == Event.UPDATE
                        && !trigger.updatedColumns().isEmpty()
                        && trigger.updatedColumns().stream().noneMatch(position -> isAssigned(position, assigned)))) {
            return false;
        }
        return entry.condition == null
                || Boolean.TRUE.equals(
                        entry.condition.evaluateWith(session, new Object[] {value(oldRow), value(newRow)}));
    }

    /** A generated column counts as assigned when a column that it is computed from is. */
    private boolean isAssigned(int position, Set<String> assigned) {
        Column column = table.column(position);
        return assigned.contains(column.name())
                || (column.isGenerated()
                        && Trees.freeVariables(requireNonNull(column.expression())).stream()
                                .anyMatch(source -> source < table.columns().size()
                                        && assigned.contains(
                                                table.column(source).name())));
    }

    private @Nullable RowValue value(@Nullable Object @Nullable [] row) {
        return row == null ? null : new RowValue(table.rowType(), table.fields(), row);
    }
}
