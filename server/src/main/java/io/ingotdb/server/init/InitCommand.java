package io.ingotdb.server.init;

import io.ingotdb.engine.session.Engine;
import io.ingotdb.server.wire.Listener;
import io.ingotdb.server.wire.Security;
import io.ingotdb.server.wire.UnixSocket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Runs {@code ingot.init_command}. It reaches the new server through a socket that no other user can, and needs no password there.
 * Nothing else listens yet, so no health check can take the server for ready.
 */
public final class InitCommand {
    private static final int PORT = 5432;

    private InitCommand() {}

    /** Fails unless the command succeeds. */
    public static void run(Engine engine, String database, String command) throws IOException {
        Path folder = Files.createTempDirectory("ingot");
        Listener listener = new Listener(engine, new Security(false, () -> null, null));
        try {
            listener.listen(UnixSocket.privateIn(folder, PORT));
            ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).inheritIO();
            Map<String, String> environment = shell.environment();
            environment.remove("PGHOSTADDR");
            environment.put("PGHOST", folder.toString());
            environment.put("PGPORT", Integer.toString(PORT));
            environment.put("PGUSER", engine.superuser());
            environment.put("PGDATABASE", database);
            int status = shell.start().onExit().join().exitValue();
            if (status != 0) {
                throw new IOException("the init command failed with exit status " + status);
            }
        } finally {
            listener.dismiss();
            Files.delete(folder);
        }
    }
}
