package io.ingotdb.engine.plan;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.settings.SettingValues;
import java.util.function.Supplier;

/** A session that can tell what a piece of work asks of it. */
public interface PlanningSession extends ExecutionContext {
    /** Runs work, and notes in the premises all that it learns from the session. */
    <T> T noting(Premises premises, Supplier<T> work);

    /** The server's cache. */
    PlanCache plans();

    SettingValues values();
}
