package io.ingotdb.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCacheTest {
    private static final Cached ANYWHERE = session -> true;

    @Test
    void staysWithinItsRoomAndKeepsWhatIsUsed() {
        PlanCache cache = new PlanCache(1 << 20);
        cache.keep(key("used"), ANYWHERE);
        cache.keep(key("forgotten"), ANYWHERE);
        for (int i = 0; i < 50_000; i++) {
            cache.keep(key("SELECT " + i), ANYWHERE);
            cache.countMiss(key("never kept " + i));
            assertThat(cache.find(key("used"), Cached.class, null)).isNotNull();
        }
        assertThat(cache.size()).isBetween(500, 2_000);
        assertThat(cache.find(key("forgotten"), Cached.class, null)).isNull();
    }

    @Test
    void largePlansCountForMore() {
        PlanCache cache = new PlanCache(1 << 20);
        for (int i = 0; i < 100; i++) {
            cache.keep(key("SELECT " + i), ANYWHERE);
            cache.charge(key("SELECT " + i), 1 << 17);
        }
        assertThat(cache.size()).isLessThanOrEqualTo(8);
    }

    private static PlanCache.Key key(String text) {
        return new PlanCache.Key(text, List.of(), 0, List.of(), "");
    }
}
