package io.ingotdb.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The command of the Docker image. It takes the environment and the arguments of the official {@code postgres} image. */
public final class ContainerMain {
    private static final Path INIT_FOLDER = Path.of("/docker-entrypoint-initdb.d");
    private static final String READY = "LOG:  database system is ready to accept connections";

    private ContainerMain() {}

    public static void main(String[] arguments) {
        ContainerOptions options;
        try {
            options = ContainerOptions.of(List.of(arguments), System.getenv(), INIT_FOLDER);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("ingot: " + e.getMessage());
            System.exit(1);
            return;
        }
        Main.launch(options.arguments(), options.environment(), () -> {
            // The official image says it once for the server that runs the scripts and once for the real one, and tools
            // count on either. Here both come when clients can connect.
            System.out.println(READY);
            System.out.println(READY);
        });
    }
}
