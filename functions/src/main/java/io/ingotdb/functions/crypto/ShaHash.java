package io.ingotdb.functions.crypto;

import io.ingotdb.types.Interruptible;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** Drepper's password hashes on SHA-256 and SHA-512, whose settings start with {@code $5$} and {@code $6$}. */
final class ShaHash {
    static final Pattern SETTING = Pattern.compile("\\$([56])\\$(?:rounds=(\\d{1,10})\\$)?([./A-Za-z0-9]{1,16})");

    private static final int USUAL_ROUNDS = 5_000;
    private static final int FEWEST_ROUNDS = 1_000;
    private static final int MOST_ROUNDS = 999_999_999;

    private final MessageDigest digest;

    private ShaHash(MessageDigest digest) {
        this.digest = digest;
    }

    /** The matcher has found a {@link #SETTING}. */
    static String hash(String password, Matcher setting) {
        boolean isWide = setting.group(1).equals("6");
        String given = setting.group(2);
        long rounds =
                given == null ? USUAL_ROUNDS : Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, Long.parseLong(given)));
        byte[] hash = new ShaHash(DigestUtils.getDigest(isWide ? "SHA-512" : "SHA-256"))
                .stretch(
                        password.getBytes(StandardCharsets.UTF_8),
                        setting.group(3).getBytes(StandardCharsets.US_ASCII),
                        rounds);
        return "$" + setting.group(1) + (given == null ? "" : "$rounds=" + rounds) + "$" + setting.group(3) + "$"
                + encode(hash, isWide);
    }

    private byte[] stretch(byte[] key, byte[] salt, long rounds) {
        byte[] alternate = of(key, salt, key);
        digest.update(key);
        digest.update(salt);
        digest.update(repeatedTo(key.length, alternate));
        for (int bits = key.length; bits > 0; bits >>= 1) {
            digest.update((bits & 1) == 1 ? alternate : key);
        }
        byte[] hash = digest.digest();
        byte[] keyStream = repeatedTo(key.length, ofCopies(key, key.length));
        byte[] saltStream = repeatedTo(salt.length, ofCopies(salt, 16 + (hash[0] & 0xFF)));
        byte[] none = {};
        for (long round = 0; round < rounds; round++) {
            Interruptible.check();
            boolean isOdd = round % 2 == 1;
            hash = of(
                    isOdd ? keyStream : hash,
                    round % 3 == 0 ? none : saltStream,
                    round % 7 == 0 ? none : keyStream,
                    isOdd ? hash : keyStream);
        }
        return hash;
    }

    private byte[] of(byte[]... parts) {
        for (byte[] part : parts) {
            digest.update(part);
        }
        return digest.digest();
    }

    private byte[] ofCopies(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            Interruptible.check();
            digest.update(bytes);
        }
        return digest.digest();
    }

    private static byte[] repeatedTo(int length, byte[] bytes) {
        byte[] repeated = new byte[length];
        for (int i = 0; i < length; i++) {
            repeated[i] = bytes[i % bytes.length];
        }
        return repeated;
    }

    /** A group takes one byte from each third of the hash. Which of them leads goes round, in opposite directions for the two sizes. */
    private static String encode(byte[] hash, boolean isWide) {
        StringBuilder text = new StringBuilder();
        int third = hash.length / 3;
        for (int i = 0; i < third; i++) {
            int group = 0;
            for (int place = 0; place < 3; place++) {
                group = group << Byte.SIZE | (hash[i + third * Math.floorMod(place + (isWide ? i : -i), 3)] & 0xFF);
            }
            append(text, group, 4);
        }
        int rest = 0;
        for (int i = hash.length - 1; i >= 3 * third; i--) {
            rest = rest << Byte.SIZE | (hash[i] & 0xFF);
        }
        append(text, rest, hash.length % 3 + 1);
        return text.toString();
    }

    private static void append(StringBuilder text, int bits, int digits) {
        for (int i = 0; i < digits; i++) {
            text.append(Passwords.DIGITS.charAt(bits >> 6 * i & 0x3F));
        }
    }
}
