package io.ingotdb.bench;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The two servers, and the results so far. Every result is a ratio that is above 1 where Ingot does better. */
final class Contest {
    private static final int ROUNDS = 5;
    private static final int COLD_ROUNDS = 3;

    /** Something that gives a cost, such as a time. */
    interface Trial {
        double cost() throws SQLException, IOException;
    }

    /** The same, on either server. */
    interface Work {
        double cost(Server server) throws SQLException, IOException;
    }

    /** Something to time. */
    interface Action {
        void run() throws SQLException, IOException;
    }

    /** The ratios of the rounds, in order, and the median costs. */
    record Result(String name, List<Double> ratios, double ingot, double peer, String unit) {
        double median() {
            return ratios.get(ratios.size() / 2);
        }

        String row() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f to %.2f | %.1f %s | %.1f %s |",
                    name,
                    median(),
                    ratios.get(0),
                    ratios.get(ratios.size() - 1),
                    ingot,
                    unit,
                    peer,
                    unit);
        }
    }

    final Server ingot;
    final Server postgres;
    final List<Result> results = new ArrayList<>();

    Contest(Server ingot, Server postgres) {
        this.ingot = ingot;
        this.postgres = postgres;
    }

    static double millis(Action action) throws SQLException, IOException {
        long start = System.nanoTime();
        action.run();
        return (double) (System.nanoTime() - start) / 1e6;
    }

    List<Server> both() {
        return List.of(ingot, postgres);
    }

    void onBoth(String database, String... statements) throws SQLException {
        for (Server server : both()) {
            server.run(database, statements);
        }
    }

    static void requireSame(String work, List<String> ingotRows, List<String> postgresRows) {
        if (!ingotRows.stream()
                .sorted()
                .toList()
                .equals(postgresRows.stream().sorted().toList())) {
            throw new IllegalStateException("the answers to " + work + " differ");
        }
    }

    Result measure(String name, String unit, Work work) throws SQLException, IOException {
        return measure(name, unit, () -> work.cost(ingot), () -> work.cost(postgres));
    }

    /** Runs both once to warm them up, and then in turns. */
    Result measure(String name, String unit, Trial own, Trial peer) throws SQLException, IOException {
        own.cost();
        peer.cost();
        return inTurns(name, unit, own, peer, ROUNDS);
    }

    /** For long trials that start a JVM of their own, and so have nothing to warm up. */
    Result measureCold(String name, String unit, Trial own, Trial peer) throws SQLException, IOException {
        return inTurns(name, unit, own, peer, COLD_ROUNDS);
    }

    private static Result inTurns(String name, String unit, Trial own, Trial peer, int rounds)
            throws SQLException, IOException {
        List<Double> ownCosts = new ArrayList<>();
        List<Double> peerCosts = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            ownCosts.add(own.cost());
            peerCosts.add(peer.cost());
        }
        List<Double> ratios = IntStream.range(0, rounds)
                .mapToObj(round -> peerCosts.get(round) / ownCosts.get(round))
                .sorted()
                .toList();
        Collections.sort(ownCosts);
        Collections.sort(peerCosts);
        Result result = new Result(name, ratios, ownCosts.get(rounds / 2), peerCosts.get(rounds / 2), unit);
        System.err.println(result.row());
        return result;
    }
}
