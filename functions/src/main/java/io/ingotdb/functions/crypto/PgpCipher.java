package io.ingotdb.functions.crypto;

import io.ingotdb.types.SqlException;
import java.util.Arrays;

/** A cipher with a length of key, under OpenPGP's number for it. */
enum PgpCipher {
    TRIPLE_DES(2, "3des", BlockCipher.TRIPLE_DES, 24),
    BLOWFISH(4, "bf", BlockCipher.BLOWFISH, 16),
    AES_128(7, "aes128", BlockCipher.AES, 16),
    AES_192(8, "aes192", BlockCipher.AES, 24),
    AES_256(9, "aes256", BlockCipher.AES, 32);

    final int number;
    private final String option;
    private final BlockCipher cipher;
    final int keyLength;

    PgpCipher(int number, String option, BlockCipher cipher, int keyLength) {
        this.number = number;
        this.option = option;
        this.cipher = cipher;
        this.keyLength = keyLength;
    }

    static PgpCipher numbered(int number) {
        if (number == 3 || number == 10) {
            throw unsupported();
        }
        return Arrays.stream(values())
                .filter(each -> each.number == number)
                .findAny()
                .orElseThrow(Packet::corrupt);
    }

    static PgpCipher named(String name) {
        return switch (name) {
            case "aes" -> AES_128;
            case "blowfish" -> BLOWFISH;
            case "cast5", "twofish" -> throw unsupported();
            default ->
                Arrays.stream(values())
                        .filter(each -> each.option.equals(name))
                        .findAny()
                        .orElseThrow(() -> BlockCipher.failure("Unsupported cipher algorithm"));
        };
    }

    private static SqlException unsupported() {
        return SqlException.unsupported("PGP with CAST5 or Twofish");
    }

    int blockSize() {
        return cipher.blockSize;
    }

    byte[] run(boolean encrypts, byte[] key, byte[] vector, byte[] data) {
        return cipher.run(encrypts, "CFB", false, key, vector, data);
    }

    /** With an initial vector of zeros. */
    byte[] run(boolean encrypts, byte[] key, byte[] data) {
        return run(encrypts, key, new byte[0], data);
    }
}
