package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.debezium.engine.ChangeEvent;
import io.debezium.engine.DebeziumEngine;
import io.debezium.engine.format.Json;
import io.ingotdb.Ingot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Debezium's embedded engine, with its PostgreSQL connector. */
class DebeziumTest {
    private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    @Test
    void itTakesASnapshotAndFollowsChangesAcrossARestart() throws Exception {
        Ingot server = start(0);
        Target ingot = new Target(server.port(), "postgres");
        try (DebeziumEngine<ChangeEvent<String, String>> engine = DebeziumEngine.create(Json.class)
                .using(configuration(server.port()))
                .notifying(event -> events.add(event.value()))
                .build()) {
            ingot.execute("""
                    CREATE TYPE mood AS ENUM ('sad', 'glad');
                    CREATE TABLE item (id int PRIMARY KEY, tags text[], m mood);
                    INSERT INTO item VALUES (1, '{a,b}', 'sad'), (2, NULL, NULL);
                    """);
            new Thread(engine, "debezium").start();
            assertThat(next(2)).containsExactly("r {id:1,tags:[a,b],m:sad}", "r {id:2,tags:null,m:null}");

            ingot.execute(
                    "UPDATE item SET m = 'glad' WHERE id = 1; INSERT INTO item VALUES (3); DELETE FROM item WHERE id = 3");
            assertThat(next(3)).containsExactly("u {id:1,tags:[a,b],m:glad}", "c {id:3,tags:null,m:null}", "d 3");

            // On a port that Debezium does not know, so that only the stored slot can tell it of this change.
            server.close();
            try (Ingot unseen = start(0)) {
                new Target(unseen.port(), "postgres")
                        .execute(
                                "ALTER TABLE item ADD price numeric(4, 2); INSERT INTO item (id, price) VALUES (4, 1.5)");
            }
            server = start(ingot.port());
            ingot.execute("DELETE FROM item WHERE id = 2");
            assertThat(next(2)).containsExactly("c {id:4,tags:null,m:null,price:1.50}", "d 2");
        } finally {
            server.close();
        }
    }

    private Ingot start(int port) {
        return Ingot.builder().port(port).dataDirectory(folder.resolve("data")).start();
    }

    private Properties configuration(int port) {
        Properties properties = new Properties();
        properties.putAll(Map.of(
                "name", "follower",
                "topic.prefix", "shop",
                "connector.class", "io.debezium.connector.postgresql.PostgresConnector",
                "plugin.name", "pgoutput",
                "database.hostname", "127.0.0.1",
                "database.port", Integer.toString(port),
                "database.user", "postgres",
                "database.dbname", "postgres",
                "offset.storage.file.filename", folder.resolve("offsets").toString()));
        properties.putAll(Map.of(
                "converter.schemas.enable", "false",
                "decimal.handling.mode", "string",
                "tombstones.on.delete", "false",
                "offset.flush.interval.ms", "0",
                "poll.interval.ms", "20",
                "retriable.restart.connector.wait.ms", "200"));
        return properties;
    }

    /** Each event as its operation, and the new row or the key of the deleted one. */
    private List<String> next(int count) throws Exception {
        List<String> taken = new ArrayList<>();
        while (taken.size() < count) {
            String json = events.poll(1, TimeUnit.MINUTES);
            assertThat(json).as("the event after %s", taken).isNotNull();
            JsonNode event = new ObjectMapper().readTree(json);
            JsonNode row = event.get("after").isNull() ? event.get("before").get("id") : event.get("after");
            taken.add(event.get("op").asText() + " " + row.toString().replace("\"", ""));
        }
        return taken;
    }
}
