package io.ingotdb.bench;

import io.ingotdb.Ingot;
import java.io.IOException;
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
        Contest.requireSame("SELECT 1", Server.query(DriverManager.getConnection(url), "SELECT 1"), List.of("1"));
        Runtime.getRuntime().halt(0);
    }

    static void run(Contest contest) throws SQLException, IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(java.io.File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(java.io.File.pathSeparator));
        List<String> embedded = List.of(Commands.jdk("java"), "-cp", classPath, FirstAnswer.class.getName());
        List<String> connecting = Stream.concat(embedded.stream(), Stream.of(contest.postgres.url("postgres")))
                .toList();
        contest.results.add(contest.measure(
                "New JVM to first answer (the peer only connects)",
                "ms",
                () -> Contest.millis(() -> Commands.run(embedded)),
                () -> Contest.millis(() -> Commands.run(connecting))));
    }
}
