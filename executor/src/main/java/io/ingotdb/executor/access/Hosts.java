package io.ingotdb.executor.access;

import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.network.Inet;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The addresses that a rule is for.
 *
 * @param address a keyword, or a network's address
 * @param mask null with a keyword
 */
public record Hosts(String address, @Nullable String mask, Predicate<InetAddress> test) {
    /** Reads one field, and the mask in the next if the first has no length. */
    static Hosts read(String field, Supplier<String> nextField) {
        return switch (field) {
            case "all" -> new Hosts(field, null, client -> true);
            case "samehost" -> new Hosts(field, null, client -> isNearby(client, false));
            case "samenet" -> new Hosts(field, null, client -> isNearby(client, true));
            default -> network(field, nextField);
        };
    }

    private static Hosts network(String field, Supplier<String> nextField) {
        Inet network = parse(field);
        if (network == null) {
            throw field.contains("/")
                    ? HostRules.invalid("invalid CIDR mask in address \"%s\"", field)
                    : SqlException.unsupported("matching clients by the host name \"" + field + "\"");
        }
        BigInteger mask = field.contains("/")
                ? leadingBits(network.width(), network.prefixLength())
                : mask(nextField.get(), network.width());
        return new Hosts(
                network.host(),
                new Inet(network.width(), mask, network.width()).host(),
                client -> agree(Inet.of(client), network, mask));
    }

    private static BigInteger mask(String text, int width) {
        Inet mask = text.contains("/") ? null : parse(text);
        if (mask == null) {
            throw HostRules.invalid("invalid IP mask \"%s\"", text);
        } else if (mask.width() != width) {
            throw HostRules.invalid("IP address and mask do not match");
        }
        return mask.address();
    }

    /** Whether the address is one of this machine's, or if asked for, in a network of one. */
    private static boolean isNearby(InetAddress client, boolean wholeNetwork) {
        try {
            for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                for (InterfaceAddress each : device.getInterfaceAddresses()) {
                    Inet own = Inet.of(each.getAddress());
                    int length = wholeNetwork ? each.getNetworkPrefixLength() : own.width();
                    if (agree(Inet.of(client), own, leadingBits(own.width(), length))) {
                        return true;
                    }
                }
            }
            return false;
        } catch (SocketException e) {
            throw new SqlException(SqlState.IO_ERROR, "error enumerating network interfaces: %s", e.getMessage());
        }
    }

    private static boolean agree(Inet client, Inet network, BigInteger mask) {
        return client.width() == network.width()
                && client.address().xor(network.address()).and(mask).signum() == 0;
    }

    private static BigInteger leadingBits(int width, int length) {
        return BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE).shiftLeft(width - length);
    }

    /** An IPv4 address must have all four parts. PostgreSQL reads {@code 10/8} here as 0.0.0.10, which nobody means. */
    private static @Nullable Inet parse(String text) {
        if (!text.contains(":") && !text.matches("(\\d+\\.){3}\\d+(/.*)?")) {
            return null;
        }
        return Types.INET.read(text, PlainEnvironment.INSTANCE) instanceof Inet inet ? inet : null;
    }
}
