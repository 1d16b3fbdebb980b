package io.ingotdb.cluster;

import io.ingotdb.server.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A node in a JVM of its own, which can be killed, paused and started again. Its output goes to a file beside its folder. */
final class NodeProcess implements AutoCloseable {
    final Sql sql;
    private final List<String> command = new ArrayList<>();
    private final Path output;
    private Process process;

    NodeProcess(List<String> launcher, String host, Path folder, List<String> options) {
        sql = new Sql(host, Ports.next(), "postgres");
        output = folder.resolveSibling(folder.getFileName() + ".log");
        command.addAll(launcher);
        command.addAll(List.of(Programs.ofJdk("java"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of("--host", host, "--trust", "--port", Integer.toString(sql.port())));
        command.addAll(List.of(
                "--data-dir", folder.toString(), "--node", folder.getFileName().toString()));
        command.addAll(options);
    }

    void start() throws IOException {
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()))
                .start();
    }

    /** Fails at once if the process has ended. */
    void awaitServing() throws Exception {
        Sql.eventually(() -> {
            if (!process.isAlive()) {
                throw new IllegalStateException("the node has ended:\n" + Files.readString(output));
            }
            sql.run("SELECT 1");
        });
    }

    int awaitExit() throws Exception {
        return process.onExit().get(2, TimeUnit.MINUTES).exitValue();
    }

    void signal(String name) throws IOException {
        Programs.run("sh", "-c", "kill -" + name + " " + process.pid());
    }

    /** Kills the process with SIGKILL. */
    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }
}
