package io.ingotdb.protocol.scram;

import com.ongres.saslprep.SASLprep;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What a server keeps in place of a password: enough to check a login, and not enough to make one. */
public final class ScramVerifier {
    public static final int DEFAULT_ITERATIONS = 4096;

    static final int KEY_LENGTH = 32;

    private static final int SALT_LENGTH = 16;
    private static final String HMAC = "HmacSHA256";
    private static final Pattern STORED_FORM =
            Pattern.compile("SCRAM-SHA-256\\$([1-9]\\d{0,8}):([^$]+)\\$([^:]+):(.+)");

    private final int iterations;
    private final byte[] salt;
    private final byte[] storedKey;
    private final byte[] serverKey;

    private ScramVerifier(int iterations, byte[] salt, byte[] storedKey, byte[] serverKey) {
        this.iterations = iterations;
        this.salt = salt;
        this.storedKey = storedKey;
        this.serverKey = serverKey;
    }

    /** Makes a verifier with a new salt. */
    public static ScramVerifier of(String password, int iterations, SecureRandom random) {
        byte[] salt = new byte[SALT_LENGTH];
        random.nextBytes(salt);
        return of(password, iterations, salt);
    }

    static ScramVerifier of(String password, int iterations, byte[] salt) {
        Mac mac = mac(normalize(password).getBytes(StandardCharsets.UTF_8));
        mac.update(salt);
        byte[] round = mac.doFinal(new byte[] {0, 0, 0, 1});
        byte[] saltedPassword = round;
        for (int i = 1; i < iterations; i++) {
            round = mac.doFinal(round);
            saltedPassword = xor(saltedPassword, round);
        }
        return new ScramVerifier(
                iterations, salt, sha256(hmac(saltedPassword, "Client Key")), hmac(saltedPassword, "Server Key"));
    }

    /**
     * A verifier that no password matches, for a user who does not exist or has none. Its salt is the same at each
     * attempt, as a real one's is, so the exchange does not reveal which it is.
     *
     * @param serverSecret random bytes that last as long as the real verifiers do
     */
    public static ScramVerifier mock(String user, byte[] serverSecret) {
        byte[] salt = Arrays.copyOf(hmac(serverSecret, user), SALT_LENGTH);
        return new ScramVerifier(DEFAULT_ITERATIONS, salt, new byte[KEY_LENGTH], new byte[KEY_LENGTH]);
    }

    /** Reads the form of {@link #encode}. Any other text gives nothing. */
    public static Optional<ScramVerifier> parse(String text) {
        Matcher parts = STORED_FORM.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] salt = fromBase64(parts.group(2));
        byte[] storedKey = fromBase64(parts.group(3));
        byte[] serverKey = fromBase64(parts.group(4));
        if (salt.length == 0 || storedKey.length != KEY_LENGTH || serverKey.length != KEY_LENGTH) {
            return Optional.empty();
        }
        return Optional.of(new ScramVerifier(Integer.parseInt(parts.group(1)), salt, storedKey, serverKey));
    }

    /** The form in which PostgreSQL stores and dumps a verifier. */
    public String encode() {
        return "SCRAM-SHA-256$" + iterations + ":" + base64(salt) + "$" + base64(storedKey) + ":" + base64(serverKey);
    }

    String saltAndIterations() {
        return "s=" + base64(salt) + ",i=" + iterations;
    }

    boolean accepts(byte[] proof, String transcript) {
        return MessageDigest.isEqual(sha256(xor(proof, hmac(storedKey, transcript))), storedKey);
    }

    byte[] sign(String transcript) {
        return hmac(serverKey, transcript);
    }

    static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    /** No bytes if the text is not Base64. */
    static byte[] fromBase64(String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            return new byte[0];
        }
    }

    /** As PostgreSQL and its clients do, uses a password as it is if SASLprep refuses it or leaves nothing of it. */
    private static String normalize(String password) {
        if (password.chars().allMatch(character -> character < 0x80)) {
            return password;
        }
        try {
            String prepared = new SASLprep().prepareStored(password);
            return prepared.isEmpty() ? password : prepared;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return password;
        }
    }

    private static byte[] xor(byte[] left, byte[] right) {
        byte[] result = new byte[KEY_LENGTH];
        for (int i = 0; i < KEY_LENGTH; i++) {
            result[i] = (byte) (left[i] ^ right[i]);
        }
        return result;
    }

    private static byte[] hmac(byte[] key, String message) {
        return mac(key).doFinal(message.getBytes(StandardCharsets.UTF_8));
    }

    private static Mac mac(byte[] key) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            // The JDK refuses an empty key. HMAC pads keys with zeros, so one zero is the same key.
            mac.init(new SecretKeySpec(key.length == 0 ? new byte[1] : key, HMAC));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has " + HMAC, e);
        }
    }

    private static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
