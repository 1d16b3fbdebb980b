package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.Ingot;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/**
 * Runs transactions that append unique numbers to lists and read the lists, and searches their history for cycles of
 * dependencies. The final lists give the order of all writes. {@code -Dingot.transactions=100000} runs more.
 */
class AnomalyTest {
    private static final int SESSIONS = 4;
    private static final int LIVE_KEYS = 5;
    private static final int TRANSACTIONS = Integer.getInteger("ingot.transactions", 800);

    private record Read(int key, List<Integer> list) {}

    private record Committed(List<Integer> appended, List<Read> reads) {}

    /** For each transaction, those that saw or overwrote its writes, and those that overwrote what it read. */
    private record Graph(Map<Integer, Set<Integer>> dependents, Map<Integer, Set<Integer>> overwriters) {}

    private final AtomicInteger lastNumber = new AtomicInteger();

    @Test
    void readCommittedSeesOnlyCommittedWritesInTheirOrder() throws Exception {
        Graph graph = run("READ COMMITTED");
        assertThat(hasCycle(graph.dependents)).isFalse();
        assertThat(hasCycle(withSingleOverwrites(graph)))
                .as("the check finds read skew")
                .isTrue();
    }

    @Test
    void repeatableReadHasOnlyCyclesWithTwoOverwritesInARow() throws Exception {
        Graph graph = run("REPEATABLE READ");
        assertThat(hasCycle(withSingleOverwrites(graph))).isFalse();
        assertThat(hasCycle(whole(graph))).as("the check finds write skew").isTrue();
    }

    @Test
    void serializableHasNoCycle() throws Exception {
        assertThat(hasCycle(whole(run("SERIALIZABLE")))).isFalse();
    }

