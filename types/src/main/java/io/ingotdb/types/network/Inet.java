package io.ingotdb.types.network;

import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A value of {@code inet} or {@code cidr}.
 *
 * @param width 32 for IPv4, 128 for IPv6
 * @param address unsigned
 */
public record Inet(int width, BigInteger address, int prefixLength) implements Comparable<Inet> {
    public static final int IPV4 = 32;
    public static final int IPV6 = 128;

    public static Inet of(InetAddress host) {
        byte[] bytes = host.getAddress();
        return new Inet(bytes.length * Byte.SIZE, new BigInteger(1, bytes), bytes.length * Byte.SIZE);
    }

    /** The address with its host bits cleared. */
    public Inet network() {
        return new Inet(width, prefix(prefixLength).shiftLeft(width - prefixLength), prefixLength);
    }

    /** The leading bits of the address. */
    public BigInteger prefix(int bits) {
        return address.shiftRight(width - bits);
    }

    /** The address without the prefix length. */
    public String host() {
        if (width == IPV4) {
            return dotted();
        }
        int[] groups = new int[8];
        int gapStart = -1;
        int gapLength = 1;
        int run = 0;
        for (int i = 0; i < groups.length; i++) {
            groups[i] = prefix(16 * (i + 1)).intValue() & 0xFFFF;
            run = groups[i] == 0 ? run + 1 : 0;
            if (run > gapLength) {
                gapLength = run;
                gapStart = i - run + 1;
            }
        }
        if (gapStart == 0 && (gapLength == 6 || (gapLength == 5 && groups[5] == 0xFFFF))) {
            return (gapLength == 6 ? "::" : "::ffff:") + dotted();
        }
        return gapStart < 0
                ? hex(groups, 0, 8)
                : hex(groups, 0, gapStart) + "::" + hex(groups, gapStart + gapLength, 8);
    }

    private static String hex(int[] groups, int from, int to) {
        return Arrays.stream(groups, from, to).mapToObj(Integer::toHexString).collect(Collectors.joining(":"));
    }

    private String dotted() {
        int bits = address.intValue();
        return (bits >>> 24) + "." + ((bits >> 16) & 0xFF) + "." + ((bits >> 8) & 0xFF) + "." + (bits & 0xFF);
    }

    /** By family, then by the shared part of the networks, then by prefix length, and last by host. */
    @Override
    public int compareTo(Inet other) {
        if (width != other.width) {
            return width - other.width;
        }
        int shared = Math.min(prefixLength, other.prefixLength);
        int order = prefix(shared).compareTo(other.prefix(shared));
        if (order == 0) {
            order = prefixLength - other.prefixLength;
        }
        return order != 0 ? order : address.compareTo(other.address);
    }

    @Override
    public String toString() {
        return host() + "/" + prefixLength;
    }
}
