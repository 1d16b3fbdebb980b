package io.ingotdb.functions.crypto;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cipher run over data as it is, with no key derivation and no check of integrity. */
@PartOf("pgcrypto")
final class RawEncryption {
    private RawEncryption() {}

    private static final Pattern METHOD =
            Pattern.compile("(aes|rijndael|bf|blowfish|des|3des|des3|cast5)(?:-(cbc|ecb|cfb))?(?:/pad:(pkcs|none))?");

    @Builtin("encrypt(bytea, bytea, text) -> bytea")
    static byte[] encrypt(byte[] data, byte[] key, String method) {
        return encryptFrom(data, key, new byte[0], method);
    }

    @Builtin("decrypt(bytea, bytea, text) -> bytea")
    static byte[] decrypt(byte[] data, byte[] key, String method) {
        return decryptFrom(data, key, new byte[0], method);
    }

    @Builtin("encrypt_iv(bytea, bytea, bytea, text) -> bytea")
    static byte[] encryptFrom(byte[] data, byte[] key, byte[] vector, String method) {
        return run(true, data, key, vector, method);
    }

    @Builtin("decrypt_iv(bytea, bytea, bytea, text) -> bytea")
    static byte[] decryptFrom(byte[] data, byte[] key, byte[] vector, String method) {
        return run(false, data, key, vector, method);
    }

    private static byte[] run(boolean encrypts, byte[] data, byte[] key, byte[] vector, String method) {
        Matcher parts = METHOD.matcher(method.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "Cannot use \"%s\": No such cipher algorithm", method);
        }
        BlockCipher cipher = switch (parts.group(1)) {
            case "aes", "rijndael" -> BlockCipher.AES;
            case "bf", "blowfish" -> BlockCipher.BLOWFISH;
            case "des" -> BlockCipher.DES;
            case "3des", "des3" -> BlockCipher.TRIPLE_DES;
            default -> throw SqlException.unsupported("the cipher " + parts.group(1));
        };
        String mode = Objects.requireNonNullElse(parts.group(2), "cbc").toUpperCase(Locale.ROOT);
        return cipher.run(encrypts, mode, !"none".equals(parts.group(3)) && !mode.equals("CFB"), key, vector, data);
    }
}
