package io.ingotdb.types.string;

import io.ingotdb.types.Environment;
import io.ingotdb.types.FixedArray;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** {@code name}: text that is silently cut to the length of an identifier. */
public final class NameType extends TextType implements FixedArray {
    public static final int MAX_BYTES = 63;

    private final SqlType character;

    public NameType(TypeHeader header, SqlType character) {
        super(header);
        this.character = character;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(String.class, TypeTraits.Subscripts.FIXED_ARRAY, TypeTraits.Hashing.TEXT);
    }

    @Override
    public Object read(String text, Environment environment) {
        return Utf8.truncate(text, MAX_BYTES);
    }

    @Override
    public SqlType partType() {
        return character;
    }

    /** The bytes, and then zeros up to the type's length. */
    @Override
    public Object[] parts(Object value) {
        byte[] bytes = Arrays.copyOf(((String) value).getBytes(StandardCharsets.UTF_8), length());
        Object[] parts = new Object[bytes.length];
        Arrays.setAll(parts, i -> Byte.toUnsignedInt(bytes[i]));
        return parts;
    }

    @Override
    public Object ofParts(Object[] parts) {
        throw SqlException.unsupported("assigning to a part of a name");
    }
}
