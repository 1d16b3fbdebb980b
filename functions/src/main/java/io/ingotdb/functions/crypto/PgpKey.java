package io.ingotdb.functions.crypto;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The one RSA or ElGamal subkey of an exported key, which encrypts and decrypts session keys. */
final class PgpKey {
    private static final int ELGAMAL = 16;
    private static final int CHECKED_BY_DIGEST = 254;

    private final Packet packet;
    private final int algorithm;

    /** The modulus and exponent of RSA; or the prime, generator and public value of ElGamal. */
    private final List<BigInteger> numbers = new ArrayList<>();

    final byte[] id;

    private PgpKey(Packet packet) {
        this.packet = packet;
        if (packet.number(1) != 4) {
            throw BlockCipher.failure("Only V4 key packets are supported");
        }
        packet.bytes(Integer.BYTES);
        algorithm = packet.number(1);
        if (algorithm > 3 && algorithm != ELGAMAL && algorithm != ELGAMAL + 1) {
            throw BlockCipher.failure("Unknown public-key encryption algorithm");
        }
        for (int i = 0; i < (algorithm == ELGAMAL ? 3 : 2); i++) {
            numbers.add(packet.bigNumber());
        }
        if (numbers.get(0).signum() == 0) {
            throw Packet.corrupt();
        }
        byte[] body = packet.consumed();
        id = Arrays.copyOfRange(KeyDerivation.sha1(Packet.octets(0x99, body.length >> 8, body.length), body), 12, 20);
    }

    static PgpKey of(List<Packet> packets) {
        List<PgpKey> keys = packets.stream()
                .filter(each -> each.tag == Packet.PUBLIC_SUBKEY || each.tag == Packet.SECRET_SUBKEY)
                .map(PgpKey::new)
                .filter(key -> key.algorithm <= 2 || key.algorithm == ELGAMAL)
                .toList();
        if (keys.size() != 1) {
            throw BlockCipher.failure(keys.isEmpty() ? "No encryption key found" : "Several subkeys not supported");
        }
        return keys.get(0);
    }

    /** The session key and its checksum are padded as PKCS #1 says: 2, random bytes that are not zero, and a zero. */
    byte[] encrypt(SessionKey session) {
        if (packet.tag == Packet.SECRET_SUBKEY) {
            throw BlockCipher.failure("Refusing to encrypt with secret key");
        }
        BigInteger modulus = numbers.get(0);
        byte[] secret = Packet.join(session.written(), checksum(session.key));
        int padding = (modulus.bitLength() + 7) / Byte.SIZE - secret.length - 3;
        if (padding < 8) {
            throw BlockCipher.failure("Public key too short");
        }
        SecureRandom random = new SecureRandom();
        BigInteger message = new BigInteger(
                1,
                Packet.join(
                        Packet.octets(2),
                        Packet.octets(random.ints(padding, 1, 256).toArray()),
                        Packet.octets(0),
                        secret));
        byte[] head = Packet.join(Packet.octets(3), id, Packet.octets(algorithm));
        if (algorithm != ELGAMAL) {
            return Packet.write(Packet.PUBLIC_SESSION_KEY, head, written(message.modPow(numbers.get(1), modulus)));
        }
        BigInteger once = new BigInteger(modulus.bitLength() - 1, random);
        return Packet.write(
                Packet.PUBLIC_SESSION_KEY,
                head,
                written(numbers.get(1).modPow(once, modulus)),
                written(numbers.get(2).modPow(once, modulus).multiply(message).mod(modulus)));
    }

    SessionKey decrypt(Packet encrypted, String password) {
        BigInteger exponent = secretExponent(password);
        byte[] recipient = recipient(encrypted);
        if ((!Arrays.equals(recipient, id) && !Arrays.equals(recipient, new byte[id.length]))
                || encrypted.number(1) != algorithm) {
            throw BlockCipher.failure("Wrong key");
        }
        BigInteger modulus = numbers.get(0);
        BigInteger first = encrypted.bigNumber();
        // By Fermat's theorem, this power is the inverse of the one that the sender multiplied by.
        BigInteger message = algorithm == ELGAMAL
                ? first.modPow(
                                modulus.subtract(BigInteger.ONE)
                                        .subtract(exponent)
                                        .abs(),
                                modulus)
                        .multiply(encrypted.bigNumber())
                        .mod(modulus)
                : first.modPow(exponent, modulus);
        Packet padded = new Packet(0, message.toByteArray());
        int filler = padded.number(1);
        if (filler != 2) {
            throw Packet.corrupt();
        }
        while (filler != 0) {
            filler = padded.number(1);
        }
        SessionKey session = SessionKey.read(padded);
        if (!Arrays.equals(padded.rest(), checksum(session.key))) {
            throw Packet.corrupt();
        }
        return session;
    }

    /** The id of the key that a session key was encrypted for, or zeros if the sender hid it. */
    static byte[] recipient(Packet encrypted) {
        encrypted.number(1);
        return encrypted.bytes(Long.BYTES);
    }

    private BigInteger secretExponent(String password) {
        if (packet.tag != Packet.SECRET_SUBKEY) {
            throw BlockCipher.failure("Cannot decrypt with public key");
        }
        int protection = packet.number(1);
        Packet secret = new Packet(0, protection == 0 ? packet.rest() : unlocked(password));
        BigInteger exponent = secret.bigNumber();
        for (int i = 0; algorithm != ELGAMAL && i < 3; i++) {
            secret.bigNumber();
        }
        byte[] expected =
                protection == CHECKED_BY_DIGEST ? KeyDerivation.sha1(secret.consumed()) : checksum(secret.consumed());
        if (!Arrays.equals(secret.rest(), expected)) {
            throw Packet.corrupt();
        }
        return exponent;
    }

    private byte[] unlocked(String password) {
        if (password.isEmpty()) {
            throw BlockCipher.failure("Need password for secret key");
        }
        PgpCipher cipher = PgpCipher.numbered(packet.number(1));
        return cipher.run(
                false,
                KeyDerivation.derive(packet, password, cipher.keyLength),
                packet.bytes(cipher.blockSize()),
                packet.rest());
    }

    private static byte[] checksum(byte[] bytes) {
        int sum = IntStream.range(0, bytes.length)
                .map(i -> Byte.toUnsignedInt(bytes[i]))
                .sum();
        return Packet.octets(sum >> 8, sum);
    }

    private static byte[] written(BigInteger number) {
        byte[] signed = number.toByteArray();
        int bits = number.bitLength();
        return Packet.join(
                Packet.octets(bits >> 8, bits),
                Arrays.copyOfRange(signed, signed.length - (bits + 7) / Byte.SIZE, signed.length));
    }
}
