package io.ingotdb.linker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Lambdas and records of every shape, with what they give. */
public class Sample implements Supplier<List<Object>> {
    private record Mixed(
            boolean flag, char letter, int number, long big, float small, double real, String text, int[] array) {}

    private record Empty() {}

    private interface Greeter {
        private String greeting() {
            return "hello";
        }

        default Supplier<String> later() {
            return this::greeting;
        }
    }

    private int count;

    @Override
    public List<Object> get() {
        List<Object> results = new ArrayList<>();
        long offset = results.size() + 40L;
        List<Function<String, Object>> table = List.of(
                String::length,
                String::strip,
                StringBuilder::new,
                Integer::parseInt,
                text -> text + offset,
                text -> offset + text);
        table.forEach(function -> results.add(function.apply("12").toString()));
        ToLongFunction<Integer> widened = Integer::intValue;
        IntFunction<Object> boxed = Objects::toString;
        Function<Integer, Double> unboxed = Math::sqrt;
        ToIntFunction<List<Integer>> generic = Collections::max;
        Runnable discarding = this::increase;
        discarding.run();
        Collections.addAll(
                results,
                widened.applyAsLong(7),
                boxed.apply(8),
                unboxed.apply(9),
                generic.applyAsInt(List.of(1, 2)),
                count,
                new Greeter() {}.later().get());
        List<Object> values = List.of(
                mixed(Double.NaN, null),
                mixed(Double.NaN, null),
                mixed(0.0, "a"),
                mixed(-0.0, "a"),
                mixed(0.0, "b"),
                new Empty(),
                new Empty());
        for (Object value : values) {
            results.add(value.hashCode());
            results.add(value.equals(null));
            values.forEach(other -> results.add(value.equals(other)));
        }
        return results;
    }

    private long increase() {
        return ++count;
    }

    private static Mixed mixed(double real, String text) {
        return new Mixed(true, 'x', -3, 1L << 40, 1.5f, real, text, null);
    }
}
