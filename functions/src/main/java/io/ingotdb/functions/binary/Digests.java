package io.ingotdb.functions.binary;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.SqlException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Message digests and checksums. */
public final class Digests {
    private Digests() {}
    /** The digest under an algorithm that every Java platform has. */
    public static byte[] digest(String algorithm, byte[] bytes) {
        try {
            return MessageDigest.getInstance(algorithm).digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw SqlException.unsupported("digest " + algorithm);
        }
    }

    @Builtin("md5(text) -> text")
    static String md5OfText(String text) {
        return md5(text.getBytes(StandardCharsets.UTF_8));
    }

    @Builtin("md5(bytea) -> text")
    static String md5(byte[] bytes) {
        return HexFormat.of().formatHex(digest("MD5", bytes));
    }

    @Builtin("sha224(bytea) -> bytea")
    static byte[] sha224(byte[] bytes) {
        return digest("SHA-224", bytes);
    }

    @Builtin("sha256(bytea) -> bytea")
    static byte[] sha256(byte[] bytes) {
        return digest("SHA-256", bytes);
    }

    @Builtin("sha384(bytea) -> bytea")
    static byte[] sha384(byte[] bytes) {
        return digest("SHA-384", bytes);
    }

    @Builtin("sha512(bytea) -> bytea")
    static byte[] sha512(byte[] bytes) {
        return digest("SHA-512", bytes);
    }

    @Builtin("crc32(bytea) -> int8")
    static long crc32(byte[] bytes) {
        return checksum(new CRC32(), bytes);
    }

    @Builtin("crc32c(bytea) -> int8")
    static long crc32c(byte[] bytes) {
        return checksum(new CRC32C(), bytes);
    }

    private static long checksum(Checksum checksum, byte[] bytes) {
        checksum.update(bytes);
        return checksum.getValue();
    }
}
