package io.ingotdb.types.builtin;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.List;

/** A map. A value is an {@link ArrayValue} of {@link #entry} rows, and clients see a {@code record[]}. */
public final class MapType extends SqlType {
    public static final int OID = 9022;

    private final StructType entry;
    private final ArrayType entries;

    public MapType(SqlType key, SqlType value) {
        super(TypeHeader.of(OID, OID + 1, "map", "map_", TypeCategory.USER, TypeHeader.VARIABLE)
                .spelled("map(" + key + ", " + value + ")"));
        this.entry = new StructType(List.of(new Field("key", key), new Field("value", value)));
        this.entries = requireNonNull(entry.array());
    }

    public SqlType key() {
        return entry.fields().get(0).type();
    }

    public SqlType value() {
        return entry.fields().get(1).type();
    }

    public StructType entry() {
        return entry;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(ArrayValue.class, TypeTraits.Subscripts.MAP_KEY, TypeTraits.Hashing.NONE);
    }

    @Override
    public SqlType wireType() {
        return entries.wireType();
    }

    @Override
    protected boolean hasStructureOf(SqlType other) {
        return other instanceof MapType map && entry.equals(map.entry);
    }

    @Override
    public Object read(String text, Environment environment) {
        return entries.read(text, environment);
    }

    @Override
    public String format(Object value, Environment environment) {
        return entries.format(value, environment);
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        entries.writeBinary(value, sink, environment);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return entries.readBinary(buffer, environment);
    }

    @Override
    public int compare(Object left, Object right) {
        return entries.compare(left, right);
    }

    @Override
    public int hash(Object value) {
        return entries.hash(value);
    }
}
