package io.ingotdb.catalog.object;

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
}
