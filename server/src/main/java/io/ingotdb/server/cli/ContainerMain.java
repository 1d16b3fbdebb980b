package io.ingotdb.server.cli;

import io.ingotdb.types.SqlException;
import java.io.IOException;
import java.util.List;

/** The command of the Docker image. It takes the environment and the arguments of the official {@code postgres} image. */
public final class ContainerMain {
    private static final String READY = "LOG:  database system is ready to accept connections";

    private ContainerMain() {}

    public static void main(String[] arguments) {
        ContainerOptions options;
        try {
            options = ContainerOptions.of(List.of(arguments), System.getenv());
        } catch (IOException | IllegalArgumentException | SqlException e) {
            // The message of an error of the file system is often no more than a path.
            System.err.println("ingot: " + (e instanceof IOException ? e.toString() : e.getMessage()));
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
