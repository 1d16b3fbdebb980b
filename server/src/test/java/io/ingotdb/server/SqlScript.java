package io.ingotdb.server;

import io.ingotdb.server.WireClient.Message;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs a script and writes it out again with the server's answers.
 *
 * <ul>
 *   <li>A statement ends at a line that ends in a semicolon, unless it is within dollar quotes or the next line is
 *       indented. Several statements on one line are sent as one message.
 *   <li>Lines that start with {@code -->} are the answer: column names and rows, notices, errors, and the tags that have a
 *       count.
 *   <li>The data of COPY FROM STDIN follows its statement, up to {@code \.}.
 *   <li>{@code -- session: name} sends what follows over another connection.
 * </ul>
 */
final class SqlScript implements AutoCloseable {
    private static final String ANSWER = "-->";
    private static final String SESSION = "-- session:";
    private static final Pattern DOLLAR_QUOTE = Pattern.compile("\\$[A-Za-z_]*\\$");
    private static final Pattern COPY_IN = Pattern.compile("(?is)copy\\b.*\\bfrom\\s+stdin\\b.*");
    private static final Pattern COUNTING_TAG = Pattern.compile("(INSERT|UPDATE|DELETE|MERGE|MOVE|COPY) .*");

    private final String host;
    private final int port;
    private final String database;
    private final Map<String, WireClient> sessions = new HashMap<>();
    private final StringBuilder output = new StringBuilder();
    private String session = "main";

    SqlScript(String host, int port, String database) {
        this.host = host;
        this.port = port;
        this.database = database;
    }

    String run(String script) throws IOException {
        Deque<String> lines = script.lines()
                .filter(line -> !line.startsWith(ANSWER))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!lines.isEmpty()) {
            String line = take(lines);
            if (line.startsWith(SESSION)) {
                session = line.substring(SESSION.length()).strip();
            } else if (!line.isBlank() && !line.startsWith("--")) {
                StringBuilder sql = new StringBuilder(line);
                while (!lines.isEmpty() && !isComplete(sql.toString(), lines.peek())) {
                    sql.append('\n').append(take(lines));
                }
                execute(sql.toString(), COPY_IN.matcher(sql).matches() ? copyData(lines) : "");
            }
        }
        return output.toString();
    }

    private static boolean isComplete(String sql, String nextLine) {
        return sql.strip().endsWith(";")
                && DOLLAR_QUOTE.matcher(sql).results().count() % 2 == 0
                && !nextLine.startsWith(" ");
    }

    private String take(Deque<String> lines) {
        output.append(lines.peek()).append('\n');
        return lines.remove();
    }

    private String copyData(Deque<String> lines) {
        StringBuilder data = new StringBuilder();
        for (String line = take(lines); !line.equals("\\."); line = take(lines)) {
            data.append(line).append('\n');
        }
        return data.toString();
    }

    private void execute(String sql, String copyData) throws IOException {
        if (!sessions.containsKey(session)) {
            sessions.put(session, WireClient.connect(host, port, database));
        }
        WireClient client = sessions.get(session).send('Q', sql);
        int resultStart = -1;
        for (Message message = client.receive(); message != null && message.type() != 'Z'; message = client.receive()) {
            // How many rows get out before an error depends on the plan, so they are not part of the answer.
            if (message.type() == 'E' && resultStart >= 0) {
                output.setLength(resultStart);
            }
            resultStart = message.type() == 'T' ? output.length() : message.type() == 'C' ? -1 : resultStart;
            if (message.type() == 'G') {
                client.send('d', (Object) copyData.getBytes(StandardCharsets.UTF_8))
                        .send('c');
            }
            String text = describe(message);
            if (text != null) {
                for (String line : text.split("\n", -1)) {
                    output.append((ANSWER + " " + line).stripTrailing()).append('\n');
                }
            }
        }
    }

    private static String describe(Message message) {
        return switch (message.type()) {
            case 'T', 'D' ->
                message.values().stream()
                        .map(value -> value == null ? "NULL" : value)
                        .collect(Collectors.joining(" | "));
            case 'E' ->
                message.fields().get('S') + " " + message.fields().get('C') + ": "
                        + message.fields().get('M');
            case 'N' -> message.fields().get('S') + ": " + message.fields().get('M');
            case 'C' ->
                Optional.of(message.string())
                        .filter(COUNTING_TAG.asMatchPredicate())
                        .orElse(null);
            case 'd' -> new String(message.body().array(), StandardCharsets.UTF_8).replaceAll("\n$", "");
            case 'A' -> {
                message.body().getInt();
                yield "NOTIFY " + message.string() + ": " + message.string();
            }
            default -> null;
        };
    }

    @Override
    public void close() throws IOException {
        for (WireClient client : sessions.values()) {
            client.close();
        }
    }
}
