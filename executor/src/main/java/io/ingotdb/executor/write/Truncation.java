package io.ingotdb.executor.write;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.executor.runtime.ExecutionContext;
import java.util.List;
import java.util.Set;

/** The triggers of TRUNCATE. */
public final class Truncation {
    private Truncation() {}

    /** Empties the tables by running the work, after their BEFORE triggers and before their AFTER triggers. */
    public static void fire(List<Relation> tables, ExecutionContext session, Runnable work) {
        Writes writes = new Writes(session);
        tables.forEach(table -> writes.target(table.oid()).begin(Trigger.Event.TRUNCATE, Set.of()));
        work.run();
        writes.finish();
    }
}
