package io.ingotdb.types.network;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/** {@code inet}, and {@code cidr}, which allows no host bits. Values are {@link Inet}s. */
public final class InetType extends SqlType {
    private static final int FAMILY_IPV4 = 2;
    private static final int FAMILY_IPV6 = 3;

    private final boolean network;

    public InetType(TypeHeader header, boolean network) {
        super(header);
        this.network = network;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Inet.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.ADDRESS);
    }

    @Override
    public Object read(String text, Environment environment) {
        Inet inet = InetSyntax.read(text, network);
        if (inet == null) {
            return invalidSyntax(text);
        }
        return allows(inet)
                ? inet
                : Rejection.of(SqlState.INVALID_TEXT_REPRESENTATION, "invalid cidr value: \"%s\"", text)
                        .detail("Value has bits set to right of mask.");
    }

    private boolean allows(Inet inet) {
        return !network || inet.equals(inet.network());
    }

    @Override
    public String format(Object value, Environment environment) {
        Inet inet = (Inet) value;
        return !network && inet.prefixLength() == inet.width() ? inet.host() : inet.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Inet inet = (Inet) value;
        sink.writeByte(inet.width() == Inet.IPV4 ? FAMILY_IPV4 : FAMILY_IPV6);
        sink.writeByte(inet.prefixLength());
        sink.writeByte(network ? 1 : 0);
        sink.writeByte(inet.width() / 8);
        for (int bits = 32; bits <= inet.width(); bits += 32) {
            sink.writeInt(inet.prefix(bits).intValue());
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int family = buffer.get();
        int prefixLength = buffer.get() & 0xFF;
        int length = buffer.getShort() & 0xFF;
        int width = family == FAMILY_IPV4 ? Inet.IPV4 : Inet.IPV6;
        String wrong;
        if (family != FAMILY_IPV4 && family != FAMILY_IPV6) {
            wrong = "address family";
        } else if (prefixLength > width) {
            wrong = "bits";
        } else if (length != width / 8) {
            wrong = "length";
        } else {
            wrong = null;
        }
        if (wrong != null) {
            throw new SqlException(
                    SqlState.INVALID_BINARY_REPRESENTATION, "invalid %s in external \"%s\" value", wrong, name());
        }
        byte[] address = new byte[length];
        buffer.get(address);
        Inet inet = new Inet(width, new BigInteger(1, address), prefixLength);
        if (!allows(inet)) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid external \"cidr\" value");
        }
        return inet;
    }

    @Override
    public int compare(Object left, Object right) {
        return ((Inet) left).compareTo((Inet) right);
    }
}
