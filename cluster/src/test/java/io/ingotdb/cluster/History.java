package io.ingotdb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The dependencies between committed {@link ListAppend} transactions. The final lists give the order of all writes.
 *
 * @param dependents for each transaction, those that saw or overwrote its writes
 * @param overwriters for each transaction, those that overwrote what it read
 */
record History(Map<Integer, Set<Integer>> dependents, Map<Integer, Set<Integer>> overwriters) {
    /** It fails on a lost or aborted write, and on a read that is no prefix of the final list. */
    static History of(List<ListAppend.Attempt> committed, Map<Integer, List<Integer>> finalLists) {
        Map<Integer, Integer> writerOf = new HashMap<>();
        for (int id = 0; id < committed.size(); id++) {
            for (int number : committed.get(id).appended()) {
                writerOf.put(number, id);
            }
        }
        assertThat(finalLists.values().stream().flatMap(List::stream).sorted().toList())
                .isEqualTo(writerOf.keySet().stream().sorted().toList());
        History graph = new History(new HashMap<>(), new HashMap<>());
        for (List<Integer> list : finalLists.values()) {
            for (int i = 1; i < list.size(); i++) {
                link(graph.dependents, writerOf.get(list.get(i - 1)), writerOf.get(list.get(i)));
            }
        }
        for (int id = 0; id < committed.size(); id++) {
            for (ListAppend.Read read : committed.get(id).reads()) {
                List<Integer> whole = finalLists.getOrDefault(read.key(), List.of());
                int seen = read.list().size();
                assertThat(read.list()).isEqualTo(whole.subList(0, seen));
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

    Map<Integer, Set<Integer>> whole() {
        Map<Integer, Set<Integer>> edges = new HashMap<>();
        for (Map<Integer, Set<Integer>> kind : List.of(dependents, overwriters)) {
            kind.forEach((from, targets) -> targets.forEach(to -> link(edges, from, to)));
        }
        return edges;
    }

    /** An edge is a dependency and at most one overwrite after it. Snapshot isolation allows no cycle of those. */
    Map<Integer, Set<Integer>> withSingleOverwrites() {
        Map<Integer, Set<Integer>> edges = new HashMap<>();
        dependents.forEach((from, targets) -> {
            Set<Integer> reached = new HashSet<>(targets);
            targets.forEach(middle -> reached.addAll(overwriters.getOrDefault(middle, Set.of())));
            edges.put(from, reached);
        });
        return edges;
    }

    /** Takes away the nodes that nothing points to, for as long as there are any. What is left has a cycle. */
    static boolean hasCycle(Map<Integer, Set<Integer>> edges) {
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

    private static void link(Map<Integer, Set<Integer>> edges, int from, int to) {
        if (from != to) {
            edges.computeIfAbsent(from, key -> new HashSet<>()).add(to);
        }
    }
}
