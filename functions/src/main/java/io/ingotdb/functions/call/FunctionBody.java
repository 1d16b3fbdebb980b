package io.ingotdb.functions.call;

import org.jspecify.annotations.Nullable;

/**
 * The code of a function. A set-returning one returns an {@link java.util.Iterator}, and one with several output
 * parameters gives an {@code Object[]} for each row. The forms with a fixed arity save an array on the hot path.
 */
public abstract class FunctionBody {
    private static final Object[] NO_ARGUMENTS = {};

    /** For subclasses. */
    protected FunctionBody() {}

    /** The caller does not use the array again. */
    public abstract @Nullable Object call(Call call, @Nullable Object[] arguments);

    public @Nullable Object call0(Call call) {
        return call(call, NO_ARGUMENTS);
    }

    public @Nullable Object call1(Call call, @Nullable Object first) {
        return call(call, new Object[] {first});
    }

    public @Nullable Object call2(Call call, @Nullable Object first, @Nullable Object second) {
        return call(call, new Object[] {first, second});
    }
}
