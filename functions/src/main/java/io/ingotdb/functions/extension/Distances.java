package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.math.FloatArithmetic;
import io.ingotdb.functions.math.IntegerArithmetic;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;

/** The distance operators of {@code btree_gist}, by which a query orders rows from the nearest. */
@PartOf("btree_gist")
final class Distances {
    private Distances() {}

    static Bundle bundle() {
        return new Bundle("btree_gist", "1.8", "support for indexing common datatypes in GiST");
    }

    @Builtin(value = "int2_dist(int2, int2) -> int2", operator = "<->")
    static int smallints(int a, int b) {
        return IntegerArithmetic.smallint(Math.abs(a - b));
    }

    @Builtin(value = "int4_dist(int4, int4) -> int4", operator = "<->")
    @Builtin(value = "date_dist(date, date) -> int4", operator = "<->")
    static int integers(long a, long b) {
        return IntegerArithmetic.integer(Math.abs(a - b));
    }

    @Builtin(value = "int8_dist(int8, int8) -> int8", operator = "<->")
    @Builtin(value = "cash_dist(money, money) -> money", operator = "<->")
    static long bigints(long a, long b) {
        return IntegerArithmetic.subtract(Math.max(a, b), Math.min(a, b));
    }

    @Builtin(value = "float4_dist(float4, float4) -> float4", operator = "<->")
    static float reals(float a, float b) {
        return Math.abs(FloatArithmetic.addReals(a, -b));
    }

    @Builtin(value = "float8_dist(float8, float8) -> float8", operator = "<->")
    static double doubles(double a, double b) {
        return Math.abs(FloatArithmetic.subtract(a, b));
    }

    @Builtin(value = "ts_dist(timestamp, timestamp) -> interval", operator = "<->")
    @Builtin(value = "tstz_dist(timestamptz, timestamptz) -> interval", operator = "<->")
    @Builtin(value = "time_dist(time, time) -> interval", operator = "<->")
    static Interval times(long a, long b) {
        return Timestamps.difference(Math.max(a, b), Math.min(a, b));
    }
}
