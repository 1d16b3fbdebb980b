package io.ingotdb.types.scalar;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code boolean}. Values are Booleans. */
public final class BooleanType extends SqlType {
    public BooleanType(TypeHeader header) {
        super(header);
    }

    /** Reads any unambiguous prefix of true, false, yes, no, on and off, or 1 or 0. Returns null for anything else. */
    public static @Nullable Boolean valueOf(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "t", "tr", "tru", "true", "y", "ye", "yes", "on", "1" -> true;
            case "f", "fa", "fal", "fals", "false", "n", "no", "of", "off", "0" -> false;
            default -> null;
        };
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Boolean.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.BOOLEAN);
    }

    @Override
    public Object read(String text, Environment environment) {
        Boolean value = valueOf(Ascii.trim(text));
        return value != null ? value : invalidSyntax(text);
    }

    @Override
    public String format(Object value, Environment environment) {
        return (Boolean) value ? "t" : "f";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeByte((Boolean) value ? 1 : 0);
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return buffer.get() != 0;
    }

    @Override
    public int compare(Object left, Object right) {
        return Boolean.compare((Boolean) left, (Boolean) right);
    }
}
