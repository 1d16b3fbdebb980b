package io.ingotdb.bench;

import io.ingotdb.Ingot;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A new JVM that gets one answer through the JDBC driver: from an embedded Ingot, or from the server at a URL. */
public final class FirstAnswer {
    private FirstAnswer() {}

    /** The one argument, if there is one, is the URL. */
    public static void main(String[] arguments) throws SQLException {
        String url =
                arguments.length > 0 ? arguments[0] : Ingot.builder().start().jdbcUrl();
        System.out.println(
                Server.query(DriverManager.getConnection(url), "SELECT 1").get(0));
        Runtime.getRuntime().halt(0);
    }

    static void run(Contest contest) throws SQLException, IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> embedded = List.of(Commands.jdk("java"), "-cp", classPath, FirstAnswer.class.getName());
        List<String> connecting = Stream.concat(embedded.stream(), Stream.of(contest.postgres.url("postgres")))
                .toList();
        contest.results.add(contest.measure(
                "New JVM to first answer (the peer only connects)",
                "ms",
                () -> millisToAnswer(embedded),
                () -> millisToAnswer(connecting)));
    }

    private static double millisToAnswer(List<String> command) throws IOException {
        long start = System.nanoTime();
        Process program = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String answer = program.inputReader(StandardCharsets.UTF_8).readLine();
        double millis = (double) (System.nanoTime() - start) / 1e6;
        program.onExit().join();
        Contest.requireSame("SELECT 1", List.of(String.valueOf(answer)), List.of("1"));
        return millis;
    }
}