    private Graph run(String level) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(SESSIONS);
        try (Ingot server = Ingot.builder().start();
                Connection connection = DriverManager.getConnection(server.jdbcUrl());
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE list (key int PRIMARY KEY, numbers int[])");
            List<Callable<List<Committed>>> sessions = new ArrayList<>();
            for (int seed = 0; seed < SESSIONS; seed++) {
                Random random = new Random(seed);
                sessions.add(() -> work(server, level, random));
            }
            List<Committed> history = new ArrayList<>();
            for (Future<List<Committed>> session : threads.invokeAll(sessions)) {
                history.addAll(session.get());
            }
            assertThat(history).hasSizeGreaterThan(TRANSACTIONS / 10);
            return graphOf(history, read(statement, "true"));
        } finally {
            threads.shutdown();
        }
    }

    /** The keys in use move on, so that lists stay short and new rows keep appearing in ranges that have been read. */
    private List<Committed> work(Ingot server, String level, Random random) throws SQLException {
        List<Committed> history = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(server.jdbcUrl());
                Statement statement = connection.createStatement()) {
            statement.execute("SET deadlock_timeout = 2");
            for (int left = TRANSACTIONS / SESSIONS; left > 0; left--) {
                Committed attempt = new Committed(new ArrayList<>(), new ArrayList<>());
                try {
                    statement.execute("BEGIN ISOLATION LEVEL " + level);
                    for (int steps = 2 + random.nextInt(3); steps > 0; steps--) {
                        step(statement, lastNumber.get() / 20 + random.nextInt(LIVE_KEYS), random, attempt);
                    }
                    statement.execute("COMMIT");
                    history.add(attempt);
                } catch (SQLException e) {
                    assertThat(e.getSQLState()).as(e.getMessage()).isIn("40001", "40P01");
                    statement.execute("ROLLBACK");
                }
            }
        }
        return history;
    }

    private void step(Statement statement, int key, Random random, Committed attempt) throws SQLException {
        int choice = random.nextInt(10);
        if (choice < 4) {
            int number = lastNumber.incrementAndGet();
            statement.execute(
                    "INSERT INTO list VALUES (%d, '{%d}') ON CONFLICT (key) DO UPDATE SET numbers = list.numbers || excluded.numbers"
                            .formatted(key, number));
            attempt.appended.add(number);
            return;
        }
        int last = choice < 8 ? key : key + 1;
        String column = choice == 9 ? "key + 0" : "key";
        Map<Integer, List<Integer>> found = read(statement, "%s BETWEEN %d AND %d".formatted(column, key, last));
        for (int each = key; each <= last; each++) {
            attempt.reads.add(new Read(each, found.getOrDefault(each, List.of())));
        }
    }

    private static Map<Integer, List<Integer>> read(Statement statement, String condition) throws SQLException {
        Map<Integer, List<Integer>> lists = new HashMap<>();
        try (ResultSet rows = statement.executeQuery("SELECT key, numbers FROM list WHERE " + condition)) {
            while (rows.next()) {
                lists.put(rows.getInt(1), List.of((Integer[]) rows.getArray(2).getArray()));
            }
        }
        return lists;
    }

    /** It fails on a lost or aborted write, and on a read that is no prefix of the final list. */
    private static Graph graphOf(List<Committed> history, Map<Integer, List<Integer>> finalLists) {
        Map<Integer, Integer> writerOf = new HashMap<>();
        for (int id = 0; id < history.size(); id++) {
            for (int number : history.get(id).appended) {
                writerOf.put(number, id);
            }
        }
        assertThat(finalLists.values().stream().flatMap(List::stream).sorted().toList())
                .isEqualTo(writerOf.keySet().stream().sorted().toList());
        Graph graph = new Graph(new HashMap<>(), new HashMap<>());
        for (List<Integer> list : finalLists.values()) {
            for (int i = 1; i < list.size(); i++) {
                link(graph.dependents, writerOf.get(list.get(i - 1)), writerOf.get(list.get(i)));
            }
        }
        for (int id = 0; id < history.size(); id++) {
            for (Read read : history.get(id).reads) {
                List<Integer> whole = finalLists.getOrDefault(read.key, List.of());
                int seen = read.list.size();
                assertThat(read.list).isEqualTo(whole.subList(0, seen));
                if (seen > 0) {
                    link(graph.dependents, writerOf.get(whole.get(seen - 1)), id);
                }
                if (seen < whole.size()) {
                    link(graph.overwriters, id, writerOf.get(whole.get(seen)));
                }
            }
        }
        return graph;
    }

    private static void link(Map<Integer, Set<Integer>> edges, int from, int to) {
        if (from != to) {
            edges.computeIfAbsent(from, key -> new HashSet<>()).add(to);
        }
    }

    private static Map<Integer, Set<Integer>> whole(Graph graph) {
        Map<Integer, Set<Integer>> edges = new HashMap<>();
        for (Map<Integer, Set<Integer>> kind : List.of(graph.dependents, graph.overwriters)) {
            kind.forEach((from, targets) -> targets.forEach(to -> link(edges, from, to)));
        }
        return edges;
    }

    /** An edge is a dependency and at most one overwrite after it. Snapshot isolation allows no cycle of those. */
    private static Map<Integer, Set<Integer>> withSingleOverwrites(Graph graph) {
        Map<Integer, Set<Integer>> edges = new HashMap<>();
        graph.dependents.forEach((from, targets) -> {
            Set<Integer> reached = new HashSet<>(targets);
            targets.forEach(middle -> reached.addAll(graph.overwriters.getOrDefault(middle, Set.of())));
            edges.put(from, reached);
        });
        return edges;
    }

    /** Takes away the nodes that nothing points to, for as long as there are any. What is left has a cycle. */
    private static boolean hasCycle(Map<Integer, Set<Integer>> edges) {
        Map<Integer, Integer> incoming = new HashMap<>();
        edges.values().forEach(targets -> targets.forEach(to -> incoming.merge(to, 1, Integer::sum)));
        Deque<Integer> free = new ArrayDeque<>(edges.keySet());
        free.removeIf(incoming::containsKey);
        while (!free.isEmpty()) {
            for (int to : edges.getOrDefault(free.remove(), Set.of())) {
                if (incoming.merge(to, -1, Integer::sum) == 0) {
                    free.add(to);
                }
            }
        }
        return incoming.values().stream().anyMatch(count -> count > 0);
    }
}
