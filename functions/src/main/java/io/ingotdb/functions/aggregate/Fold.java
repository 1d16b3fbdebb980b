package io.ingotdb.functions.aggregate;

import io.ingotdb.functions.call.Accumulator;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Combines the values that are not NULL, two at a time. */
public final class Fold<T> implements Accumulator {
    private final Class<T> kind;
    private final BinaryOperator<T> combine;
    private @Nullable T state;

    public Fold(Class<T> kind, BinaryOperator<T> combine) {
        this.kind = kind;
        this.combine = combine;
    }

    @Override
    public void add(@Nullable Object[] arguments) {
        Object value = arguments[0];
        if (value != null) {
            state = state == null ? kind.cast(value) : combine.apply(state, kind.cast(value));
        }
    }

    @Override
    public @Nullable Object result(@Nullable Object[] directArguments) {
        return state;
    }
}
