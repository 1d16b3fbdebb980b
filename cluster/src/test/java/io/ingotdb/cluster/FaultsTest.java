package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills and pauses the nodes of a cluster while {@link Clients} use it, and then checks their history.
 *
 * <ul>
 *   <li>{@code -Dingot.rounds=100} runs more rounds.
 *   <li>{@code -Dingot.partitions=true} also cuts nodes off, in {@link Namespaces}.
 *   <li>{@code -Dingot.programs=FOLDER} also compares the nodes with the {@code pg_dumpall} that is there.
 * </ul>
 */
@Tag("stress")
class FaultsTest {
    private static final int NODES = 3;
    private static final int ROUNDS = Integer.getInteger("ingot.rounds", 2);
    private static final boolean PARTITIONS = Boolean.getBoolean("ingot.partitions");
    private static final String PROGRAMS = System.getProperty("ingot.programs");
    private static final int COMMITS_PER_STEP = 20;

    /** The leader first meets each of these once. */
    private static final List<Fault> FAULTS = PARTITIONS ? List.of(Fault.values()) : List.of(Fault.KILL, Fault.PAUSE);

    private enum Fault {
        KILL,
        PAUSE,
        PARTITION
    }

    private final List<NodeProcess> nodes = new ArrayList<>();
    private final Namespaces network = new Namespaces();
    private final Random random = new Random(1);

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path root;

    @AfterEach
    void stop() throws IOException {
        nodes.forEach(NodeProcess::close);
        network.close();
    }

    @Test
    void noAcknowledgedCommitIsLostAndNoOtherIsShown() throws Exception {
        start();
        Clients clients = new Clients(nodes.stream().map(node -> node.sql).toList());
        try (clients) {
            for (int round = 0; round < ROUNDS; round++) {
                boolean planned = round < FAULTS.size();
                int victim = planned || random.nextInt(3) == 0 ? leader() : random.nextInt(NODES);
                Fault fault = planned ? FAULTS.get(round) : randomFault();
                System.out.printf("Round %d: %s of node %d%n", round + 1, fault, victim);
                clients.hurry(true);
                clients.awaitCommits(COMMITS_PER_STEP);
                inflict(fault, victim, clients);
                for (NodeProcess node : nodes) {
                    node.awaitServing();
                }
            }
            clients.awaitCommits(COMMITS_PER_STEP);
        }
        // Once this has committed, so has all that ever will.
        Sql.eventually(() -> nodes.get(leader()).sql.run("INSERT INTO attempt DEFAULT VALUES"));
        Sql.eventually(() -> {
            List<String> first = dump(nodes.get(0).sql);
            for (NodeProcess other : nodes.subList(1, NODES)) {
                assertThat(dump(other.sql)).isEqualTo(first);
            }
        });
        check(clients, finalLists());
        checkThatARemovedNodeExits();
    }

    private void start() throws Exception {
        Path schema = Files.writeString(
                root.resolve("schema.sql"), ListAppend.TABLE + "; CREATE TABLE attempt (id serial PRIMARY KEY)");
        List<String> options = new ArrayList<>(List.of("--init", schema.toString()));
        options.addAll(List.of("-c", "max_wal_size=2", "-c", "log_min_messages=panic"));
        List<String> hosts = IntStream.range(0, NODES)
                .mapToObj(node -> PARTITIONS ? Namespaces.nodeAddress(node) : "127.0.0.1")
                .toList();
        if (PARTITIONS) {
            network.create(NODES);
            Certificates.create(root.resolve("tls"), hosts)
                    .forEach((name, file) -> options.addAll(List.of("-c", name + "=" + file)));
        }
        StringJoiner cluster = new StringJoiner(",", "--cluster=", "");
        for (int node = 0; node < NODES; node++) {
            cluster.add("n" + node + "=" + hosts.get(node) + ":" + Ports.next());
        }
        options.add(cluster.toString());
        for (int node = 0; node < NODES; node++) {
            List<String> launcher = PARTITIONS ? network.launcher(node) : List.of();
            String host = PARTITIONS ? Namespaces.clientAddress(node) : "127.0.0.1";
            nodes.add(new NodeProcess(launcher, host, root.resolve("n" + node), options));
            nodes.get(node).start();
        }
        for (NodeProcess node : nodes) {
            node.awaitServing();
        }
    }

