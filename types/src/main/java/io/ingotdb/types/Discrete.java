package io.ingotdb.types;

import org.jspecify.annotations.Nullable;

/** A type in which each value has a next one, so that its ranges have a canonical form. */
public interface Discrete {
    /** Returns the next value, a {@link Rejection} after the last, or null for an infinity. */
    @Nullable
    Object successor(Object value);
}
