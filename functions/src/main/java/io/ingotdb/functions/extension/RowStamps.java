package io.ingotdb.functions.extension;

import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the triggers that fill in a column have in common. */
final class RowStamps {
    private RowStamps() {}

    /** The new row, with the column that the trigger's argument names set to a value for its type. */
    static @Nullable Object[] stamped(
            Call call, @Nullable TriggerCall firing, List<SqlType> types, Function<SqlType, Object> value) {
        if (firing == null
                || firing.newRow == null
                || firing.trigger.timing() != Trigger.Timing.BEFORE
                || firing.trigger.arguments().size() != 1) {
            throw new SqlException(
                    SqlState.TRIGGER_PROTOCOL_VIOLATED,
                    "%s: must be fired before each new row, with one argument",
                    call.name());
        }
        String column = firing.trigger.arguments().get(0);
        int position = firing.table.position(column);
        if (position < 0) {
            throw new SqlException(
                    SqlState.TRIGGERED_ACTION_EXCEPTION, "\"%s\" has no attribute \"%s\"", firing.table.name(), column);
        }
        SqlType type = firing.table.column(position).type();
        if (!types.contains(type)) {
            throw new SqlException(
                    SqlState.TRIGGERED_ACTION_EXCEPTION,
                    "attribute \"%s\" of \"%s\" must be type %s",
                    column,
                    firing.table.name(),
                    String.join(" or ", Lists.map(types, each -> each.name().toUpperCase(Locale.ROOT))));
        }

        @Nullable Object[] row = firing.newRow.clone();
        row[position] = value.apply(type);
        return row;
    }
}
