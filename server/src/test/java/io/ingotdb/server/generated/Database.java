package io.ingotdb.server.generated;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.server.WireClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A session in a database that is made for it, on Ingot or on PostgreSQL. */
final class Database implements AutoCloseable {
    private final URI server;
    private final String name;
    private final WireClient client;

    private Database(URI server, String name) {
        this.server = server;
        this.name = name;
        try {
            client = WireClient.connect(server.getHost(), server.getPort(), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Database create(String jdbcUrl) {
        return create(address(jdbcUrl), "template0 ENCODING 'UTF8' LOCALE 'C'");
    }

    /** Another session in a database that is there. */
    static Database open(String jdbcUrl, String name) {
        return new Database(address(jdbcUrl), name);
    }

    private static URI address(String jdbcUrl) {
        return URI.create(jdbcUrl.substring("jdbc:".length()));
    }

    private static Database create(URI server, String template) {
        String name = "generated_" + UUID.randomUUID().toString().replace("-", "");
        try (Database admin = new Database(server, "postgres")) {
            admin.require("CREATE DATABASE " + name + " TEMPLATE " + template);
        }
        return new Database(server, name);
    }

    /** A copy of the database, which ends this session. */
    Database fork() {
        close();
        return create(server, name);
    }

    String name() {
        return name;
    }

    /** The arguments that take a client program to this database. */
    List<String> connectionArguments() {
        return List.of("-h", server.getHost(), "-p", Integer.toString(server.getPort()), "-U", "postgres", "-d", name);
    }

    Answer run(String sql) {
        return Answer.of(exchange(sql));
    }

    /** Runs a statement by the extended protocol, with parameters in text form whose types the server infers. */
    Answer run(String sql, List<String> parameters) {
        if (parameters.isEmpty()) {
            return run(sql);
        }
        List<Object> bind = new ArrayList<>(List.of("", "", (short) 0, (short) parameters.size()));
        for (String parameter : parameters) {
            byte[] bytes = parameter.getBytes(StandardCharsets.UTF_8);
            bind.addAll(List.of(bytes.length, bytes));
        }
        bind.add((short) 0);
        try {
            return Answer.of(client.send('P', "", sql, (short) 0)
                    .send('B', bind.toArray())
                    .send('D', "P")
                    .send('E', "", 0)
                    .send('S')
                    .untilReady());
        } catch (IOException e) {
            throw new UncheckedIOException(sql, e);
        }
    }

    void require(String sql) {
        assertThat(run(sql).message()).as(sql).isEmpty();
    }

    /** The rows of a query that must not fail, in its own order. */
    List<List<String>> rows(String sql) {
        List<WireClient.Message> messages = exchange(sql);
        assertThat(WireClient.types(messages))
                .as(() -> sql + ": " + Answer.of(messages).message())
                .doesNotContain("E");
        return messages.stream()
                .filter(message -> message.type() == 'D')
                .map(WireClient.Message::values)
                .toList();
    }

    private List<WireClient.Message> exchange(String sql) {
        try {
            return client.query(sql);
        } catch (IOException e) {
            throw new UncheckedIOException(sql, e);
        }
    }

    void drop() {
        close();
        try (Database admin = new Database(server, "postgres")) {
            admin.require("DROP DATABASE " + name + " WITH (FORCE)");
        }
    }

    @Override
    public void close() {
        try {
            client.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
