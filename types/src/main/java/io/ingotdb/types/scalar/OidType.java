package io.ingotdb.types.scalar;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.number.NumberSyntax;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** {@code oid}, {@code xid} and {@code cid}. Values are Integers, taken as unsigned. */
public class OidType extends SqlType {
    public OidType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Integer.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    /** Transaction and command ids wrap around, so SQL gives them no order. */
    @Override
    public final boolean hasOrder() {
        return category() == TypeCategory.NUMERIC;
    }

    /** Reads an integer as C spells it: decimal, hexadecimal after 0x, or octal after 0. Returns null if it is none. */
    static @Nullable Number readCInteger(String text) {
        String trimmed = Ascii.trim(text);
        int start = NumberSyntax.skipSign(trimmed, 0);
        if (trimmed.contains("_") || "oObB".indexOf(Ascii.at(trimmed, start + 1)) >= 0) {
            return null;
        }
        boolean octal = Ascii.at(trimmed, start) == '0' && Ascii.isDigit(Ascii.at(trimmed, start + 1));
        return NumberSyntax.readInteger(
                octal ? trimmed.substring(0, start + 1) + 'o' + trimmed.substring(start + 1) : trimmed);
    }

    @Override
    public Object read(String text, Environment environment) {
        Number number = readCInteger(text);
        if (number == null) {
            return Rejection.of(
                    SqlState.INVALID_TEXT_REPRESENTATION,
                    "invalid input syntax for type %s: \"%s\"",
                    hasOrder() ? "oid" : name(),
                    text);
        }
        if (number instanceof Long value && value >= Integer.MIN_VALUE && value <= 0xFFFF_FFFFL) {
            return value.intValue();
        }
        return Rejection.of(
                SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                "value \"%s\" is out of range for type %s",
                text,
                hasOrder() ? "oid" : name());
    }

    @Override
    public String format(Object value, Environment environment) {
        return Integer.toUnsignedString((Integer) value);
    }

    @Override
    public final void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeInt((Integer) value);
    }

    @Override
    protected final Object decode(ByteBuffer buffer, Environment environment) {
        return buffer.getInt();
    }

    @Override
    public final int compare(Object left, Object right) {
        return Integer.compareUnsigned((Integer) left, (Integer) right);
    }
}
