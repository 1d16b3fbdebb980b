package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** {@code lo}: a type for references to large objects, and a trigger that removes an object with its reference. */
@PartOf("lo")
final class LargeObjectColumns {
    private LargeObjectColumns() {}

    static Bundle bundle() {
        return new Bundle("lo", "1.2", "Large Object maintenance")
                .derivedType("lo", "CREATE DOMAIN %1$s AS pg_catalog.oid");
    }

    @Builtin("lo_oid(lo) -> oid")
    static Object oid(Object reference) {
        return reference;
    }

    @Builtin(value = "lo_manage() -> trigger", isVolatile = true)
    static @Nullable Object @Nullable [] manage(Call call, @Nullable TriggerCall firing) {
        if (firing == null
                || !firing.trigger.forEachRow()
                || firing.trigger.arguments().isEmpty()) {
            throw new SqlException(
                    SqlState.TRIGGER_PROTOCOL_VIOLATED,
                    "lo_manage: must be fired for each row, with the name of a column");
        }
        int position = firing.table.requirePosition(firing.trigger.arguments().get(0));
        Object after = firing.newRow == null ? null : firing.newRow[position];
        if (firing.oldRow != null && firing.oldRow[position] instanceof Integer before && !before.equals(after)) {
            call.session().run("SELECT pg_catalog.lo_unlink(" + Integer.toUnsignedString(before) + ")", false);
        }
        return firing.newRow == null ? firing.oldRow : firing.newRow;
    }
}
