package io.ingotdb.types;

/** A row of {@code pg_enum}. */
public record EnumLabel(int oid, String label, double order) {
    public EnumValue value() {
        return new EnumValue(oid, order);
    }
}
