package io.ingotdb.types;

import org.jspecify.annotations.Nullable;

/** Translates between the OIDs and names of schema objects, for {@code regclass} and its like. */
public interface ObjectNames {
    /** Finds the object that a reg* type names. Returns an Integer, or a {@link Rejection}. */
    Object oid(SqlType type, String name);

    /** The name, quoted and qualified as needed, or null if there is no such object. */
    @Nullable
    String name(SqlType type, int oid);
}
