package io.ingotdb.server.init;

import static java.util.Objects.requireNonNull;

import io.ingotdb.engine.session.Conversation;
import io.ingotdb.engine.session.Engine;
import io.ingotdb.server.wire.Listener;
import io.ingotdb.storage.lock.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rehearses, on another core and in an engine of its own, what a first client will do. Loading classes is most of the cost of a
 * new JVM's first statements, and the starting thread is busy with those of the client's driver.
 */
public final class WarmUp {
    /** Every server of a JVM can count on the first one's. */
    public static final WarmUp ONCE = new WarmUp();

    private final Thread thread = new Thread(new Rehearsal(), "ingot-warm-up");
    private volatile boolean stopped;

    private WarmUp() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Rehearses to the end, so that the JVM can archive the classes. */
    public static void main(String[] arguments) {
        Threads.join(ONCE.thread);
    }

    /** Returns when its thread is gone. */
    public void stop() {
        stopped = true;
        Threads.join(thread);
    }

    private final class Rehearsal extends SilentClient implements Runnable {
        @Override
        public void run() {
            Listener.loadClasses();
            try (Engine engine = new Engine(new Engine.Options(
                            "postgres", "postgres", Map.of(), (password, iterations) -> password, null));
                    Conversation conversation =
                            engine.connect("postgres", "postgres", Map.of("TimeZone", "Etc/UTC"), this)) {
                for (String sql : statements()) {
                    if (!stopped) {
                        perform(conversation, sql);
                    }
                }
            }
        }

        private void perform(Conversation conversation, String sql) {
            conversation.parse("", sql, new int[0]);
            conversation.bind("", conversation.statementToBind(""), new Object[0], "");
            conversation.execute(conversation.portal(""), 0, this);
            conversation.sync();
            conversation.closePortal("");
        }

        @Override
        public byte @Nullable [] read() {
            return null;
        }
    }

    private static List<String> statements() {
        try (InputStream script = requireNonNull(WarmUp.class.getResourceAsStream("rehearsal.sql"))) {
            return List.of(new String(script.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split(";", 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
