package io.ingotdb.types.string;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.List;

/** {@code bit} and {@code bit varying}. Values are {@link BitString}s, and the modifier is the length itself. */
public final class BitType extends SqlType {
    private static final int MAX_LENGTH = 83_886_080;

    private final boolean varying;

    public BitType(TypeHeader header, boolean varying) {
        super(header);
        this.varying = varying;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(BitString.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public String sqlName(int modifier) {
        if (modifier >= 0) {
            return sqlName() + "(" + modifier + ")";
        }
        return varying ? sqlName() : "\"bit\"";
    }

    @Override
    public int encodeModifier(List<String> arguments) {
        return lengthArgument(arguments, name(), MAX_LENGTH);
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        BitString bits = (BitString) value;
        if (modifier <= 0 || bits.length() == modifier || (varying && bits.length() < modifier)) {
            return bits;
        }
        if (explicit) {
            return bits.resize(modifier);
        }
        return varying
                ? Rejection.of(
                        SqlState.STRING_DATA_RIGHT_TRUNCATION, "bit string too long for type bit varying(%d)", modifier)
                : Rejection.of(
                        SqlState.STRING_DATA_LENGTH_MISMATCH,
                        "bit string length %d does not match type bit(%d)",
                        bits.length(),
                        modifier);
    }

    @Override
    public Object read(String text, Environment environment) {
        int prefix = Ascii.at(text, 0) | 0x20;
        boolean hex = prefix == 'x';
        StringBuilder digits = new StringBuilder();
        for (int i = hex || prefix == 'b' ? 1 : 0; i < text.length(); i++) {
            int digit = Ascii.digit(text.charAt(i), hex ? 16 : 2);
            if (digit < 0) {
                return Rejection.of(
                        SqlState.INVALID_TEXT_REPRESENTATION,
                        "\"%c\" is not a valid %s digit",
                        text.codePointAt(i),
                        hex ? "hexadecimal" : "binary");
            }
            for (int bit = hex ? 3 : 0; bit >= 0; bit--) {
                digits.append((digit >> bit) & 1);
            }
        }
        return new BitString(digits.toString());
    }

    @Override
    public String format(Object value, Environment environment) {
        return ((BitString) value).digits();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        BitString bits = (BitString) value;
        sink.writeInt(bits.length());
        String padded = bits.resize((bits.length() + 7) / 8 * 8).digits();
        for (int i = 0; i < padded.length(); i += 8) {
            sink.writeByte(Integer.parseInt(padded, i, i + 8, 2));
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int length = buffer.getInt();
        if (length < 0) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid length in external bit string");
        }
        StringBuilder digits = new StringBuilder();
        while (digits.length() < length) {
            digits.append(BitString.of(buffer.get(), 8).digits());
        }
        return new BitString(digits.substring(0, length));
    }

    @Override
    public int compare(Object left, Object right) {
        return ((BitString) left).digits().compareTo(((BitString) right).digits());
    }
}
