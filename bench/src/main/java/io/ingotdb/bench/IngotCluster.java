package io.ingotdb.bench;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Three nodes, each in a process of its own. As a server it is the first, which leads until it is killed. */
final class IngotCluster extends Server {
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(1);

    private final Path folder = Files.createTempDirectory("ingot-cluster");
    private final List<Integer> ports = List.of(port, freePort(), freePort());
    private final Map<Integer, Process> nodes = new HashMap<>();
    private final StringJoiner members = new StringJoiner(",");
    private final StringJoiner hosts = new StringJoiner(",");

    IngotCluster() throws IOException {
        for (int node = 0; node < ports.size(); node++) {
            members.add(node + "=127.0.0.1:" + freePort());
            hosts.add("127.0.0.1:" + ports.get(node));
        }
        List<Process> started = new ArrayList<>();
        for (int node = 0; node < ports.size(); node++) {
            started.add(start(node));
        }
        for (Process process : started) {
            awaitReady(process);
        }
    }

    /** Kills the leader, and returns the milliseconds until a client that names all nodes has committed again. Then it restarts that node. */
    double failOver() throws SQLException, IOException {
        int leader = Integer.parseInt(
                onLeader("SELECT name FROM ingot_nodes WHERE is_local").get(0));
        double millis = Contest.millis(() -> {
            requireNonNull(nodes.get(leader)).destroyForcibly().onExit().join();
            onLeader("SELECT pg_current_xact_id()");
        });
        awaitReady(start(leader));
        return millis;
    }

    @Override
    double bytesOf(String database) throws SQLException {
        return Double.parseDouble(
                onLeader("SELECT pg_database_size('" + database + "')").get(0));
    }

    @Override
    public void close() throws IOException {
        nodes.values().forEach(process -> process.destroyForcibly().onExit().join());
        Commands.run(List.of("rm", "-rf", folder.toString()));
    }

    private List<String> onLeader(String sql) throws SQLException {
        String url =
                "jdbc:postgresql://" + hosts + "/postgres?user=postgres&targetServerType=primary&hostRecheckSeconds=0";
        long start = System.nanoTime();
        while (true) {
            try (Connection connection = DriverManager.getConnection(url)) {
                return query(connection, sql);
            } catch (SQLException e) {
                if (System.nanoTime() - start > PATIENCE) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
        }
    }

    private Process start(int node) throws IOException {
        String classPath =
                System.getProperty("ingot.jar") + File.pathSeparator + System.getProperty("ingot.cluster.jar");
        List<String> command = new ArrayList<>(List.of(Commands.jdk("java")));
        command.addAll(
                List.of(System.getenv().getOrDefault("JAVA_OPTS", "-Xmx3g").split(" ", -1)));
        command.addAll(List.of(
                "-cp",
                classPath,
                "io.ingotdb.server.cli.Main",
                "--port",
                ports.get(node).toString()));
        command.addAll(List.of("--data-dir", folder.resolve("node" + node).toString()));
        command.addAll(List.of("--node", Integer.toString(node), "--cluster", members.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        nodes.put(node, process);
        return process;
    }

    private static void awaitReady(Process node) throws IOException {
        if (node.inputReader(StandardCharsets.UTF_8).lines().noneMatch(line -> line.contains("is ready"))) {
            throw new IOException("a node did not start");
        }
    }
}
