package io.ingotdb.functions.aggregate;

import static java.util.Objects.requireNonNull;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rank that a row made of the direct arguments would have among the aggregated rows. */
final class HypotheticalSets implements Accumulator {
    private final BiFunction<HypotheticalSets, @Nullable Object[], Object> ranking;
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private @Nullable Comparator<@Nullable Object[]> order;

    private HypotheticalSets(BiFunction<HypotheticalSets, @Nullable Object[], Object> ranking) {
        this.ranking = ranking;
    }

    @Builtin("rank(ORDER BY VARIADIC any) -> int8")
    static Accumulator rank() {
        return new HypotheticalSets((set, row) -> set.countBefore(row, false) + 1L);
    }

    @Builtin("dense_rank(ORDER BY VARIADIC any) -> int8")
    static Accumulator denseRank() {
        return new HypotheticalSets((set, row) -> set.countGroups(set.countBefore(row, false)) + 1);
    }

    @Builtin("percent_rank(ORDER BY VARIADIC any) -> float8")
    static Accumulator percentRank() {
        return new HypotheticalSets((set, row) -> set.countBefore(row, false) / (double) Math.max(1, set.rows.size()));
    }

    @Builtin("cume_dist(ORDER BY VARIADIC any) -> float8")
    static Accumulator cumulativeDistribution() {
        return new HypotheticalSets((set, row) -> (set.countBefore(row, true) + 1.0) / (set.rows.size() + 1));
    }

    @Override
    public void orderedBy(Comparator<@Nullable Object[]> rowOrder) {
        order = rowOrder;
    }

    @Override
    public void add(@Nullable Object[] arguments) {
        rows.add(arguments.clone());
    }

    @Override
    public Object result(@Nullable Object[] directArguments) {
        return ranking.apply(this, directArguments);
    }

    private int countBefore(@Nullable Object[] row, boolean withPeers) {
        int count = 0;
        while (count < rows.size() && requireNonNull(order).compare(rows.get(count), row) < (withPeers ? 1 : 0)) {
            count++;
        }
        return count;
    }

    private long countGroups(int end) {
        return IntStream.range(0, end)
                .filter(i -> i == 0 || requireNonNull(order).compare(rows.get(i - 1), rows.get(i)) != 0)
                .count();
    }
}
