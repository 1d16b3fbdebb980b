package io.ingotdb.functions.crypto;

import io.ingotdb.types.ByteSink;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** OpenPGP's string-to-key: a digest of the password (mode 0), after a salt (1), repeated to some length (3). */
final class KeyDerivation {
    private KeyDerivation() {}

    static final int SALT_LENGTH = 8;

    /** How many bytes are digested, for the byte that stands for the count. */
    static int count(int coded) {
        return (16 + (coded & 15)) << ((coded >> 4) + 6);
    }

    /** Reads the mode, the digest and what the mode needs. */
    static byte[] derive(Packet specifier, String password, int length) {
        int mode = specifier.number(1);
        MessageDigest digest = digest(specifier.number(1));
        if (mode == 2 || mode > 3) {
            throw BlockCipher.failure("Bad S2K mode");
        }
        byte[] input =
                Packet.join(specifier.bytes(mode == 0 ? 0 : SALT_LENGTH), password.getBytes(StandardCharsets.UTF_8));
        int total = Math.max(mode == 3 ? count(specifier.number(1)) : 0, input.length);
        ByteSink key = new ByteSink();
        for (int zeros = 0; key.size() < length; zeros++) {
            digest.update(new byte[zeros]);
            for (int left = total; left > 0; left -= input.length) {
                digest.update(input, 0, Math.min(left, input.length));
            }
            key.writeBytes(digest.digest());
        }
        return Arrays.copyOf(key.array(), length);
    }

    static byte[] sha1(byte[]... parts) {
        return digest(2).digest(Packet.join(parts));
    }

    private static MessageDigest digest(int number) {
        try {
            return MessageDigest.getInstance(
                    switch (number) {
                        case 1 -> "MD5";
                        case 2 -> "SHA-1";
                        case 8 -> "SHA-256";
                        case 9 -> "SHA-384";
                        case 10 -> "SHA-512";
                        default -> throw BlockCipher.failure("Unsupported digest algorithm");
                    });
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("the JDK lacks a digest", e);
        }
    }
}
