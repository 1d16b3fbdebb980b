package io.ingotdb.functions.call;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One firing of a trigger. The rows are as wide as the table; a statement-level trigger has neither. */
public final class TriggerCall {
    public final Trigger trigger;
    public final Relation table;
    public final Trigger.Event event;
    public final @Nullable Object @Nullable [] oldRow;
    public final @Nullable Object @Nullable [] newRow;

    /** The rows of the trigger's transition tables, by the names that it gives them. */
    public final Map<String, List<@Nullable Object[]>> transitionTables;

    public TriggerCall(
            Trigger trigger,
            Relation table,
            Trigger.Event event,
            @Nullable Object @Nullable [] oldRow,
            @Nullable Object @Nullable [] newRow,
            Map<String, List<@Nullable Object[]>> transitionTables) {
        this.trigger = trigger;
        this.table = table;
        this.event = event;
        this.oldRow = oldRow;
        this.newRow = newRow;
        this.transitionTables = transitionTables;
    }
}
