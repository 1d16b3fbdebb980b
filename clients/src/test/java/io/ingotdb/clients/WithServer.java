package io.ingotdb.clients;

import io.ingotdb.Ingot;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Gives the tests of a class one server. */
abstract class WithServer {
    static final String EACH_PROFILE = "io.ingotdb.clients.WithServer#profiles";

    static Ingot server;

    @BeforeAll
    static void start() {
        server = Ingot.builder().start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static List<String> profiles() {
        return List.of("ingot", "postgres", "stoolap", "foundationdb", "questdb", "serenedb", "splice");
    }
}
