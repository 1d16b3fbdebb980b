package io.ingotdb.functions.crypto;

import io.ingotdb.types.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** The key of one message, and the packet that holds the data encrypted with it. */
final class SessionKey {
    private static final byte[] DIGEST_HEADER = Packet.octets(0xD3, 20);

    final PgpCipher cipher;
    final byte[] key;

    SessionKey(PgpCipher cipher, byte[] key) {
        this.cipher = cipher;
        this.key = key;
    }

    static SessionKey random(PgpCipher cipher) {
        return new SessionKey(cipher, Packet.random(cipher.keyLength));
    }

    /** Reads the cipher's number and the key. */
    static SessionKey read(Packet in) {
        PgpCipher cipher = PgpCipher.numbered(in.number(1));
        return new SessionKey(cipher, in.bytes(cipher.keyLength));
    }

    byte[] written() {
        return Packet.join(Packet.octets(cipher.number), key);
    }

    /** The data is a String or bytes. It follows a random block whose last two bytes are repeated, and precedes a digest of it all. */
    byte[] encrypt(Object data, PgpOptions options) {
        byte[] content = compressed(literal(data, options), options);
        byte[] block = Packet.random(cipher.blockSize());
        byte[] prefix = Packet.join(block, Arrays.copyOfRange(block, block.length - 2, block.length));
        if (options.isOn("disable-mdc")) {
            byte[] head = cipher.run(true, key, prefix);
            return Packet.write(
                    Packet.ENCRYPTED, head, cipher.run(true, key, Arrays.copyOfRange(head, 2, head.length), content));
        }
        byte[] digested = Packet.join(prefix, content, DIGEST_HEADER);
        return Packet.write(
                Packet.PROTECTED,
                Packet.octets(1),
                cipher.run(true, key, Packet.join(digested, KeyDerivation.sha1(digested))));
    }

    private static byte[] literal(Object data, PgpOptions options) {
        byte[] nameAndTime = new byte[5];
        if (!(data instanceof String text)) {
            return Packet.write(Packet.LITERAL, Packet.octets('b'), nameAndTime, (byte[]) data);
        }
        String lines = options.isOn("convert-crlf") ? text.replace("\n", "\r\n") : text;
        return Packet.write(
                Packet.LITERAL,
                Packet.octets(options.isOn("unicode-mode") ? 'u' : 't'),
                nameAndTime,
                lines.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] compressed(byte[] content, PgpOptions options) {
        int algorithm = options.number("compress-algo", 0, 0, 2);
        int level = options.number("compress-level", 6, 0, 9);
        if (algorithm == 0 || level == 0) {
            return content;
        }
        Deflater deflater = new Deflater(level, algorithm == 1);
        try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(content), deflater)) {
            return Packet.write(Packet.COMPRESSED, Packet.octets(algorithm), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
    }

    Object decrypt(List<Packet> message, boolean asText, PgpOptions options) {
        Packet literal = find(
                Packet.split(content(find(message, Packet.PROTECTED, Packet.ENCRYPTED))),
                Packet.LITERAL,
                Packet.COMPRESSED);
        if (literal.tag == Packet.COMPRESSED) {
            literal = find(Packet.split(expanded(literal)), Packet.LITERAL);
        }
        int format = literal.number(1);
        literal.bytes(literal.number(1) + Integer.BYTES);
        if (!asText) {
            return literal.rest();
        } else if (format != 't' && format != 'u') {
            throw BlockCipher.failure("Not text data");
        }
        String text = Utf8.decode(ByteBuffer.wrap(literal.rest()));
        return options.isOn("convert-crlf") ? text.replace("\r\n", "\n") : text;
    }

    static Packet find(List<Packet> packets, Integer... tags) {
        return packets.stream()
                .filter(packet -> List.of(tags).contains(packet.tag))
                .findFirst()
                .orElseThrow(Packet::corrupt);
    }

    private byte[] content(Packet packet) {
        int size = cipher.blockSize();
        if (packet.tag == Packet.ENCRYPTED) {
            byte[] head = packet.bytes(size + 2);
            byte[] prefix = cipher.run(false, key, head);
            if (!Arrays.equals(prefix, size - 2, size, prefix, size, size + 2)) {
                throw Packet.corrupt();
            }
            return cipher.run(false, key, Arrays.copyOfRange(head, 2, head.length), packet.rest());
        }
        packet.number(1);
        byte[] all = cipher.run(false, key, packet.rest());
        Packet plain = new Packet(0, all);
        plain.bytes(size + 2);
        byte[] content = plain.bytes(all.length - (size + 2) - DIGEST_HEADER.length - DIGEST_HEADER[1]);
        plain.bytes(DIGEST_HEADER.length);
        if (!MessageDigest.isEqual(KeyDerivation.sha1(plain.consumed()), plain.rest())) {
            throw Packet.corrupt();
        }
        return content;
    }

    private static byte[] expanded(Packet packet) {
        int algorithm = packet.number(1);
        if (algorithm == 0) {
            return packet.rest();
        } else if (algorithm > 2) {
            throw BlockCipher.failure("Unsupported compression algorithm");
        }
        Inflater inflater = new Inflater(algorithm == 1);
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packet.rest()), inflater)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw Packet.corrupt();
        } finally {
            inflater.end();
        }
    }
}