    /** Kills are the rarest, because starting a node takes longest. */
    private Fault randomFault() {
        return random.nextInt(7) == 0 ? Fault.KILL : FAULTS.get(1 + random.nextInt(FAULTS.size() - 1));
    }

    /** The pool must go on writing before the fault ends. */
    private void inflict(Fault fault, int victim, Clients clients) throws Exception {
        NodeProcess node = nodes.get(victim);
        switch (fault) {
            case KILL -> node.close();
            case PAUSE -> node.signal("STOP");
            case PARTITION -> network.cutOff(victim);
        }
        clients.hurry(false);
        clients.awaitCommits(COMMITS_PER_STEP);
        if (random.nextInt(4) == 0) {
            // The victim may then need a snapshot.
            Sql.eventually(() -> nodes.get((victim + 1) % NODES).sql.run("CHECKPOINT"));
        }
        switch (fault) {
            case KILL -> node.start();
            case PAUSE -> node.signal("CONT");
            case PARTITION -> {
                node.sql.await("SELECT pg_is_in_recovery()", "t");
                network.reconnect(victim);
            }
        }
    }

    private void checkThatARemovedNodeExits() throws Exception {
        AtomicInteger removed = new AtomicInteger();
        Sql.eventually(() -> {
            int leader = leader();
            Sql sql = nodes.get(leader).sql;
            if (sql.run("TABLE ingot_nodes").size() == NODES) {
                removed.set((leader + 1) % NODES);
                sql.run("SELECT ingot_remove_node('n" + removed + "')");
            }
        });
        assertThat(nodes.get(removed.get()).awaitExit()).isEqualTo(1);
    }

    private int leader() throws Exception {
        AtomicInteger leader = new AtomicInteger();
        AtomicInteger tries = new AtomicInteger();
        Sql.eventually(() -> {
            List<String> names = nodes.get(tries.getAndIncrement() % NODES)
                    .sql
                    .run("SELECT substr(name, 2) FROM ingot_nodes WHERE role = 'leader'");
            assertThat(names).hasSize(1);
            leader.set(Integer.parseInt(names.get(0)));
        });
        return leader.get();
    }

    private static List<String> dump(Sql node) throws SQLException, IOException {
        List<String> lines = new ArrayList<>(node.run("SELECT xmin, ctid, * FROM list"));
        lines.addAll(node.run("TABLE attempt"));
        lines.addAll(node.run("SELECT last_value FROM attempt_id_seq"));
        if (PROGRAMS != null) {
            String program = Path.of(PROGRAMS, "pg_dumpall").toString();
            lines.add(Programs.run(
                    program, "--restrict-key=same", "-h", node.host(), "-p", "" + node.port(), "-U", "postgres"));
        }
        return lines;
    }

    private Map<Integer, List<Integer>> finalLists() throws Exception {
        Map<Integer, List<Integer>> lists = new HashMap<>();
        Sql.eventually(() -> {
            try (Connection connection = nodes.get(0).sql.connect();
                    Statement statement = connection.createStatement()) {
                lists.putAll(ListAppend.read(statement, "true"));
            }
        });
        return lists;
    }

    /** One that was in doubt counts as committed if any of its numbers is there, and then all must be. */
    private static void check(Clients clients, Map<Integer, List<Integer>> lists) {
        Set<Integer> numbers = new HashSet<>();
        lists.values().forEach(numbers::addAll);
        List<ListAppend.Attempt> committed = new ArrayList<>(clients.acknowledged);
        clients.inDoubt.stream()
                .filter(attempt -> attempt.appended().stream().anyMatch(numbers::contains))
                .forEach(committed::add);
        assertThat(History.hasCycle(History.of(committed, lists).whole())).isFalse();
        assertThat(clients.shown).isNotEmpty();
        for (ListAppend.Read read : clients.shown) {
            assertThat(lists.get(read.key())).startsWith(read.list().toArray(new Integer[0]));
        }
        System.out.printf(
                "%d rounds: %d commits were acknowledged, and %d of %d in doubt had succeeded%n",
                ROUNDS,
                clients.acknowledged.size(),
                committed.size() - clients.acknowledged.size(),
                clients.inDoubt.size());
    }
}
