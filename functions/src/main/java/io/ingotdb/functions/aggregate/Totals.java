package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.SlidingAccumulator;
import io.ingotdb.functions.math.FloatArithmetic;
import io.ingotdb.functions.math.MathErrors;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.number.Numeric;
import org.jspecify.annotations.Nullable;

/** {@code count}, {@code sum} and {@code avg}. */
final class Totals {
    private Totals() {}

    @Builtin("count() -> int8")
    @Builtin("count(any) -> int8")
    @Builtin("regr_count(float8, float8) -> int8")
    static Accumulator count() {
        return new Count();
    }

    @Builtin("sum(int2) -> int8")
    @Builtin("sum(int4) -> int8")
    static Accumulator sumIntegers() {
        return new IntegerTotal();
    }

    @Builtin("sum(int8) -> numeric")
    @Builtin("sum(numeric) -> numeric")
    static Accumulator sumExactly() {
        return new ExactTotal(false);
    }

    @Builtin("avg(int2) -> numeric")
    @Builtin("avg(int4) -> numeric")
    @Builtin("avg(int8) -> numeric")
    @Builtin("avg(numeric) -> numeric")
    static Accumulator averageExactly() {
        return new ExactTotal(true);
    }

    @Builtin("sum(float4) -> float4")
    static Accumulator sumReals() {
        return new Fold<>(Float.class, FloatArithmetic::addReals);
    }

    @Builtin("sum(float8) -> float8")
    static Accumulator sumFloats() {
        return new FloatTotal(false);
    }

    @Builtin("avg(float4) -> float8")
    @Builtin("avg(float8) -> float8")
    static Accumulator averageFloats() {
        return new FloatTotal(true);
    }

    @Builtin("sum(money) -> money")
    static Accumulator sumMoney() {
        return new Fold<>(Long.class, (a, b) -> {
            long sum = a + b;
            if (((a ^ sum) & (b ^ sum)) < 0) {
                throw MathErrors.outOfRange("money");
            }
            return sum;
        });
    }

    @Builtin("sum(interval) -> interval")
    static Accumulator sumIntervals() {
        return new Fold<>(Interval.class, Interval::add);
    }

    @Builtin("avg(interval) -> interval")
    static Accumulator averageIntervals() {
        return new IntervalAverage();
    }

    private static final class Count implements SlidingAccumulator {
        private long rows;

        @Override
        public boolean ignoresOrder() {
            return true;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            rows += weight(arguments);
        }

        @Override
        public boolean remove(@Nullable Object[] arguments) {
            rows -= weight(arguments);
            return true;
        }

        private static int weight(@Nullable Object[] arguments) {
            for (Object argument : arguments) {
                if (argument == null) {
                    return 0;
                }
            }
            return 1;
        }

        @Override
        public Object result(@Nullable Object[] directArguments) {
            return rows;
        }
    }

    private static final class IntegerTotal implements SlidingAccumulator {
        private long sum;
        private long count;

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof Integer value) {
                sum += value;
                count++;
            }
        }

        @Override
        public boolean remove(@Nullable Object[] arguments) {
            if (arguments[0] instanceof Integer value) {
                sum -= value;
                count--;
            }
            return true;
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return count > 0 ? sum : null;
        }
    }

    private static final class ExactTotal implements SlidingAccumulator {
        private final boolean average;
        private final ExactSum sum = new ExactSum();
        private int leastScale = Integer.MAX_VALUE;
        private int greatestScale;
        private long count;

        ExactTotal(boolean average) {
            this.average = average;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof Numeric value) {
                sum.add(value);
                leastScale = Math.min(leastScale, value.scale());
                greatestScale = Math.max(greatestScale, value.scale());
                count++;
            } else if (arguments[0] instanceof Number value) {
                sum.add(value.longValue());
                count++;
            }
        }
        /** The scale of a sum is the greatest of its values', so it is only known to stay while they all have the same. */
        @Override
        public boolean remove(@Nullable Object[] arguments) {
            Object argument = arguments[0];
            if (argument == null) {
                return true;
            }
            Numeric value = argument instanceof Number integer ? Numeric.of(integer.longValue()) : (Numeric) argument;
            if (!value.isFinite() || leastScale < greatestScale || count == 1) {
                return false;
            }
            sum.add(value.negate());
            count--;
            return true;
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            if (count == 0) {
                return null;
            }
            return average ? sum.total().divide(Numeric.of(count)) : sum.total();
        }
    }

    private static final class FloatTotal implements Accumulator {
        private final boolean average;
        private double sum;
        private long count;

        FloatTotal(boolean average) {
            this.average = average;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof Number value) {
                sum = count++ == 0 ? value.doubleValue() : FloatArithmetic.add(sum, value.doubleValue());
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            if (count == 0) {
                return null;
            }
            return average ? sum / (double) count : sum;
        }
    }

    private static final class IntervalAverage implements Accumulator {
        private Interval sum = Interval.ZERO;
        private long count;

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof Interval value) {
                sum = sum.add(value);
                count++;
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return count == 0 ? null : sum.divide((double) count);
        }
    }
}
