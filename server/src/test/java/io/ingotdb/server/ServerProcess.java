package io.ingotdb.server;

import io.ingotdb.server.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server in a JVM of its own, on a free loopback port. */
public final class ServerProcess implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("is ready.* -p (\\d+) ");

    private final Process process;
    private final int port;

    /** Arguments that start with {@code -X} go to the JVM. */
    public ServerProcess(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        Arrays.stream(arguments).filter(argument -> argument.startsWith("-X")).forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "--port", "0"));
        // The tests provoke errors by the thousand, some with statements of megabytes.
        command.addAll(List.of("-c", "log_min_messages=log"));
        Arrays.stream(arguments).filter(argument -> !argument.startsWith("-X")).forEach(command::add);
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        BufferedReader output = process.inputReader();
        port = awaitPort(output);
        Thread echo = new Thread(() -> {
            try {
                output.transferTo(new PrintWriter(System.out, true));
            } catch (IOException e) {
                // Ending the process closes the stream.
            }
        });
        echo.setDaemon(true);
        echo.start();
    }

    private static int awaitPort(BufferedReader output) throws IOException {
        StringBuilder said = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher ready = READY.matcher(line);
            if (ready.find()) {
                return Integer.parseInt(ready.group(1));
            }
            said.append(line).append('\n');
        }
        throw new IOException("the server did not start: " + said);
    }

    public int port() {
        return port;
    }

    public java.sql.Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres&socketTimeout=120");
    }

    /** The size of its live objects. */
    public long liveBytes() throws IOException {
        Process histogram = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(process.pid()),
                        "GC.class_histogram")
                .start();
        String total = histogram
                .inputReader()
                .lines()
                .filter(line -> line.startsWith("Total"))
                .findAny()
                .orElseThrow();
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1));
    }

    public void hangUp() throws IOException {
        new ProcessBuilder("sh", "-c", "kill -HUP " + process.pid())
                .start()
                .onExit()
                .join();
    }

    /** Sends SIGTERM, and returns whether the process has ended within half a minute. */
    public boolean stop() throws InterruptedException {
        process.destroy();
        return process.waitFor(30, TimeUnit.SECONDS);
    }

    /** Kills the process with SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
