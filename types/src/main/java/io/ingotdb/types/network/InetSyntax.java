package io.ingotdb.types.network;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads IP addresses. Every method returns null for malformed text. */
final class InetSyntax {
    private InetSyntax() {}

    /** A network may leave out trailing octets and its prefix length, which then follows from its class. */
    static @Nullable Inet read(String text, boolean network) {
        int slash = text.indexOf('/');
        String address = slash < 0 ? text : text.substring(0, slash);
        int width = text.indexOf(':') >= 0 ? Inet.IPV6 : Inet.IPV4;
        int length = slash < 0 ? width : number(text.substring(slash + 1), 10, width);
        if (length < 0) {
            return null;
        }
        byte[] bytes;
        if (width == Inet.IPV6) {
            bytes = ipv6(address);
        } else if (network && address.regionMatches(true, 0, "0x", 0, 2)) {
            bytes = hexOctets(address.substring(2));
        } else {
            bytes = octets(address);
        }
        if (bytes == null || (!network && length / 8 > bytes.length)) {
            return null;
        }
        if (slash < 0 && bytes.length < 4) {
            int first = bytes[0] & 0xFF;
            int classLength;
            if (first >= 240) {
                classLength = 32;
            } else if (first >= 224) {
                classLength = 8;
            } else if (first >= 192) {
                classLength = 24;
            } else if (first >= 128) {
                classLength = 16;
            } else {
                classLength = 8;
            }
            length = first == 224 && bytes.length == 1 ? 4 : Math.max(classLength, 8 * bytes.length);
        }
        return new Inet(width, new BigInteger(1, Arrays.copyOf(bytes, width / 8)), length);
    }

    /** The number, or -1 if it is malformed or above the limit. */
    private static int number(String text, int radix, int limit) {
        int value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = Ascii.digit(text.charAt(i), radix);
            value = value * radix + digit;
            if (digit < 0 || value > limit) {
                return -1;
            }
        }
        return text.isEmpty() ? -1 : value;
    }

    private static byte @Nullable [] hexOctets(String digits) {
        if (digits.matches("\\p{XDigit}{1,8}")) {
            return HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : digits + "0");
        }
        return null;
    }

    private static byte @Nullable [] octets(String text) {
        String[] parts = text.split("\\.", -1);
        byte[] bytes = new byte[parts.length];
        for (int i = 0; i < parts.length; i++) {
            int octet = number(parts[i], 10, 0xFF);
            if (octet < 0) {
                return null;
            }
            bytes[i] = (byte) octet;
        }
        return bytes.length > 4 ? null : bytes;
    }

    private static byte @Nullable [] ipv6(String text) {
        int gap = text.indexOf("::");
        byte[] head = groups(gap < 0 ? text : text.substring(0, gap), gap < 0);
        byte[] tail = groups(gap < 0 ? "" : text.substring(gap + 2), true);
        if (head == null || tail == null || (gap < 0 ? head.length != 16 : head.length + tail.length >= 16)) {
            return null;
        }
        byte[] bytes = Arrays.copyOf(head, 16);
        System.arraycopy(tail, 0, bytes, 16 - tail.length, tail.length);
        return bytes;
    }

    private static byte @Nullable [] groups(String text, boolean mayEndInOctets) {
        ByteSink bytes = new ByteSink(16);
        String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
        for (int i = 0; i < parts.length; i++) {
            byte[] octets = mayEndInOctets && i == parts.length - 1 && parts[i].contains(".") ? octets(parts[i]) : null;
            int group = parts[i].length() > 4 ? -1 : number(parts[i], 16, 0xFFFF);
            if (octets != null) {
                bytes.writeBytes(Arrays.copyOf(octets, 4));
            } else if (group >= 0) {
                bytes.writeShort(group);
            } else {
                return null;
            }
        }
        return bytes.toByteArray();
    }
}
