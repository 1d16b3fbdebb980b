package io.ingotdb.bench;

import io.ingotdb.Ingot;
import java.io.IOException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;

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
        contest.results.add(contest.measure(
                "Cold: a new JVM to its first answer (the peer only connects)",
                "ms",
                () -> millisToAnswer(),
                () -> millisToAnswer(contest.postgres.url("postgres"))));
    }

    private static double millisToAnswer(String... arguments) throws IOException {
        NewJvm.Outcome outcome = NewJvm.run(NewJvm.Libraries.JDBC, FirstAnswer.class, arguments);
        Contest.requireSame("SELECT 1", List.of(outcome.answer()), List.of("1"));
        return outcome.millis();
    }
}
