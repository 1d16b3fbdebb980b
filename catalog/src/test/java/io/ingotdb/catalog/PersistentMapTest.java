package io.ingotdb.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PersistentMapTest {
    /** Many keys share a hash, so that chains are tested as well as branches. */
    private record Colliding(int value) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding that && value == that.value;
        }

        @Override
        public int hashCode() {
            return value / 3 * 0x1010_1011;
        }
    }

    @Test
    void everyVersionKeepsItsOwnEntries() {
        Random random = new Random(1);
        List<PersistentMap<Colliding, Integer>> versions = new ArrayList<>(List.of(new PersistentMap<>()));
        List<Map<Colliding, Integer>> expected = new ArrayList<>(List.of(Map.of()));
        for (int step = 0; step < 1000; step++) {
            Colliding key = new Colliding(random.nextInt(200));
            Integer value = random.nextInt(3) == 0 ? null : step;
            Map<Colliding, Integer> copy = new HashMap<>(expected.get(step));
            copy.compute(key, (same, old) -> value);
            expected.add(copy);
            versions.add(versions.get(step).with(key, value));
        }
        for (int i = 0; i < versions.size(); i += 37) {
            List<Integer> values = new ArrayList<>();
            versions.get(i).forEachValue(values::add);
            assertThat(values)
                    .containsExactlyInAnyOrderElementsOf(expected.get(i).values());
            for (int key = 0; key < 200; key++) {
                assertThat(versions.get(i).get(new Colliding(key)))
                        .isEqualTo(expected.get(i).get(new Colliding(key)));
            }
        }
    }
}
