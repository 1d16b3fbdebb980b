package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.write.ColumnMap;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One action of a statement that changes rows: when it applies, and the values that it gives to columns. */
final class RowAction {
    final Modification.Match match;
    final Command command;
    final Set<String> assigned = new HashSet<>();

    private final @Nullable Evaluator condition;
    private final int[] positions;
    private final Evaluator[] values;

    RowAction(PlanCompiler compiler, Relation relation, Modification.Action action) {
        match = action.match();
        command = action.command();
        condition = compiler.expressions.compileOptional(action.condition());
        positions = action.values().stream()
                .mapToInt(Modification.ColumnValue::position)
                .toArray();
        values = compiler.expressions.compileAll(Lists.map(action.values(), value -> requireNonNull(value.value())));
        for (int position : command == Command.UPDATE ? positions : new int[0]) {
            assigned.add(relation.column(position).name());
        }
    }

    Trigger.Event event() {
        if (command == Command.INSERT) {
            return Trigger.Event.INSERT;
        }
        return command == Command.UPDATE ? Trigger.Event.UPDATE : Trigger.Event.DELETE;
    }

    boolean applies(Frame frame) {
        return condition == null || condition.holds(frame);
    }

    /** An INSERT has a value for every column. */
    @Nullable
    Object[] newRow(Frame frame) {
        return Evaluator.evaluateAll(values, frame);
    }

    /** A copy of a row with the action's values, at the positions that the map gives for them if there is one. */
    @Nullable
    Object[] changed(Frame frame, @Nullable Object[] row, int width, @Nullable ColumnMap columns) {
        @Nullable Object[] changed = Arrays.copyOf(row, width);
        for (int i = 0; i < positions.length; i++) {
            changed[columns == null ? positions[i] : columns.source(positions[i])] = values[i].evaluate(frame);
        }
        return changed;
    }
}
