package io.ingotdb.functions.crypto;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The ciphers that the JDK has. */
enum BlockCipher {
    AES("AES", 16),
    BLOWFISH("Blowfish", 8),
    DES("DES", 8),
    TRIPLE_DES("DESede", 8);

    private final String algorithm;
    final int blockSize;

    BlockCipher(String algorithm, int blockSize) {
        this.algorithm = algorithm;
        this.blockSize = blockSize;
    }

    /** The key is cut, or filled with zeros, to a length that the cipher takes. So is the initial vector. */
    byte[] run(boolean encrypts, String mode, boolean padded, byte[] key, byte[] vector, byte[] data) {
        try {
            Cipher cipher = Cipher.getInstance(algorithm + "/" + mode + (padded ? "/PKCS5Padding" : "/NoPadding"));
            cipher.init(
                    encrypts ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE,
                    new SecretKeySpec(Arrays.copyOf(key, keyLength(key.length)), algorithm),
                    mode.equals("ECB") ? null : new IvParameterSpec(Arrays.copyOf(vector, blockSize)));
            return cipher.doFinal(data);
        } catch (GeneralSecurityException e) {
            throw failure(encrypts ? "encrypt error: Encryption failed" : "decrypt error: Decryption failed");
        }
    }

    private int keyLength(int given) {
        return switch (this) {
            case AES -> Math.max(16, Math.min(32, (given + 7) / 8 * 8));
            case BLOWFISH -> Math.max(1, Math.min(56, given));
            case DES -> 8;
            case TRIPLE_DES -> 24;
        };
    }

    /** pgcrypto gives one SQLSTATE to nearly all that can go wrong. */
    static SqlException failure(String message) {
        return new SqlException(SqlState.EXTERNAL_ROUTINE_INVOCATION_EXCEPTION, message);
    }
}
