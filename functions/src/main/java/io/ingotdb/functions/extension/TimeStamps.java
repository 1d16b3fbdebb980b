package io.ingotdb.functions.extension;

import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code moddatetime}: a trigger that records when a row was updated. */
@PartOf("moddatetime")
final class TimeStamps {
    private TimeStamps() {}

    static Bundle bundle() {
        return new Bundle("moddatetime", "1.0", "functions for tracking last modification time").forSuperusers();
    }

    @Builtin(value = "moddatetime() -> trigger", isVolatile = true)
    static @Nullable Object[] stamp(Call call, @Nullable TriggerCall firing) {
        if (firing != null && firing.event != Trigger.Event.UPDATE) {
            throw new SqlException(
                    SqlState.TRIGGER_PROTOCOL_VIOLATED, "moddatetime: cannot process %s events", firing.event);
        }
        return RowStamps.stamped(
                call, firing, List.of(Types.TIMESTAMP, Types.TIMESTAMPTZ), type -> type.parse("now", call.session()));
    }
}
