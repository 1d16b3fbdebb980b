package io.ingotdb.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The runnable jar, with a heap large enough for TPC-H at scale 1. */
final class IngotServer extends Server {
    private final Process process;

    IngotServer() throws IOException {
        process = new ProcessBuilder(
                        Commands.jdk("java"),
                        "-Xmx10g",
                        "-XX:+UseParallelGC",
                        "-jar",
                        System.getProperty("ingot.jar"),
                        "--port",
                        Integer.toString(port))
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
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
