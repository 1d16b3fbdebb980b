package io.ingotdb.protocol.scram;

import static java.util.Objects.requireNonNull;

import io.ingotdb.protocol.ClientEncoding;
import io.ingotdb.protocol.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One login: offer the {@link #mechanisms}, answer the client's first message, then check its last. */
public final class ScramExchange {
    private static final String PLAIN = "SCRAM-SHA-256";
    private static final String BOUND = "SCRAM-SHA-256-PLUS";
    private static final String BINDING_FLAG = "p=tls-server-end-point";
    private static final int NONCE_LENGTH = 18;

    // The user's name in the first message is ignored: the start-up packet has already given it.
    private static final Pattern FIRST = Pattern.compile(
            "(?<header>(?<flag>[ny]|p=[^,]+),(?<identity>a=[^,]*)?,)(?<bare>n=[^,]*,r=(?<nonce>[!-+\\--~]+)(?:,.*)?)");
    private static final Pattern LAST =
            Pattern.compile("(?<signed>c=(?<binding>[^,]*),r=(?<nonce>[^,]*)(?:,.*)?),p=(?<proof>[^,]*)");

    private final ScramVerifier verifier;
    private final byte @Nullable [] channelBinding;
    private final String serverNonce;
    private @Nullable Challenge challenge;

    private record Challenge(String binding, String nonce, String transcript) {}

    /** The binding comes from {@link ChannelBinding}, and is null without TLS. */
    public ScramExchange(ScramVerifier verifier, byte @Nullable [] channelBinding, SecureRandom random) {
        this(verifier, channelBinding, newNonce(random));
    }

    ScramExchange(ScramVerifier verifier, byte @Nullable [] channelBinding, String serverNonce) {
        this.verifier = verifier;
        this.channelBinding = channelBinding;
        this.serverNonce = serverNonce;
    }

    public List<String> mechanisms() {
        return channelBinding == null ? List.of(PLAIN) : List.of(BOUND, PLAIN);
    }

    /** Whether the client's first message has been answered. */
    public boolean hasBegun() {
        return challenge != null;
    }

    /** Answers the client's first message, or throws {@link ProtocolException}. */
    public byte[] begin(String mechanism, byte[] message) {
        if (!mechanisms().contains(mechanism)) {
            throw ProtocolException.violation("client selected an invalid SASL authentication mechanism");
        }
        Matcher first = match(FIRST, message);
        if (first.group("identity") != null) {
            throw new ProtocolException("0A000", "client uses authorization identity, but it is not supported", null);
        }
        boolean bound = mechanism.equals(BOUND);
        checkBindingFlag(first.group("flag"), bound);
        byte[] header = first.group("header").getBytes(StandardCharsets.UTF_8);
        byte[] data = bound ? requireNonNull(channelBinding) : new byte[0];
        byte[] binding = ByteBuffer.allocate(header.length + data.length)
                .put(header)
                .put(data)
                .array();
        String nonce = first.group("nonce") + serverNonce;
        String reply = "r=" + nonce + "," + verifier.saltAndIterations();
        challenge = new Challenge(ScramVerifier.base64(binding), nonce, first.group("bare") + "," + reply);
        return reply.getBytes(StandardCharsets.UTF_8);
    }

    /** Answers the client's last message, or throws {@link ProtocolException}. Null means a wrong password. */
    public byte @Nullable [] finish(byte[] message) {
        Challenge expected = requireNonNull(challenge, "the exchange has not begun");
        Matcher last = match(LAST, message);
        if (!last.group("binding").equals(expected.binding())) {
            throw new ProtocolException("28000", "SCRAM channel binding check failed", null);
        }
        if (!last.group("nonce").equals(expected.nonce())) {
            throw ProtocolException.violation("invalid SCRAM response", "Nonce does not match.");
        }
        byte[] proof = ScramVerifier.fromBase64(last.group("proof"));
        if (proof.length != ScramVerifier.KEY_LENGTH) {
            throw malformed("Malformed proof in client-final-message.");
        }
        String transcript = expected.transcript() + "," + last.group("signed");
        if (!verifier.accepts(proof, transcript)) {
            return null;
        }
        return ("v=" + ScramVerifier.base64(verifier.sign(transcript))).getBytes(StandardCharsets.UTF_8);
    }

    private void checkBindingFlag(String flag, boolean bound) {
        if (bound != flag.startsWith("p")) {
            throw malformed("The channel binding flag does not agree with the selected mechanism.");
        }
        if (bound && !flag.equals(BINDING_FLAG)) {
            throw ProtocolException.violation("unsupported SCRAM channel-binding type");
        }
        // The client could bind and believes that the server cannot: someone has removed the offer.
        if (flag.equals("y") && channelBinding != null) {
            throw new ProtocolException(
                    "28000",
                    "SCRAM channel binding negotiation error",
                    "The client supports SCRAM channel binding but thinks the server does not.  However, this server does support channel binding.");
        }
    }

    private static Matcher match(Pattern pattern, byte[] message) {
        Matcher matcher = pattern.matcher(ClientEncoding.UTF8.decode(message, 0, message.length));
        if (!matcher.matches()) {
            throw malformed("An attribute is missing or out of place.");
        }
        return matcher;
    }

    private static ProtocolException malformed(String detail) {
        return ProtocolException.violation("malformed SCRAM message", detail);
    }

    private static String newNonce(SecureRandom random) {
        byte[] nonce = new byte[NONCE_LENGTH];
        random.nextBytes(nonce);
        return ScramVerifier.base64(nonce);
    }
}
