package io.ingotdb.functions.crypto;

import io.ingotdb.types.SqlException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The options of the PGP functions, written as {@code name=value, ...}. */
final class PgpOptions {
    private static final Set<String> NAMES = Set.of(
            "cipher-algo",
            "compress-algo",
            "compress-level",
            "convert-crlf",
            "debug",
            "disable-mdc",
            "sess-key",
            "s2k-cipher-algo",
            "s2k-count",
            "s2k-digest-algo",
            "s2k-mode",
            "unicode-mode");

    private final Map<String, String> values = new HashMap<>();

    /** Those that begin with "expect-" are for testing pgcrypto itself, and are only checked. */
    PgpOptions(String text) {
        for (String option :
                text.isBlank() ? new String[0] : text.toLowerCase(Locale.ROOT).split(",", -1)) {
            String[] parts = option.split("=", -1);
            if (parts.length != 2 || !NAMES.contains(parts[0].strip().replaceFirst("^expect-", ""))) {
                throw illegal();
            }
            values.put(parts[0].strip(), parts[1].strip());
        }
    }

    boolean isOn(String name) {
        return number(name, 0, 0, Integer.MAX_VALUE) != 0;
    }

    int number(String name, int usual, int least, int most) {
        String text = values.getOrDefault(name, Integer.toString(usual));
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw illegal();
        }
        return Integer.parseInt(text);
    }

    PgpCipher cipher() {
        return PgpCipher.named(values.getOrDefault("cipher-algo", "aes128"));
    }

    /** The cipher for the session key, if that is not the one that the password gives. */
    PgpCipher keyCipher() {
        return isOn("sess-key") && values.containsKey("s2k-cipher-algo")
                ? PgpCipher.named(values.get("s2k-cipher-algo"))
                : cipher();
    }

    /** How the key is derived from the password, with a new salt. */
    byte[] newSpecifier() {
        int mode = number("s2k-mode", 3, 0, 3);
        int digest = switch (values.getOrDefault("s2k-digest-algo", "sha1").replace("-", "")) {
            case "md5" -> 1;
            case "sha1" -> 2;
            case "sha256" -> 8;
            case "sha384" -> 9;
            case "sha512" -> 10;
            default -> throw BlockCipher.failure("Unsupported digest algorithm");
        };
        int count = number("s2k-count", 65_536, 1024, KeyDerivation.count(255));
        int coded = IntStream.range(0, 256)
                .filter(each -> KeyDerivation.count(each) >= count)
                .findFirst()
                .orElseThrow();
        return Packet.join(
                Packet.octets(mode, digest),
                Packet.random(mode == 0 ? 0 : KeyDerivation.SALT_LENGTH),
                mode == 3 ? Packet.octets(coded) : new byte[0]);
    }

    private static SqlException illegal() {
        return BlockCipher.failure("Illegal argument to function");
    }
}
