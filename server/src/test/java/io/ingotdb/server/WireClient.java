package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A bare client of the wire protocol, which hides nothing that the server sends. */
public final class WireClient implements AutoCloseable {
    public record Message(char type, ByteBuffer body) {
        public String string() {
            int start = body.position();
            while (body.get(body.position()) != 0) {
                body.get();
            }
            body.get();
            return new String(body.array(), start, body.position() - start - 1, StandardCharsets.UTF_8);
        }

        /** Of an error or a notice. */
        public Map<Character, String> fields() {
            Map<Character, String> fields = new HashMap<>();
            for (byte code = body.rewind().get(); code != 0; code = body.get()) {
                fields.put((char) code, string());
            }
            return fields;
        }

        /** Of a row, or the names in its description. */
        public List<String> values() {
            List<String> values = new ArrayList<>();
            for (int count = body.rewind().getShort(); count > 0; count--) {
                int length = type == 'T' ? 18 : body.getInt();
                values.add(
                        type == 'T'
                                ? string()
                                : length < 0
                                        ? null
                                        : new String(body.array(), body.position(), length, StandardCharsets.UTF_8));
                body.position(body.position() + Math.max(0, length));
            }
            return values;
        }
    }

    private final Socket socket;
    private final DataInputStream in;
    private final DataOutputStream out;

    public WireClient(String host, int port) throws IOException {
        socket = new Socket(host, port);
        socket.setSoTimeout(60_000);
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    }

    /** Logs in as {@code postgres} without a password, in the zone UTC. */
    public static WireClient connect(String host, int port, String database) throws IOException {
        WireClient client = new WireClient(host, port);
        List<Message> replies = client.send(
                        '\0', 3 << 16, "user", "postgres", "database", database, "TimeZone", "UTC", "")
                .untilReady();
        assertThat(types(replies)).as("the replies to a login").endsWith("Z");
        return client;
    }

    public static String types(List<Message> messages) {
        return messages.stream().map(message -> String.valueOf(message.type())).collect(Collectors.joining());
    }

    /** Queues a message of strings, integers, shorts and bytes. Type 0 is a start-up packet. */
    public WireClient send(char type, Object... fields) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream body = new DataOutputStream(bytes);
        for (Object field : fields) {
            if (field instanceof String text) {
                body.write((text + '\0').getBytes(StandardCharsets.UTF_8));
            } else if (field instanceof Integer number) {
                body.writeInt(number);
            } else if (field instanceof Short number) {
                body.writeShort(number);
            } else {
                body.write((byte[]) field);
            }
        }
        if (type != 0) {
            out.writeByte(type);
        }
        out.writeInt(bytes.size() + Integer.BYTES);
        return sendRaw(bytes.toByteArray());
    }

    public WireClient sendRaw(byte[] bytes) throws IOException {
        out.write(bytes);
        return this;
    }

    public void flush() throws IOException {
        out.flush();
    }

    /** Null once the server has closed the connection. */
    public Message receive() throws IOException {
        out.flush();
        int type = in.read();
        return type < 0 ? null : new Message((char) type, ByteBuffer.wrap(in.readNBytes(in.readInt() - Integer.BYTES)));
    }

    /** The messages up to ReadyForQuery or the end of the connection. */
    public List<Message> untilReady() throws IOException {
        List<Message> messages = new ArrayList<>();
        for (Message message = receive(); message != null; message = message.type() == 'Z' ? null : receive()) {
            messages.add(message);
        }
        return messages;
    }

    public List<Message> query(String sql) throws IOException {
        return send('Q', sql).untilReady();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
