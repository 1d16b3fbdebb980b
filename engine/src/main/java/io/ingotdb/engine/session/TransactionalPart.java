package io.ingotdb.engine.session;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A part of a session's state that follows its transactions. It is registered once, with {@link Transactions}. */
interface TransactionalPart {
    /** Returns what puts it back as it is now, any number of times. Called when a transaction or a savepoint begins. */
    Runnable mark();

    /** Does its share of a commit, before or after the rest of it. If that throws, the first mark is run. */
    void commit(Runnable rest);

    /** Fails if it holds something that a prepared transaction could not take with it. */
    default void checkPreparable() {}

    static SqlException notPreparable(String what) {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot PREPARE a transaction that has %s", what);
    }

    /** For a part whose class knows nothing of sessions. */
    static <M> TransactionalPart of(Supplier<M> marking, Consumer<M> rollingBack, Consumer<Runnable> committing) {
        return new TransactionalPart() {
            @Override
            public Runnable mark() {
                M mark = marking.get();
                return () -> rollingBack.accept(mark);
            }

            @Override
            public void commit(Runnable rest) {
                committing.accept(rest);
            }
        };
    }
}
