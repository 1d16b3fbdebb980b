package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.resolve.Parameters;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How routines and commands run statements inside the one that the client sent. */
public interface NestedSql {
    /** The parameters are asked for each time the statement is analysed. */
    NestedStatement prepare(Statement statement, String source, Supplier<Parameters> parameters);

    NestedStatement prepare(ResolvedStatement statement);

    /** Runs the body of a routine, or of DO if there is none, under its settings and within the limit on depth. */
    <T extends @Nullable Object> T enter(@Nullable Routine routine, Supplier<T> body);

    /** Runs work in which no procedure may end the transaction. */
    <T extends @Nullable Object> T atomically(Supplier<T> work);

    /** Whether only CALL and DO lead here, from outside any transaction block. */
    boolean mayEndTransaction();

    /** COMMIT or ROLLBACK in a procedure, which goes on in a new transaction. */
    void endTransaction(boolean commit, boolean chain);

    boolean hasCursor(String name);

    /** Reads the rest of a cursor's rows, so that it outlives COMMIT and ROLLBACK. */
    void holdCursor(String name);

    /** How many triggers are running, one inside another. */
    int triggerDepth();

    /** Runs a query or data change with a snapshot of its own, and returns its row count. */
    long execute(ResolvedStatement statement, Consumer<@Nullable Object[]> rows);

    /** Runs the work, and undoes all that it did if it throws. */
    <T extends @Nullable Object> T inSubtransaction(Supplier<T> work);
}
