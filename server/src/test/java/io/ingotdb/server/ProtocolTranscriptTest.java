package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Sends the messages of {@code protocol.txt} and compares the replies with those in it, which are PostgreSQL's. The properties of {@link SqlScriptsTest}
 * send the same messages to a PostgreSQL, and record its replies.
 */
class ProtocolTranscriptTest {
    private static final Path TRANSCRIPT = Path.of("src/test/resources/protocol.txt");
    private static final String REPLY = "-->";

    @RegisterExtension
    static final ReferenceServer REFERENCE = new ReferenceServer();

    @Test
    void repliesAsPostgresDoes() throws IOException {
        String expected = Files.readString(TRANSCRIPT);
        if (REFERENCE.url() == null) {
            try (Ingot server = Ingot.builder().start()) {
                assertThat(replay(expected, "127.0.0.1", server.port())).isEqualTo(expected);
            }
            return;
        }
        URI reference = URI.create(REFERENCE.url().substring("jdbc:".length()));
        String actual = replay(expected, reference.getHost(), reference.getPort());
        if (Boolean.getBoolean("ingot.scripts.record")) {
            Files.writeString(TRANSCRIPT, actual);
        } else {
            assertThat(actual).isEqualTo(expected);
        }
    }

    private static String replay(String transcript, String host, int port) throws IOException {
        StringBuilder output = new StringBuilder();
        try (WireClient owner = WireClient.connect(host, port, "postgres")) {
            owner.query("CREATE DATABASE protocol_transcript");
            try (WireClient client = WireClient.connect(host, port, "protocol_transcript");
                    WireClient other = WireClient.connect(host, port, "protocol_transcript")) {
                for (String line : transcript
                        .lines()
                        .filter(each -> !each.startsWith(REPLY))
                        .toList()) {
                    output.append(line).append('\n');
                    if (!line.isEmpty() && !line.startsWith("#")) {
                        send(List.of(line.split(" ?\\| ?", -1)), client, other)
                                .forEach(reply -> output.append((REPLY + " " + describe(reply)).strip())
                                        .append('\n'));
                    }
                }
            } finally {
                owner.query("DROP DATABASE protocol_transcript WITH (FORCE)");
            }
        }
        return output.toString();
    }

    /** Returns the replies up to ReadyForQuery, if the message is one that ends in that. */
    private static List<WireClient.Message> send(List<String> fields, WireClient client, WireClient other)
            throws IOException {
        switch (fields.get(0)) {
            case "Query" -> {
                return client.query(fields.get(1));
            }
            case "Other" -> {
                return other.query(fields.get(1));
            }
            case "Sync" -> {
                return client.send('S').untilReady();
            }
            case "Call" -> {
                String oid = other.query("SELECT '" + fields.get(1) + "'::regprocedure::oid")
                        .get(1)
                        .values()
                        .get(0);
                return client.send(
                                'F',
                                Integer.parseInt(oid),
                                values(fields.subList(3, fields.size())),
                                format(fields.get(2)))
                        .untilReady();
            }
            case "Run" ->
                client.send('P', "", fields.get(1), (short) 0)
                        .send('B', "", "", values(List.of()), (short) 0)
                        .send('E', "", 0);
            case "Parse" -> {
                List<Object> parts =
                        new ArrayList<>(List.of(fields.get(1), fields.get(2), (short) (fields.size() - 3)));
                fields.subList(3, fields.size()).forEach(type -> parts.add(Integer.parseInt(type)));
                client.send('P', parts.toArray());
            }
            case "Bind" ->
                client.send(
                        'B',
                        fields.get(1),
                        fields.get(2),
                        values(fields.subList(4, fields.size())),
                        (short) 1,
                        format(fields.get(3)));
            case "Describe", "Close" ->
                client.send(fields.get(0).charAt(0), fields.get(1).getBytes(StandardCharsets.UTF_8), fields.get(2));
            case "Execute" -> client.send('E', fields.get(1), Integer.parseInt(fields.get(2)));
            default -> throw new IllegalArgumentException("no message is called " + fields.get(0));
        }
        return List.of();
    }

    private static short format(String name) {
        return (short) (name.equals("binary") ? 1 : 0);
    }

    /** The formats and then the values, as Bind and FunctionCall have them. */
    private static byte[] values(List<String> written) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeShort(written.size());
        for (String value : written) {
            out.writeShort(value.startsWith("0x") ? 1 : 0);
        }
        out.writeShort(written.size());
        for (String value : written) {
            if (value.equals("NULL")) {
                out.writeInt(-1);
                continue;
            }
            byte[] content = value.startsWith("0x")
                    ? HexFormat.of().parseHex(value.substring(2).replace(" ", ""))
                    : value.getBytes(StandardCharsets.UTF_8);
            out.writeInt(content.length);
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** Leaves out what differs between any two servers: the oids of tables, and where in the code an error arose. */
    private static String describe(WireClient.Message reply) {
        StringBuilder text = new StringBuilder().append(reply.type()).append(' ');
        ByteBuffer body = reply.body();
        if (reply.type() == 'E' || reply.type() == 'N') {
            Map<Character, String> fields = reply.fields();
            return text + fields.get('C') + " " + fields.get('M')
                    + (reply.type() == 'N'
                            ? " / " + fields.getOrDefault('W', "").replace("\n", " / ")
                            : "");
        } else if (reply.type() == 'T') {
            for (int count = body.getShort(); count > 0; count--) {
                text.append("(%s %s %s type %s %s %s format %s) "
                        .formatted(
                                reply.string(),
                                body.getInt() == 0 ? "computed" : "column",
                                body.getShort(),
                                body.getInt(),
                                body.getShort(),
                                body.getInt(),
                                body.getShort()));
            }
        }
        while (body.hasRemaining()) {
            byte next = body.get();
            text.append(
                    next >= ' ' && next <= '~'
                            ? Character.toString(next)
                            : "\\" + HexFormat.of().toHexDigits(next));
        }
        return text.toString().replace("\\00", ".");
    }
}
