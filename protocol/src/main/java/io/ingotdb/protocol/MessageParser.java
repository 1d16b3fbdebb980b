package io.ingotdb.protocol;

import io.ingotdb.protocol.FrontendMessage.Signal;
import io.ingotdb.protocol.FrontendMessage.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the content of one frame into a message. */
final class MessageParser {
    private static final int CANCEL_REQUEST = 1234 << 16 | 5678;
    private static final int SSL_REQUEST = 1234 << 16 | 5679;
    private static final int GSS_ENCRYPTION_REQUEST = 1234 << 16 | 5680;
    private static final int LONGEST_CANCEL_KEY = 256;
    private static final String EXTENDED_TYPES = "PBDECH";

    private MessageParser() {}

    /** Parses a packet that has no type byte, as those before the start of a session have not. */
    static FrontendMessage parseInitial(byte[] bytes) {
        MessageBody body = new MessageBody(bytes, ClientEncoding.UTF8);
        int code = body.integer();
        FrontendMessage message = switch (code) {
            case SSL_REQUEST -> Signal.SSL_REQUEST;
            case GSS_ENCRYPTION_REQUEST -> Signal.GSS_ENCRYPTION_REQUEST;
            case CANCEL_REQUEST -> cancelRequest(body);
            default -> startup(code >>> 16, code & 0xFFFF, body);
        };
        body.requireEnd();
        return message;
    }

    static FrontendMessage parse(char type, byte[] bytes, ClientEncoding encoding) {
        try {
            return switch (type) {
                case 'd' -> new FrontendMessage.CopyData(bytes);
                case 'p' -> new FrontendMessage.AuthenticationResponse(bytes);
                default -> parseFields(type, new MessageBody(bytes, encoding));
            };
        } catch (ProtocolException e) {
            return new FrontendMessage.Malformed(e, EXTENDED_TYPES.indexOf(type) >= 0);
        }
    }

    private static FrontendMessage parseFields(char type, MessageBody body) {
        FrontendMessage message = switch (type) {
            case 'Q' -> new FrontendMessage.Query(body.string());
            case 'P' -> new FrontendMessage.Parse(body.string(), body.string(), body.integers());
            case 'B' -> bind(body);
            case 'D' -> new FrontendMessage.Describe(target("DESCRIBE", body), body.string());
            case 'E' -> new FrontendMessage.Execute(body.string(), Math.max(0, body.integer()));
            case 'C' -> new FrontendMessage.Close(target("CLOSE", body), body.string());
            case 'F' -> functionCall(body);
            case 'f' -> new FrontendMessage.CopyFail(body.string());
            case 'c' -> Signal.COPY_DONE;
            case 'S' -> Signal.SYNC;
            case 'H' -> Signal.FLUSH;
            case 'X' -> Signal.TERMINATE;
            default -> throw new IllegalArgumentException("no message has the type " + type);
        };
        body.requireEnd();
        return message;
    }

    private static FrontendMessage cancelRequest(MessageBody body) {
        int pid = body.integer();
        if (body.remaining() == 0 || body.remaining() > LONGEST_CANCEL_KEY) {
            throw ProtocolException.violation("invalid length of cancel key in cancel request packet");
        }
        return new FrontendMessage.CancelRequest(pid, body.bytes(body.remaining()));
    }

    private static FrontendMessage startup(int major, int minor, MessageBody body) {
        if (major != 3) {
            throw new ProtocolException(
                    "0A000",
                    "unsupported frontend protocol " + major + "." + minor + ": server supports 3.0 to 3.2",
                    null);
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        List<String> protocolOptions = new ArrayList<>();
        while (body.remaining() > 1) {
            String name = body.string();
            String value = body.string();
            if (name.startsWith("_pq_.")) {
                protocolOptions.add(name);
            } else {
                parameters.put(name, value);
            }
        }
        if (body.remaining() == 0 || body.unsignedByte() != 0) {
            throw ProtocolException.violation("invalid startup packet layout: expected terminator as last byte");
        }
        return new FrontendMessage.Startup(minor, parameters, protocolOptions);
    }

    private static FrontendMessage bind(MessageBody body) {
        FrontendMessage.Bind bind =
                new FrontendMessage.Bind(body.string(), body.string(), body.formats(), body.values(), body.formats());
        int formats = bind.parameterFormats().size();
        if (formats > 1 && formats != bind.parameters().size()) {
            throw ProtocolException.violation("bind message has " + formats + " parameter formats but "
                    + bind.parameters().size() + " parameters");
        }
        return bind;
    }

    private static FrontendMessage functionCall(MessageBody body) {
        FrontendMessage.FunctionCall call = new FrontendMessage.FunctionCall(
                body.integer(), body.formats(), body.values(), Format.of(body.unsignedShort()));
        int formats = call.argumentFormats().size();
        if (formats > 1 && formats != call.arguments().size()) {
            throw ProtocolException.violation("function call message contains " + formats + " argument formats but "
                    + call.arguments().size() + " arguments");
        }
        return call;
    }

    private static Target target(String messageName, MessageBody body) {
        int kind = body.unsignedByte();
        return switch (kind) {
            case 'S' -> Target.STATEMENT;
            case 'P' -> Target.PORTAL;
            default -> throw ProtocolException.violation("invalid " + messageName + " message subtype " + kind);
        };
    }
}
