package io.ingotdb.functions.network;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.math.MathErrors;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.network.Inet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The operators and functions of {@code inet} and {@code cidr}. */
final class IpAddresses {
    private IpAddresses() {}

    private static BigInteger ones(int count) {
        return BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE);
    }

    private static BigInteger hostBits(Inet inet) {
        return ones(inet.width() - inet.prefixLength());
    }

    private static Inet withAddress(Inet inet, BigInteger address) {
        return new Inet(inet.width(), address, inet.prefixLength());
    }

    @Builtin("host(inet) -> text")
    static String host(Inet inet) {
        return inet.host();
    }

    @Builtin("family(inet) -> int4")
    static int family(Inet inet) {
        return inet.width() == Inet.IPV4 ? 4 : 6;
    }

    @Builtin("masklen(inet) -> int4")
    static int prefixLength(Inet inet) {
        return inet.prefixLength();
    }

    @Builtin("network(inet) -> cidr")
    static Inet network(Inet inet) {
        return inet.network();
    }

    @Builtin("broadcast(inet) -> inet")
    static Inet broadcast(Inet inet) {
        return withAddress(inet, inet.address().or(hostBits(inet)));
    }

    @Builtin("netmask(inet) -> inet")
    static Inet networkMask(Inet inet) {
        return not(hostMask(inet));
    }

    @Builtin("hostmask(inet) -> inet")
    static Inet hostMask(Inet inet) {
        return new Inet(inet.width(), hostBits(inet), inet.width());
    }

    @Builtin("abbrev(inet) -> text")
    static String abbreviate(Call call, Inet inet) {
        return Types.INET.format(inet, call.session());
    }
    /** Leaves out the octets or groups that the prefix does not reach. */
    @Builtin("abbrev(cidr) -> text")
    static String abbreviateNetwork(Inet network) {
        int length = network.prefixLength();
        if (network.width() == Inet.IPV4) {
            return Arrays.stream(network.host().split("\\.", -1))
                    .limit(Math.max(1, (length + 7) / 8))
                    .collect(Collectors.joining(".", "", "/" + length));
        }
        if (network.host().contains(".")) {
            return network.toString();
        }
        int groups = Math.max(2, (length + 15) / 16);
        String written = IntStream.rangeClosed(1, groups)
                .mapToObj(i -> Integer.toHexString(network.prefix(16 * i).intValue() & 0xFFFF))
                .collect(Collectors.joining(":", ":", ":"));
        for (int zeros = groups; zeros > 0; zeros--) {
            int start = written.indexOf(":0".repeat(zeros) + ":");
            if (start >= 0) {
                return (":" + written.substring(Math.min(start, 1), start) + "::"
                                        + written.substring(start + 2 * zeros + 1))
                                .replaceAll("^:|(?<!:):$", "")
                        + "/" + length;
            }
        }
        return written.substring(1, written.length() - 1) + "/" + length;
    }

    @Builtin("set_masklen(inet, int4) -> inet")
    static Inet withPrefixLength(Inet inet, int length) {
        if (length < -1 || length > inet.width()) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid mask length: %d", length);
        }
        return new Inet(inet.width(), inet.address(), length == -1 ? inet.width() : length);
    }

    @Builtin("set_masklen(cidr, int4) -> cidr")
    static Inet networkWithPrefixLength(Inet network, int length) {
        return withPrefixLength(network, length).network();
    }

    @Builtin("inet_same_family(inet, inet) -> bool")
    static boolean isSameFamily(Inet a, Inet b) {
        return a.width() == b.width();
    }

    @Builtin("inet_merge(inet, inet) -> cidr")
    static Inet merge(Inet a, Inet b) {
        requireSameFamily(a, b, "cannot merge addresses from different families");
        int shared = a.width() - a.address().xor(b.address()).bitLength();
        return networkWithPrefixLength(a, Math.min(shared, Math.min(a.prefixLength(), b.prefixLength())));
    }

    @Builtin(value = "network_overlap(inet, inet) -> bool", operator = "&&")
    static boolean overlaps(Inet a, Inet b) {
        int bits = Math.min(a.prefixLength(), b.prefixLength());
        return isSameFamily(a, b) && a.prefix(bits).equals(b.prefix(bits));
    }

    @Builtin(value = "network_sub(inet, inet) -> bool", operator = "<<")
    static boolean isStrictlyWithin(Inet a, Inet b) {
        return a.prefixLength() > b.prefixLength() && overlaps(a, b);
    }

    @Builtin(value = "network_subeq(inet, inet) -> bool", operator = "<<=")
    static boolean isWithin(Inet a, Inet b) {
        return a.prefixLength() >= b.prefixLength() && overlaps(a, b);
    }

    @Builtin(value = "network_sup(inet, inet) -> bool", operator = ">>")
    static boolean strictlyContains(Inet a, Inet b) {
        return isStrictlyWithin(b, a);
    }

    @Builtin(value = "network_supeq(inet, inet) -> bool", operator = ">>=")
    static boolean contains(Inet a, Inet b) {
        return isWithin(b, a);
    }

    @Builtin(value = "inetnot(inet) -> inet", operator = "~")
    static Inet not(Inet inet) {
        return withAddress(inet, inet.address().xor(ones(inet.width())));
    }

    @Builtin(value = "inetand(inet, inet) -> inet", operator = "&")
    static Inet and(Inet a, Inet b) {
        requireSameFamily(a, b, "cannot AND inet values of different sizes");
        return new Inet(a.width(), a.address().and(b.address()), Math.max(a.prefixLength(), b.prefixLength()));
    }

    @Builtin(value = "inetor(inet, inet) -> inet", operator = "|")
    static Inet or(Inet a, Inet b) {
        requireSameFamily(a, b, "cannot OR inet values of different sizes");
        return not(and(not(a), not(b)));
    }

    @Builtin(value = "inetpl(inet, int8) -> inet", operator = "+")
    static Inet add(Inet inet, long offset) {
        BigInteger address = inet.address().add(BigInteger.valueOf(offset));
        if (address.signum() < 0 || address.bitLength() > inet.width()) {
            throw MathErrors.outOfRange("result is");
        }
        return withAddress(inet, address);
    }

    @Builtin(value = "int8pl_inet(int8, inet) -> inet", operator = "+")
    static Inet addTo(long offset, Inet inet) {
        return add(inet, offset);
    }

    @Builtin(value = "inetmi_int8(inet, int8) -> inet", operator = "-")
    static Inet subtract(Inet inet, long offset) {
        return add(inet, -offset);
    }

    @Builtin(value = "inetmi(inet, inet) -> int8", operator = "-")
    static long difference(Inet a, Inet b) {
        requireSameFamily(a, b, "cannot subtract inet values of different sizes");
        BigInteger difference = a.address().subtract(b.address());
        if (difference.bitLength() >= Long.SIZE) {
            throw MathErrors.outOfRange("result is");
        }
        return difference.longValue();
    }

    private static void requireSameFamily(Inet a, Inet b, String message) {
        if (!isSameFamily(a, b)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, message);
        }
    }
}
