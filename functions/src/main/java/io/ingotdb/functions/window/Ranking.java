package io.ingotdb.functions.window;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.WindowFunction;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** The window functions that number the rows of a partition. */
final class Ranking {
    private Ranking() {}

    @Builtin("row_number() -> int8")
    static WindowFunction rowNumber() {
        return (partition, row) -> row + 1L;
    }

    @Builtin("rank() -> int8")
    static WindowFunction rank() {
        return (partition, row) -> partition.firstPeer(row) + 1L;
    }

    @Builtin("dense_rank() -> int8")
    static WindowFunction denseRank() {
        return (partition, row) -> partition.peerGroup(row) + 1L;
    }

    @Builtin("percent_rank() -> float8")
    static WindowFunction percentRank() {
        return (partition, row) -> partition.firstPeer(row) / (double) Math.max(1, partition.size() - 1);
    }

    @Builtin("cume_dist() -> float8")
    static WindowFunction cumulativeDistribution() {
        return (partition, row) -> partition.afterLastPeer(row) / (double) partition.size();
    }

    @Builtin("ntile(int4) -> int4")
    static WindowFunction tile() {
        return new Tiles();
    }

    /** The first row that has a number of buckets decides it for the partition. The larger buckets come first. */
    private static final class Tiles implements WindowFunction {
        private int buckets;
        private int firstRow;

        @Override
        public @Nullable Object evaluate(Partition partition, int row) {
            if (buckets == 0) {
                if (!(partition.argument(row, 0) instanceof Integer requested)) {
                    return null;
                }
                if (requested <= 0) {
                    throw new SqlException(
                            SqlState.INVALID_ARGUMENT_FOR_NTILE_FUNCTION,
                            "argument of ntile must be greater than zero");
                }
                buckets = requested;
                firstRow = row;
            }
            int position = row - firstRow;
            int smallSize = partition.size() / buckets;
            int largeBuckets = partition.size() % buckets;
            int inLargeBuckets = largeBuckets * (smallSize + 1);
            return 1
                    + (position < inLargeBuckets
                            ? position / (smallSize + 1)
                            : largeBuckets + (position - inLargeBuckets) / smallSize);
        }
    }
}
