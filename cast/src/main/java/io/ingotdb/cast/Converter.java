package io.ingotdb.cast;

import io.ingotdb.types.Environment;
import org.jspecify.annotations.Nullable;

/** The run-time half of a conversion. Bad input is answered with a {@link Rejection} rather than an exception. */
@FunctionalInterface
public interface Converter {
    /** For types that share their values' representation. */
    Converter IDENTITY = (value, modifier, environment) -> value;

    /**
     * Converts a value.
     *
     * @param modifier the target's type modifier, for the few conversions that depend on it, such as integer to
     *     {@code bit(n)}. Applying it is a later step.
     * @return the new value, a {@link Rejection}, or null for SQL NULL
     */
    @Nullable
    Object convert(Object value, int modifier, Environment environment);

    /** What becomes of NULL. */
    default @Nullable Object convertNull(Environment environment) {
        return null;
    }
}
