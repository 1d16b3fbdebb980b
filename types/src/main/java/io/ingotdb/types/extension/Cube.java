package io.ingotdb.types.extension;

import io.ingotdb.types.number.CheckedFloats;
import io.ingotdb.types.number.FloatType;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A value of {@code cube}: two opposite corners, as they were written. Beyond its dimensions, its coordinates are 0. */
public record Cube(List<Double> first, List<Double> second) {
    public static final int MOST_DIMENSIONS = 100;

    public static Cube of(int dimensions, IntToDoubleFunction first, IntToDoubleFunction second) {
        return new Cube(
                IntStream.range(0, dimensions).mapToDouble(first).boxed().toList(),
                IntStream.range(0, dimensions).mapToDouble(second).boxed().toList());
    }

    public int dimensions() {
        return first.size();
    }

    public double low(int axis) {
        return axis < dimensions() ? CheckedFloats.least(first.get(axis), second.get(axis)) : 0;
    }

    public double high(int axis) {
        return axis < dimensions() ? CheckedFloats.greatest(first.get(axis), second.get(axis)) : 0;
    }

    public boolean isPoint() {
        return IntStream.range(0, dimensions())
                .allMatch(axis -> FloatType.compareDoubles(first.get(axis), second.get(axis)) == 0);
    }
}
