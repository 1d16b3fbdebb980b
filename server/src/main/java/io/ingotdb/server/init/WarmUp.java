package io.ingotdb.server.init;

import io.ingotdb.engine.session.Conversation;
import io.ingotdb.engine.session.Engine;
import io.ingotdb.server.wire.Listener;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads, on another core, the classes that the first client will need. Loading classes is nearly all of the time from
 * a new JVM to its first answer, and the starting thread is busy with those of the engine and of the client's driver.
 */
public final class WarmUp {
    /** Every server of a JVM can count on the first one's. */
    public static final WarmUp ONCE = new WarmUp();

    private final Thread thread = new Thread(new Rehearsal(), "ingot-warm-up");

    private WarmUp() {
        thread.setDaemon(true);
        thread.start();
    }

    public void awaitEnd() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Rehearsal extends SilentClient implements Runnable {
        @Override
        public void run() {
            Listener.loadClasses();
            try (Engine engine = new Engine(new Engine.Options(
                            "postgres", "postgres", Map.of(), (password, iterations) -> password, null));
                    Conversation conversation =
                            engine.connect("postgres", "postgres", Map.of("TimeZone", "Etc/UTC"), this)) {
                // What PostgreSQL's JDBC driver begins with, and a query.
                conversation.query("SET application_name = ''; SELECT 1", this);
            }
        }

        @Override
        public byte @Nullable [] read() {
            return null;
        }
    }
}
