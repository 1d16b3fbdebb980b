package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.scalar.ArgumentOrder;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The aggregates that pick from, or interpolate between, values in their order. NULLs are left out. */
final class OrderedSets {
    private OrderedSets() {}

    @Builtin("percentile_disc(float8 ORDER BY anyelement) -> anyelement")
    @Builtin("percentile_disc(float8[] ORDER BY anyelement) -> anyarray")
    static Accumulator discrete() {
        return new Percentiles((values, fraction) ->
                values.get(Math.max(0, (int) Math.ceil(fraction * values.size()) - 1)));
    }

    @Builtin("percentile_cont(float8 ORDER BY float8) -> float8")
    @Builtin("percentile_cont(float8[] ORDER BY float8) -> float8[]")
    @Builtin("percentile_cont(float8 ORDER BY interval) -> interval")
    @Builtin("percentile_cont(float8[] ORDER BY interval) -> interval[]")
    static Accumulator continuous() {
        return new Percentiles(OrderedSets::interpolate);
    }

    private static Object interpolate(List<Object> values, double fraction) {
        double position = fraction * (values.size() - 1);
        int index = (int) position;
        double share = position - index;
        if (share == 0) {
            return values.get(index);
        }
        if (values.get(index) instanceof Interval low) {
            return ((Interval) values.get(index + 1))
                    .subtract(low)
                    .multiply(share)
                    .add(low);
        }
        double low = (Double) values.get(index);
        return low + share * ((Double) values.get(index + 1) - low);
    }

    @Builtin("mode(ORDER BY anyelement) -> anyelement")
    static Accumulator mode(Call call) {
        return new Mode(ArgumentOrder.of(call, call.argumentType(0)));
    }

    private static final class Percentiles implements Accumulator {
        private final BiFunction<List<Object>, Double, Object> pick;
        private final List<Object> values = new ArrayList<>();

        Percentiles(BiFunction<List<Object>, Double, Object> pick) {
            this.pick = pick;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            Object value = arguments[0];
            if (value != null) {
                values.add(value);
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            if (directArguments[0] instanceof ArrayValue fractions) {
                return values.isEmpty()
                        ? null
                        : fractions.map(fraction -> pick.apply(values, checked((Double) fraction)));
            }
            if (!(directArguments[0] instanceof Double fraction)) {
                return null;
            }
            double valid = checked(fraction);
            return values.isEmpty() ? null : pick.apply(values, valid);
        }

        private static double checked(double fraction) {
            if (fraction < 0 || fraction > 1 || Double.isNaN(fraction)) {
                throw new SqlException(
                        SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                        "percentile value %s is not between 0 and 1",
                        Types.FLOAT8.format(fraction, PlainEnvironment.INSTANCE));
            }
            return fraction;
        }
    }

    /** The first of the longest runs of equal values. */
    private static final class Mode implements Accumulator {
        private final Comparator<Object> order;
        private @Nullable Object current;
        private long run;
        private @Nullable Object commonest;
        private long longestRun;

        Mode(Comparator<Object> order) {
            this.order = order;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            Object value = arguments[0];
            if (value == null) {
                return;
            }
            if (current == null || order.compare(current, value) != 0) {
                current = value;
                run = 0;
            }
            if (++run > longestRun) {
                longestRun = run;
                commonest = current;
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return commonest;
        }
    }
}
