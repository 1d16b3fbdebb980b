package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Routine;
import io.ingotdb.functions.call.FunctionBody;
import io.ingotdb.functions.call.TriggerCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan calls code that is written in SQL or PL/pgSQL: as a function, or as a trigger. */
public interface UserRoutines {
    /** The code of a routine. Fails unless the current role may execute it. */
    FunctionBody bodyOf(Routine routine);

    /** Calls a trigger's function, and returns the row that it returns. */
    @Nullable
    Object @Nullable [] fire(TriggerCall call);

    /** The rows of a transition table of the trigger that is running. */
    List<@Nullable Object[]> transitionRows(String name);
}
