package io.ingotdb.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The runnable jar, with {@code JAVA_OPTS} or else a heap large enough for TPC-H at scale 1. */
final class IngotServer extends Server {
    private final Process process;

    private final Path folder = Files.createTempDirectory("ingot-data");

    IngotServer(boolean durable) throws IOException {
        List<String> command = new ArrayList<>(List.of(Commands.jdk("java")));
        command.addAll(
                List.of(System.getenv().getOrDefault("JAVA_OPTS", "-Xmx10g").split(" ", -1)));
        command.addAll(List.of("-jar", System.getProperty("ingot.jar"), "--port", Integer.toString(port)));
        // Some workloads provoke errors by the thousand.
        command.addAll(List.of("-c", "log_min_messages=log"));
        command.addAll(durable ? List.of("--data-dir", folder.toString()) : List.of());
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.inputReader(StandardCharsets.UTF_8).readLine() == null) {
            throw new IOException("Ingot did not start");
        }
    }

    /** The whole heap after a full collection, so the database should be the only one. */
    @Override
    double bytesOf(String database) throws IOException {
        return Commands.numberAfter(
                "Total\\s+\\d+",
                Commands.run(List.of(Commands.jdk("jcmd"), Long.toString(process.pid()), "GC.class_histogram")));
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        Commands.run(List.of("rm", "-rf", folder.toString()));
    }
}
