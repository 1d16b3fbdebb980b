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
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** {@code pgcrypto}: its declaration, digests, message authentication codes and random bytes. */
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

    @Builtin(value = "fips_mode() -> bool", isVolatile = true)
    static boolean isInFipsMode() {
        return false;
    }
}
