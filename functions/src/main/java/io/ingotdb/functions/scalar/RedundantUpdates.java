package io.ingotdb.functions.scalar;

import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import org.jspecify.annotations.Nullable;

/** The trigger function that skips an update which would change nothing. */
final class RedundantUpdates {
    private RedundantUpdates() {}
    /** Compares text forms, which tell apart such equal values as 1.0 and 1.00. */
    @Builtin(value = "suppress_redundant_updates_trigger() -> trigger", isVolatile = true)
    static @Nullable Object @Nullable [] suppress(Call call, @Nullable TriggerCall firing) {
        if (firing == null
                || firing.oldRow == null
                || firing.newRow == null
                || firing.trigger.timing() != Trigger.Timing.BEFORE) {
            throw new SqlException(
                    SqlState.TRIGGER_PROTOCOL_VIOLATED,
                    "suppress_redundant_updates_trigger: must be called %s",
                    firing == null ? "as trigger" : "before the update of each row");
        }
        for (int position : firing.table.livePositions()) {
            SqlType type = firing.table.column(position).type();
            Object before = firing.oldRow[position];
            Object after = firing.newRow[position];
            boolean same = before == null || after == null
                    ? before == null && after == null
                    : type.format(before, call.session()).equals(type.format(after, call.session()));
            if (!same) {
                return firing.newRow;
            }
        }
        return null;
    }
}
