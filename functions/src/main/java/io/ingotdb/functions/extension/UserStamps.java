package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code insert_username}: a trigger that records who wrote a row. */
@PartOf("insert_username")
final class UserStamps {
    private UserStamps() {}

    static Bundle bundle() {
        return new Bundle("insert_username", "1.0", "functions for tracking who changed a table").forSuperusers();
    }

    @Builtin(value = "insert_username() -> trigger", isVolatile = true)
    static @Nullable Object[] stamp(Call call, @Nullable TriggerCall firing) {
        return RowStamps.stamped(
                call,
                firing,
                List.of(Types.TEXT),
                type -> call.session().run("SELECT current_user", true).only());
    }
}
