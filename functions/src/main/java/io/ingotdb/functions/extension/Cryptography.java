package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.binary.Digests;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.mindrot.jbcrypt.BCrypt;

/** Digests, message authentication codes, bcrypt password hashes and random bytes. */
@PartOf("pgcrypto")
final class Cryptography {
    private Cryptography() {}

    private static final Map<String, String> ALGORITHMS = Map.of(
            "md5",
            "MD5",
            "sha1",
            "SHA-1",
            "sha224",
            "SHA-224",
            "sha256",
            "SHA-256",
            "sha384",
            "SHA-384",
            "sha512",
            "SHA-512",
            "sha3-224",
            "SHA3-224",
            "sha3-256",
            "SHA3-256",
            "sha3-384",
            "SHA3-384",
            "sha3-512",
            "SHA3-512");
    private static final Pattern BCRYPT_SALT = Pattern.compile("\\$2a\\$(?:0[4-9]|[12]\\d|30)\\$[./A-Za-z0-9]{22}");
    private static final Set<String> OTHER_SALTS = Set.of("des", "xdes", "md5", "sha256crypt", "sha512crypt");
    private static final int DEFAULT_COST = 6;
    private static final int MIN_COST = 4;
    private static final int MAX_COST = 30;
    private static final int MAX_RANDOM_BYTES = 1024;

    static Bundle bundle() {
        return new Bundle("pgcrypto", "1.4", "cryptographic functions");
    }

    private static byte[] bytes(Object value) {
        return value instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) value;
    }

    private static String algorithm(String name) {
        String algorithm = ALGORITHMS.get(name.toLowerCase(Locale.ROOT).replace("sha-", "sha"));
        if (algorithm == null) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "Cannot use \"%s\": No such hash algorithm", name);
        }
        return algorithm;
    }

    @Builtin("digest(text, text) -> bytea")
    @Builtin("digest(bytea, text) -> bytea")
    static byte[] digest(Object data, String name) {
        return Digests.digest(algorithm(name), bytes(data));
    }

    @Builtin("hmac(text, text, text) -> bytea")
    @Builtin("hmac(bytea, bytea, text) -> bytea")
    static byte[] authenticate(Object data, Object key, String name) {
        String algorithm = "Hmac" + algorithm(name).replace("SHA-", "SHA");
        byte[] secret = bytes(key);
        try {
            Mac mac = Mac.getInstance(algorithm);
            // Java refuses an empty key. Keys are padded with zeros, so one zero is the same key.
            mac.init(new SecretKeySpec(secret.length == 0 ? new byte[1] : secret, algorithm));
            return mac.doFinal(bytes(data));
        } catch (GeneralSecurityException e) {
            throw SqlException.unsupported("hmac with " + name);
        }
    }

    @Builtin(value = "gen_random_bytes(int4) -> bytea", isVolatile = true)
    static byte[] randomBytes(int count) {
        if (count < 1 || count > MAX_RANDOM_BYTES) {
            throw new SqlException(SqlState.EXTERNAL_ROUTINE_INVOCATION_EXCEPTION, "Length not in range");
        }
        byte[] bytes = new byte[count];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }

    @Builtin(value = "gen_random_uuid() -> uuid", isVolatile = true)
    static UUID randomUuid() {
        return UUID.randomUUID();
    }

    @Builtin(value = "gen_salt(text, int4 = '0') -> text", isVolatile = true)
    static String salt(String kind, int cost) {
        if (OTHER_SALTS.contains(kind.toLowerCase(Locale.ROOT))) {
            throw SqlException.unsupported("a password hash other than bcrypt");
        }
        if (!kind.equalsIgnoreCase("bf")) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "gen_salt: Unknown salt algorithm");
        }
        if (cost != 0 && (cost < MIN_COST || cost > MAX_COST)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "gen_salt: Incorrect number of rounds");
        }
        return BCrypt.gensalt(cost == 0 ? DEFAULT_COST : cost);
    }

    @Builtin("crypt(text, text) -> text")
    static String hashPassword(String password, String salt) {
        if (BCRYPT_SALT.matcher(salt).lookingAt()) {
            return BCrypt.hashpw(password, salt);
        }
        throw salt.length() < 2 || salt.startsWith("$2a$")
                ? new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid salt")
                : SqlException.unsupported("a password hash other than bcrypt");
    }
}
