package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** NEW, OLD and the TG_ variables of a trigger function. */
final class TriggerVariables {
    private record Entry(Variable variable, BiFunction<TriggerCall, ExecutionContext, @Nullable Object> value) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Body body;

    TriggerVariables(Body body, SqlType rowType) {
        this.body = body;
        add("new", rowType, (call, session) -> row(call, call.newRow, call.trigger.timing() == Trigger.Timing.BEFORE));
        add("old", rowType, (call, session) -> row(call, call.oldRow, false));
        add("tg_name", Types.NAME, (call, session) -> call.trigger.name());
        add(
                "tg_when",
                Types.TEXT,
                (call, session) -> call.trigger.timing().name().replace('_', ' '));
        add("tg_level", Types.TEXT, (call, session) -> call.trigger.forEachRow() ? "ROW" : "STATEMENT");
        add("tg_op", Types.TEXT, (call, session) -> call.event.name());
        add("tg_relid", Types.OID, (call, session) -> call.table.oid());
        add("tg_relname", Types.NAME, (call, session) -> call.table.name());
        add("tg_table_name", Types.NAME, (call, session) -> call.table.name());
        add(
                "tg_table_schema",
                Types.NAME,
                (call, session) -> session.catalog()
                        .get(call.table.header().parent(), Schema.class)
                        .name());
        add("tg_nargs", Types.INT4, (call, session) -> call.trigger.arguments().size());
        add(
                "tg_argv",
                requireNonNull(Types.TEXT.array()),
                (call, session) -> countedFromZero(call.trigger.arguments()));
    }

    Namespace declareIn(Namespace outer) {
        Namespace names = outer;
        for (Entry entry : entries) {
            names = names.with(entry.variable().name(), entry.variable());
        }
        return names;
    }

    void fill(Activation frame, TriggerCall call) {
        for (Entry entry : entries) {
            frame.values[entry.variable().slot()] = entry.value().apply(call, frame.session);
        }
    }

    private void add(String name, SqlType type, BiFunction<TriggerCall, ExecutionContext, @Nullable Object> value) {
        entries.add(new Entry(body.newVariable(name, type), value));
    }

    /** A virtual generated column is NULL in a trigger, and so is a stored one that is yet to be computed. */
    private static @Nullable RowValue row(TriggerCall call, @Nullable Object @Nullable [] values, boolean pending) {
        if (values == null) {
            return null;
        }
        @Nullable Object[] shown = values;
        for (int position = 0; position < values.length; position++) {
            Column column = call.table.column(position);
            boolean hidden = pending ? column.isGenerated() : column.generation() == Column.Generation.VIRTUAL;
            if (hidden && shown[position] != null) {
                shown = shown.clone();
                shown[position] = null;
            }
        }
        return new RowValue(call.table.rowType(), call.table.fields(), shown);
    }

    private static @Nullable ArrayValue countedFromZero(List<String> arguments) {
        return arguments.isEmpty()
                ? null
                : new ArrayValue(arguments.toArray(), new int[] {arguments.size()}, new int[] {0});
    }
}
