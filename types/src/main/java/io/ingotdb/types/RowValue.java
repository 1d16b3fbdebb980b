package io.ingotdb.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value of a composite type or an anonymous record. It carries its fields, so that it compares and prints alone. */
public final class RowValue {
    private final SqlType type;
    private final List<Field> fields;
    private final @Nullable Object[] values;

    /** Takes ownership of the array. */
    public RowValue(SqlType type, List<Field> fields, @Nullable Object[] values) {
        this.type = type;
        this.fields = fields;
        this.values = values;
    }

    public SqlType type() {
        return type;
    }

    public List<Field> fields() {
        return fields;
    }

    /** The stored values, which must not be changed. */
    public @Nullable Object[] values() {
        return values;
    }

    public int size() {
        return values.length;
    }

    /** An attribute that was added to the type after this value was made is null. */
    public @Nullable Object get(int index) {
        return index < values.length ? values[index] : null;
    }
}
