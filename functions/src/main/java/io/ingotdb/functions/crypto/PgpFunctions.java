package io.ingotdb.functions.crypto;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Encrypts and decrypts OpenPGP messages, with a password or a pair of keys. */
@PartOf("pgcrypto")
final class PgpFunctions {
    private PgpFunctions() {}

    private static final int VERSION = 4;

    @Builtin(value = "pgp_sym_encrypt(text, text, text = '') -> bytea", isVolatile = true)
    @Builtin(value = "pgp_sym_encrypt_bytea(bytea, text, text = '') -> bytea", isVolatile = true)
    static byte[] encryptWithPassword(Object data, String password, String optionText) {
        PgpOptions options = new PgpOptions(optionText);
        PgpCipher cipher = options.keyCipher();
        byte[] specifier = options.newSpecifier();
        byte[] derived = KeyDerivation.derive(new Packet(0, specifier), password, cipher.keyLength);
        boolean separate = options.isOn("sess-key");
        SessionKey session = separate ? SessionKey.random(options.cipher()) : new SessionKey(cipher, derived);
        byte[] wrapped = separate ? cipher.run(true, derived, session.written()) : new byte[0];
        return Packet.join(
                Packet.write(Packet.SYMMETRIC_SESSION_KEY, Packet.octets(VERSION, cipher.number), specifier, wrapped),
                session.encrypt(data, options));
    }

    @Builtin("pgp_sym_decrypt(bytea, text, text = '') -> text")
    @Builtin("pgp_sym_decrypt_bytea(bytea, text, text = '') -> bytea")
    static Object decryptWithPassword(Call call, byte[] data, String password, String optionText) {
        PgpOptions options = new PgpOptions(optionText);
        List<Packet> message = Packet.split(data);
        Packet head = SessionKey.find(message, Packet.SYMMETRIC_SESSION_KEY);
        if (head.number(1) != VERSION) {
            throw Packet.corrupt();
        }
        PgpCipher cipher = PgpCipher.numbered(head.number(1));
        byte[] derived = KeyDerivation.derive(head, password, cipher.keyLength);
        SessionKey session = head.hasMore()
                ? SessionKey.read(new Packet(0, cipher.run(false, derived, head.rest())))
                : new SessionKey(cipher, derived);
        return session.decrypt(message, call.resultType().equals(Types.TEXT), options);
    }

    @Builtin(value = "pgp_pub_encrypt(text, bytea, text = '') -> bytea", isVolatile = true)
    @Builtin(value = "pgp_pub_encrypt_bytea(bytea, bytea, text = '') -> bytea", isVolatile = true)
    static byte[] encryptForKey(Object data, byte[] key, String optionText) {
        PgpOptions options = new PgpOptions(optionText);
        SessionKey session = SessionKey.random(options.cipher());
        return Packet.join(PgpKey.of(Packet.split(key)).encrypt(session), session.encrypt(data, options));
    }

    @Builtin("pgp_pub_decrypt(bytea, bytea, text = '', text = '') -> text")
    @Builtin("pgp_pub_decrypt_bytea(bytea, bytea, text = '', text = '') -> bytea")
    static Object decryptWithKey(Call call, byte[] data, byte[] key, String password, String optionText) {
        List<Packet> message = Packet.split(data);
        SessionKey session =
                PgpKey.of(Packet.split(key)).decrypt(SessionKey.find(message, Packet.PUBLIC_SESSION_KEY), password);
        return session.decrypt(message, call.resultType().equals(Types.TEXT), new PgpOptions(optionText));
    }

    @Builtin("pgp_key_id(bytea) -> text")
    static String keyId(byte[] data) {
        List<Packet> packets = Packet.split(data);
        if (Lists.any(packets, packet -> packet.tag == Packet.SYMMETRIC_SESSION_KEY)) {
            return "SYMKEY";
        }
        boolean isMessage = Lists.any(packets, packet -> packet.tag == Packet.PUBLIC_SESSION_KEY);
        byte[] id = isMessage
                ? PgpKey.recipient(SessionKey.find(packets, Packet.PUBLIC_SESSION_KEY))
                : PgpKey.of(packets).id;
        return Arrays.equals(id, new byte[id.length])
                ? "ANYKEY"
                : HexFormat.of().withUpperCase().formatHex(id);
    }
}
