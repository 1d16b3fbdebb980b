package io.ingotdb.functions.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The methods of TABLESAMPLE, as tests of a row's place. SYSTEM takes neighbouring rows together, as PostgreSQL takes pages. A seed gives the same rows each time, though not those that PostgreSQL would pick. */
final class Sampling {
    private Sampling() {}

    private static final int ROWS_PER_BLOCK = 64;

    @Builtin(value = "bernoulli(tid, float4) -> bool", isVolatile = true)
    static boolean pickRow(Call call, long row, @Nullable Float percent) {
        return pickRow(row, percent, seedOf(call));
    }

    @Builtin(value = "system(tid, float4) -> bool", isVolatile = true)
    static boolean pickBlock(Call call, long row, @Nullable Float percent) {
        return pickBlock(row, percent, seedOf(call));
    }

    @Builtin("bernoulli(tid, float4, float8) -> bool")
    static boolean pickRow(long row, @Nullable Float percent, @Nullable Double seed) {
        return pick(row, percent, seed);
    }

    @Builtin("system(tid, float4, float8) -> bool")
    static boolean pickBlock(long row, @Nullable Float percent, @Nullable Double seed) {
        return pick(row / ROWS_PER_BLOCK, percent, seed);
    }

    /** A scan without REPEATABLE draws its seed once. */
    private static double seedOf(Call call) {
        return call.memoized(
                call, Double.class, site -> ThreadLocalRandom.current().nextDouble());
    }

    private static boolean pick(long unit, @Nullable Float percent, @Nullable Double seed) {
        if (percent == null || !(percent >= 0 && percent <= 100)) {
            throw new SqlException(
                    SqlState.INVALID_TABLESAMPLE_ARGUMENT,
                    percent == null
                            ? "TABLESAMPLE parameter cannot be null"
                            : "sample percentage must be between 0 and 100");
        }
        if (seed == null) {
            throw new SqlException(
                    SqlState.INVALID_TABLESAMPLE_REPEAT, "TABLESAMPLE REPEATABLE parameter cannot be null");
        }

        return new SplittableRandom(Double.doubleToLongBits(seed) * 31 + unit).nextDouble(100) < percent;
    }
}
