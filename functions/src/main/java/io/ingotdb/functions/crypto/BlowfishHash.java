package io.ingotdb.functions.crypto;

import io.ingotdb.functions.text.Concatenation;
import io.ingotdb.types.Interruptible;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/** The bcrypt hash of Provos and Mazières: Blowfish with a key schedule that is repeated as often as the cost says. */
final class BlowfishHash {
    private static final String STANDARD_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final String DIGITS = "./" + STANDARD_DIGITS.substring(0, 62);
    private static final String PLAIN_TEXT = "OrpheanBeholderScryDoubt";
    private static final int ROUNDS = 16;
    private static final int SUBKEYS = ROUNDS + 2;
    private static final int BOX = 256;

    /** The subkeys and the four boxes start as the binary digits of pi after the point. */
    private static final int[] PI = fractionOfPi(SUBKEYS + 4 * BOX);

    private final int[] state = PI.clone();

    private BlowfishHash() {}

    /** The setting is {@code $2a$}, two digits of cost, {@code $} and 22 characters of salt. */
    static String hash(String password, String setting) {
        byte[] saltBytes =
                Base64.getDecoder().decode(Concatenation.translate(setting.substring(7, 29), DIGITS, STANDARD_DIGITS));
        int[] salt = words(saltBytes, SUBKEYS);
        int[] key = words((password + '\0').getBytes(StandardCharsets.UTF_8), SUBKEYS);
        int[] noSalt = new int[4];
        BlowfishHash cipher = new BlowfishHash();
        cipher.expand(key, salt);
        for (long left = 1L << Integer.parseInt(setting, 4, 6, 10); left > 0; left--) {
            Interruptible.check();
            cipher.expand(key, noSalt);
            cipher.expand(salt, noSalt);
        }
        ByteBuffer text = ByteBuffer.wrap(PLAIN_TEXT.getBytes(StandardCharsets.US_ASCII));
        for (int i = 0; i < 64 * 3; i++) {
            int at = i % 3 * Long.BYTES;
            text.putLong(at, cipher.encrypt(text.getLong(at)));
        }
        return setting.substring(0, 7)
                + encode(saltBytes)
                + encode(Arrays.copyOf(text.array(), PLAIN_TEXT.length() - 1));
    }

    static String encode(byte[] bytes) {
        return Concatenation.translate(
                Base64.getEncoder().withoutPadding().encodeToString(bytes), STANDARD_DIGITS, DIGITS);
    }

    private void expand(int[] key, int[] salt) {
        for (int i = 0; i < SUBKEYS; i++) {
            state[i] ^= key[i];
        }
        long block = 0;
        for (int i = 0; i < state.length; i += 2) {
            block = encrypt(block ^ join(salt[i % 4], salt[i % 4 + 1]));
            state[i] = (int) (block >>> Integer.SIZE);
            state[i + 1] = (int) block;
        }
    }

    private long encrypt(long block) {
        int left = (int) (block >>> Integer.SIZE);
        int right = (int) block;
        for (int round = 0; round < ROUNDS; round += 2) {
            left ^= state[round];
            right ^= mix(left) ^ state[round + 1];
            left ^= mix(right);
        }
        return join(right ^ state[ROUNDS + 1], left ^ state[ROUNDS]);
    }

    private int mix(int half) {
        return ((box(0, half >>> 24) + box(1, half >>> 16)) ^ box(2, half >>> 8)) + box(3, half);
    }

    private int box(int number, int index) {
        return state[SUBKEYS + number * BOX + (index & 0xFF)];
    }

    private static long join(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    /** The bytes, repeated or cut to fill so many words. */
    private static int[] words(byte[] bytes, int count) {
        int[] words = new int[count];
        for (int i = 0; i < count * Integer.BYTES; i++) {
            words[i / Integer.BYTES] = words[i / Integer.BYTES] << Byte.SIZE | (bytes[i % bytes.length] & 0xFF);
        }
        return words;
    }

    /** By Machin's formula, with two spare words for the errors of rounding. */
    private static int[] fractionOfPi(int count) {
        BigInteger one = BigInteger.ONE.shiftLeft((count + 2) * Integer.SIZE);
        BigInteger pi = arcCotangent(5, one)
                .shiftLeft(4)
                .subtract(arcCotangent(239, one).shiftLeft(2));
        int[] words = new int[count];
        Arrays.setAll(words, i -> pi.shiftRight((count + 1 - i) * Integer.SIZE).intValue());
        return words;
    }

    private static BigInteger arcCotangent(long x, BigInteger one) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = one.divide(BigInteger.valueOf(x));
        for (int divisor = 1; power.signum() != 0; divisor += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(divisor)));
            power = power.divide(BigInteger.valueOf(-x * x));
        }
        return sum;
    }
}
