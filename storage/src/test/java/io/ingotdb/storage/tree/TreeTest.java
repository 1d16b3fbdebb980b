package io.ingotdb.storage.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTest {
    private static final int IDS_PER_KEY = 4;

    @ParameterizedTest
    @ValueSource(ints = {10, 300, 30_000})
    void agreesWithTreeMapInEveryFrozenVersion(int idCount) {
        Random random = new Random(idCount);
        TreeEditor editor = Tree.BY_ID.edit();
        TreeMap<Long, Object> model = new TreeMap<>();
        Map<Tree, TreeMap<Long, Object>> versions = new HashMap<>();
        for (int step = 0; step < 120_000; step++) {
            long id = step < idCount / 2 ? step : random.nextInt(idCount);
            boolean shrinking = step / 30_000 % 2 == 1;
            if (shrinking && !model.isEmpty() && random.nextInt(10) > 0) {
                id = Objects.requireNonNullElse(model.ceilingKey(id), id);
                editor.remove(null, id);
                model.remove(id);
            } else {
                editor.put(step, id);
                model.put(id, step);
            }
            if (step % 6_000 == 0) {
                versions.put(editor.freeze(), new TreeMap<>(model));
            } else if (random.nextInt(20) == 0) {
                editor = editor.freeze().edit();
            }
        }
        versions.forEach((tree, expected) -> {
            assertThat(tree.size()).isEqualTo(expected.size());
            assertThat(ids(tree.cursor())).isEqualTo(List.copyOf(expected.keySet()));
            assertThat(IntStream.range(0, idCount))
                    .allMatch(id -> Objects.equals(tree.get(id), expected.get((long) id)));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 200, 4_000})
    void seeksLikeTreeSetInBothDirections(int keyCount) {
        Random random = new Random(keyCount);
        TreeEditor editor =
                Tree.orderedBy(Comparator.comparing(key -> (Long) key)).edit();
        TreeSet<Long> model = new TreeSet<>();
        Map<Tree, TreeSet<Long>> versions = new HashMap<>();
        for (int step = 0; step < 80_000; step++) {
            long id = random.nextInt(keyCount * IDS_PER_KEY);
            if (step / 20_000 % 2 == 1 && random.nextInt(10) > 0) {
                id = Objects.requireNonNullElse(model.ceiling(id), id);
                editor.remove(id / IDS_PER_KEY, id);
                model.remove(id);
            } else {
                editor.put(id / IDS_PER_KEY, id);
                model.add(id);
            }
            if (step % 4_000 == 0) {
                versions.put(editor.freeze(), new TreeSet<>(model));
            }
        }
        versions.forEach((tree, expected) -> {
            long key = random.nextInt(keyCount);
            Predicate<Object> precedes = item -> (Long) item < key;
            assertThat(ids(tree.cursor(precedes, false))).isEqualTo(List.copyOf(expected.tailSet(key * IDS_PER_KEY)));
            assertThat(ids(tree.cursor(precedes, true)))
                    .isEqualTo(List.copyOf(
                            expected.headSet(key * IDS_PER_KEY, false).descendingSet()));
            assertThat(IntStream.range(0, keyCount)).allMatch(each -> {
                Long first = expected.ceiling((long) each * IDS_PER_KEY);
                return tree.nextId((long) each, -1) == (first != null && first / IDS_PER_KEY == each ? first : -1);
            });
        });
    }

    @Test
    void appendingFillsEveryNode() {
        TreeEditor editor = Tree.BY_ID.edit();
        for (int id = 0; id < Node.CAPACITY * Node.CAPACITY; id++) {
            editor.put("row", id);
        }
        assertThat(editor.root().children)
                .hasSize(Node.CAPACITY)
                .allMatch(leaf -> leaf.isLeaf() && leaf.size == Node.CAPACITY);
    }

    private static List<Long> ids(TreeCursor cursor) {
        List<Long> ids = new ArrayList<>();
        while (cursor.next()) {
            ids.add(cursor.id());
        }
        assertThat(cursor.next()).isFalse();
        return ids;
    }
}
