package io.ingotdb.engine.plan;

import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest few results of one piece of work, which differ because their sessions or databases do. */
final class Variants {
    private static final int MOST = 4;

    private volatile List<Cached> newestFirst = List.of();

    <T extends Cached> @Nullable T find(Class<T> kind, PlanningSession session) {
        List<Cached> known = newestFirst;
        for (int i = 0; i < known.size(); i++) {
            if (kind.isInstance(known.get(i)) && known.get(i).isCurrent(session)) {
                return kind.cast(known.get(i));
            }
        }
        return null;
    }

    synchronized void add(Cached result) {
        newestFirst = Lists.concat(List.of(result), newestFirst.subList(0, Math.min(newestFirst.size(), MOST - 1)));
    }
}
