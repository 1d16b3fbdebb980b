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
    @Builtin(value = "system(tid, float4) -> bool", isVolatile = true)
    static boolean pick(Call call, long row, @Nullable Float percent) {
        return pick(
                call,
                row,
                percent,
                call.memoized(
                        call, Double.class, site -> ThreadLocalRandom.current().nextDouble()));
    }

    @Builtin("bernoulli(tid, float4, float8) -> bool")
    @Builtin("system(tid, float4, float8) -> bool")
    static boolean pick(Call call, long row, @Nullable Float percent, @Nullable Double seed) {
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
        long unit = call.name().equals("system") ? row / ROWS_PER_BLOCK : row;
        return new SplittableRandom(Double.doubleToLongBits(seed) * 31 + unit).nextDouble(100) < percent;
    }
}
