package io.ingotdb.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;

/** Runs the named workloads, prints a table of the results, and draws them in {@code bench/target/performance.svg}. */
public final class Benchmark {
    private static final List<String> WORKLOADS = List.of(
            "tests",
            "migration",
            "cold-10",
            "pgbench-10",
            "durable-10",
            "cluster-10",
            "loads-1",
            "searches",
            "growth",
            "serializable",
            "snapshots",
            "startup",
            "tpch-0.1",
            "tpch-1");

    private Benchmark() {}

    /** The arguments are workloads; the number after a name is a scale, which for {@code loads} is millions of rows and for {@code vectors} thousands. */
    public static void main(String[] arguments) throws SQLException, IOException {
        try (Server postgres = new PostgresServer(false);
                Server ingot = new IngotServer(false)) {
            Contest contest = new Contest(ingot, postgres);
            for (String workload : arguments.length == 0 ? WORKLOADS : List.of(arguments)) {
                System.err.println("Running " + workload);
                String[] parts = workload.split("-", 2);
                String scale = parts.length > 1 ? parts[1] : defaultScale(parts[0]);
                switch (parts[0]) {
                    case "tests" -> TestRun.run(contest);
                    case "migration" -> TestRun.runMigrations(contest);
                    case "cold" -> Pgbench.runCold(contest, Integer.parseInt(scale));
                    case "pgbench" -> Pgbench.run(contest, Integer.parseInt(scale));
                    case "durable" -> contest.results.add(Pgbench.runDurably(Integer.parseInt(scale)));
                    case "cluster" -> contest.results.addAll(Pgbench.runReplicated(Integer.parseInt(scale)));
                    case "loads" -> Loads.run(contest, Integer.parseInt(scale));
                    case "searches" -> Searches.run(contest);
                    case "vectors" -> NearestNeighbours.run(contest, Integer.parseInt(scale));
                    case "growth" -> Growth.run(contest);
                    case "serializable" -> Refusals.run(contest);
                    case "snapshots" -> Snapshots.run(contest);
                    case "startup" -> FirstAnswer.run(contest);
                    case "tpch" -> Tpch.run(contest, scale);
                    default ->
                        throw new IllegalArgumentException("the workloads are " + WORKLOADS + " and vectors-100");
                }
            }
            System.out.println("| Work | Ratio | Spread | Ingot | Peer |\n| --- | --- | --- | --- | --- |");
            contest.results.forEach(result -> System.out.println(result.row()));
            Files.writeString(Path.of("bench/target/performance.svg"), Chart.svg(contest.results));
        }
    }

    private static String defaultScale(String workload) {
        return Set.of("cold", "pgbench", "durable", "cluster").contains(workload) ? "10" : "1";
    }
}
