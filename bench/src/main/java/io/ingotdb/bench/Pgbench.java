package io.ingotdb.bench;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** pgbench's built-in scripts, and the memory that its tables take. */
final class Pgbench {
    private static final String DATABASE = "pgbench";
    private static final int SECONDS = 4;
    private static final int FIRST_SECONDS = 10;
    private static final int FAILOVER_GOAL_MILLIS = 5_000;

    private Pgbench() {}

    static void run(Contest contest, int scale) throws SQLException, IOException {
        load(contest, scale);
        contest.results.add(
                contest.measure("Memory for pgbench scale " + scale, "MB", server -> server.megabytesOf(DATABASE)));
        throughput(contest, "pgbench -S -M prepared, 1 client", "-S -M prepared -c 1");
        throughput(contest, "pgbench -S -M prepared, 8 clients", "-S -M prepared -c 8");
        throughput(contest, "pgbench -S -M simple, 1 client", "-S -M simple -c 1");
        throughput(contest, "pgbench -S -M simple, 8 clients", "-S -M simple -c 8");
        transfer(contest, "pgbench TPC-B, 8 clients");
    }

    /** The first ten seconds of a new Ingot that has only loaded the tables, beside the running PostgreSQL. */
    static void runCold(Contest contest, int scale) throws SQLException, IOException {
        load(contest.postgres, scale);
        firstSeconds(contest, scale, "pgbench -S -M prepared, 8 clients", "-S -M prepared -c 8");
        firstSeconds(contest, scale, "pgbench TPC-B, 8 clients", "-c 8");
        contest.postgres.run("postgres", "DROP DATABASE " + DATABASE);
    }

    private static void firstSeconds(Contest contest, int scale, String name, String options)
            throws SQLException, IOException {
        Contest.Trial onNewServer = () -> {
            try (Server ingot = new IngotServer(false)) {
                load(ingot, scale);
                return microseconds(ingot, options, FIRST_SECONDS);
            }
        };
        contest.results.add(contest.measureCold(
                "Cold: the first 10 s of " + name,
                "µs",
                onNewServer,
                () -> microseconds(contest.postgres, options, FIRST_SECONDS)));
    }

    /** TPC-B on two servers of its own, which put every commit on the disk before they acknowledge it. */
    static Contest.Result runDurably(int scale) throws SQLException, IOException {
        try (Server postgres = new PostgresServer(true);
                Server ingot = new IngotServer(true)) {
            return transferDurably(new Contest(ingot, postgres), scale, "pgbench TPC-B, 8 clients, both durable");
        }
    }

    /** TPC-B on three servers of each kind, and then the death of Ingot's leader. PostgreSQL elects no other, so that has no peer. */
    static List<Contest.Result> runReplicated(int scale) throws SQLException, IOException {
        try (Server postgres = new PostgresServer(true, 2);
                IngotCluster ingot = new IngotCluster()) {
            Contest contest = new Contest(ingot, postgres);
            return List.of(
                    transferDurably(contest, scale, "pgbench TPC-B, 8 clients, three nodes each"),
                    contest.measure(
                            "Writing again after the leader is killed, against a goal of 5 s",
                            "ms",
                            ingot::failOver,
                            () -> FAILOVER_GOAL_MILLIS));
        }
    }

    private static Contest.Result transferDurably(Contest contest, int scale, String name)
            throws SQLException, IOException {
        load(contest, scale);
        contest.onBoth(DATABASE, "CHECKPOINT");
        transfer(contest, name);
        return contest.results.get(0);
    }

    private static void load(Contest contest, int scale) throws SQLException, IOException {
        for (Server server : contest.both()) {
            load(server, scale);
        }
    }

    private static void load(Server server, int scale) throws SQLException, IOException {
        server.run("postgres", "CREATE DATABASE " + DATABASE);
        pgbench(server, "-i -q -s " + scale);
    }

    private static double microseconds(Server server, String options, int seconds) throws IOException {
        return 1e6 / Commands.numberAfter("tps =", pgbench(server, options + " -n -T " + seconds));
    }

    /** Runs TPC-B, checks its books, and drops the database. */
    private static void transfer(Contest contest, String name) throws SQLException, IOException {
        throughput(contest, name, "-c 8");
        for (Server server : contest.both()) {
            Contest.requireSame(
                    "the balances of TPC-B",
                    server.run(DATABASE, "SELECT sum(abalance) FROM pgbench_accounts"),
                    server.run(DATABASE, "SELECT sum(delta) FROM pgbench_history"));
        }
        contest.onBoth("postgres", "DROP DATABASE " + DATABASE);
    }

    private static void throughput(Contest contest, String name, String options) throws SQLException, IOException {
        contest.results.add(contest.measure(name, "µs", server -> microseconds(server, options, SECONDS)));
    }

    private static String pgbench(Server server, String options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                System.getenv().getOrDefault("PGBENCH", "pgbench"),
                "-h",
                "127.0.0.1",
                "-p",
                Integer.toString(server.port),
                "-U",
                "postgres"));
        command.addAll(List.of((options + " " + DATABASE).split(" ", -1)));
        return Commands.run(command);
    }
}
