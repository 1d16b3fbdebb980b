package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Nodes in this JVM. Their elections are slow, so that a busy machine does not change the leader. */
final class LocalCluster implements AutoCloseable {
    final Map<String, String> settings = new HashMap<>(Map.of("ingot.election_timeout", "3000", "max_wal_size", "2"));
    private final Path root;
    private final Map<String, Integer> ports = new TreeMap<>();
    private final Map<String, Ingot> running = new ConcurrentHashMap<>();
    private final ExecutorService starters = Executors.newCachedThreadPool();

    LocalCluster(Path root) {
        this.root = root;
    }

    Path folder(String node) {
        return root.resolve(node);
    }

    /** Lists the node from now on. */
    String address(String node) {
        return "127.0.0.1:" + ports.computeIfAbsent(node, name -> Ports.next());
    }

    Ingot.Builder builder(String node) {
        address(node);
        String cluster = String.join(
                ",",
                ports.keySet().stream().map(name -> name + "=" + address(name)).toList());
        Ingot.Builder builder = Ingot.builder().dataDirectory(folder(node));
        settings.forEach(builder::setting);
        return builder.setting("ingot.node", node).setting("ingot.cluster", cluster);
    }

    /** Starts them together, and returns when all serve. */
    LocalCluster start(String... nodes) throws Exception {
        List.of(nodes).forEach(this::address);
        List<Callable<Ingot>> starts = new ArrayList<>();
        for (String node : nodes) {
            Ingot.Builder builder = builder(node);
            starts.add(() -> running.put(node, builder.start()));
        }
        for (Future<Ingot> start : starters.invokeAll(starts, 2, TimeUnit.MINUTES)) {
            start.get();
        }
        return this;
    }

    void stop(String node) {
        running.remove(node).close();
    }

    Sql on(String node) {
        return new Sql("127.0.0.1", running.get(node).port(), "postgres");
    }

    String leader() throws Exception {
        List<String> leaders = new ArrayList<>();
        Sql.eventually(() -> {
            leaders.clear();
            for (String node : running.keySet()) {
                if (on(node).run("SELECT pg_is_in_recovery()").equals(List.of("f"))) {
                    leaders.add(node);
                }
            }
            assertThat(leaders).hasSize(1);
        });
        return leaders.get(0);
    }

    List<String> followers() throws Exception {
        String leader = leader();
        return running.keySet().stream()
                .filter(node -> !node.equals(leader))
                .sorted()
                .toList();
    }

    @Override
    public void close() {
        starters.shutdownNow();
        running.values().parallelStream().forEach(Ingot::close);
    }
}
