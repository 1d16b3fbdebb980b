package io.ingotdb.executor.search;

import io.ingotdb.types.number.FloatType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PrimitiveIterator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ids of rows in the order of their distance from an origin, which is measured on the rows themselves. */
public abstract class NearestRows implements PrimitiveIterator.OfLong {
    /** Rows that tie come in the order of their ids. */
    static final Comparator<Measured> ORDER = Comparator.<Measured, @Nullable Double>comparing(
                    Measured::distance, Comparator.nullsLast(FloatType::compareDoubles))
            .thenComparingLong(Measured::rowId);

    /** A row's distance, as SQL's operator gives it. */
    public record Measured(long rowId, @Nullable Double distance) {}

    /** Measures a row; null if the snapshot has no row with the id. */
    public interface Ruler {
        @Nullable
        Measured measure(long rowId);
    }

    /** Those that have been measured and not yet given. */
    final Queue<Measured> measured = new PriorityQueue<>(ORDER);

    private final Ruler ruler;
    private final Set<Long> seen = new HashSet<>();

    NearestRows(Ruler ruler) {
        this.ruler = ruler;
    }

    /** Measures rows until the first of {@link #measured} is the next to give, or there are no more. */
    abstract void advance();

    /** Null for a row that has been measured before, or is not there. */
    final @Nullable Measured measureOnce(long rowId) {
        return seen.add(rowId) ? ruler.measure(rowId) : null;
    }

    @Override
    public final boolean hasNext() {
        advance();
        return !measured.isEmpty();
    }

    @Override
    public final long nextLong() {
        advance();
        return measured.remove().rowId();
    }
}
