package io.ingotdb.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** Runs the named workloads, prints a table of the results, and draws them in {@code bench/target/performance.svg}. */
public final class Benchmark {
    private static final List<String> WORKLOADS = List.of("pgbench", "loads", "startup", "tpch-0.1", "tpch-1");

    private Benchmark() {}

    /** The arguments are workloads; {@code tpch-} takes any scale. */
    public static void main(String[] arguments) throws SQLException, IOException {
        try (Server postgres = new PostgresServer();
                Server ingot = new IngotServer()) {
            Contest contest = new Contest(ingot, postgres);
            for (String workload : arguments.length == 0 ? WORKLOADS : List.of(arguments)) {
                System.err.println("Running " + workload);
                switch (workload.replaceFirst("-.*", "")) {
                    case "pgbench" -> Pgbench.run(contest);
                    case "loads" -> Loads.run(contest);
                    case "startup" -> FirstAnswer.run(contest);
                    case "tpch" -> Tpch.run(contest, workload.substring("tpch-".length()));
                    default -> throw new IllegalArgumentException("the workloads are " + WORKLOADS);
                }
            }
            System.out.println("| Work | Ratio | Spread | Ingot | Peer |\n| --- | --- | --- | --- | --- |");
            contest.results.forEach(result -> System.out.println(result.row()));
            Files.writeString(Path.of("bench/target/performance.svg"), Chart.svg(contest.results));
        }
    }
}
