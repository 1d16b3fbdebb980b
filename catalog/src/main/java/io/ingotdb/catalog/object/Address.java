package io.ingotdb.catalog.object;

import org.jspecify.annotations.Nullable;

/** An object, one of its columns, or that column's default. A type is addressed by the type's own oid. */
public record Address(int oid, int column, boolean isDefault) {
    /** The column of an address that is a whole object. */
    public static final int WHOLE = -1;

    public static Address of(int oid) {
        return new Address(oid, WHOLE, false);
    }

    public static Address of(int relation, int column) {
        return new Address(relation, column, false);
    }

    public boolean isWhole() {
        return column == WHOLE;
    }

    /** Whether the other is this, or a part of it. */
    public boolean contains(Address other) {
        return oid == other.oid && (isWhole() || (column == other.column && (!isDefault || other.isDefault)));
    }

    /** Written out because the start needs it, and the first generated one in a JVM takes tens of milliseconds to link. */
    @Override
    public int hashCode() {
        return 31 * (31 * oid + column) + (isDefault ? 1 : 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address that && oid == that.oid && column == that.column && isDefault == that.isDefault;
    }
}
