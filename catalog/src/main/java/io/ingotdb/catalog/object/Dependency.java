package io.ingotdb.catalog.object;

import org.jspecify.annotations.Nullable;

/** Says that one thing cannot exist without another. */
public record Dependency(Address dependent, Address referenced, Kind kind) {
    /** What DROP does about it. */
    public enum Kind {
        /** The dependent goes only with CASCADE. */
        NORMAL,
        /** The dependent goes silently, and can also be dropped alone. */
        AUTOMATIC,
        /** The two are one thing, which is dropped by the name of the referenced. */
        INTERNAL,
        /** As INTERNAL, for a member of an extension. */
        EXTENSION,
        /** The dependent is a partition's copy. It goes with the original or with its table, and never alone. */
        PARTITION
    }

    /** Written out for the same reason as {@link Address#hashCode}. */
    @Override
    public int hashCode() {
        return 31 * dependent.hashCode() + referenced.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dependency that
                && dependent.equals(that.dependent)
                && referenced.equals(that.referenced)
                && kind == that.kind;
    }
}
