package io.ingotdb.routines.plpgsql;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A compiled statement. */
@FunctionalInterface
interface Action {
    /** Returns null to go on with the next statement. */
    @Nullable
    Jump run(Activation frame);

    /** A departure from the order of statements. EXIT and CONTINUE without a label are for the innermost loop. */
    record Jump(Kind kind, @Nullable String label) {
        static final Jump RETURN = new Jump(Kind.RETURN, null);

        enum Kind {
            EXIT,
            CONTINUE,
            RETURN
        }
    }

    /** A statement that always goes on with the next. */
    static Action simple(Consumer<Activation> work) {
        return frame -> {
            work.accept(frame);
            return null;
        };
    }
}
