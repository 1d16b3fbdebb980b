package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.extension.Cube;
import io.ingotdb.types.extension.CubeType;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** {@code cube}: boxes in up to 100 dimensions. */
@PartOf("cube")
final class Cubes {
    private Cubes() {}

    static Bundle bundle() {
        return new Bundle("cube", "1.5", "data type for multidimensional cubes")
                .type("cube", "cube_", CubeType::new)
                .ordered("cube");
    }

    @Builtin("cube(float8) -> cube")
    static Cube point(double x) {
        return interval(x, x);
    }

    @Builtin("cube(float8, float8) -> cube")
    static Cube interval(double from, double to) {
        return new Cube(List.of(from), List.of(to));
    }

    @Builtin("cube(float8[]) -> cube")
    static Cube pointAt(ArrayValue coordinates) {
        return between(coordinates, coordinates);
    }

    @Builtin("cube(float8[], float8[]) -> cube")
    static Cube between(ArrayValue first, ArrayValue second) {
        Cube cube = new Cube(elements(first, Double.class), elements(second, Double.class));
        if (first.size() != second.size()) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "UR and LL arrays must be of same length");
        }
        return cube;
    }

    private static <T> List<T> elements(ArrayValue array, Class<T> kind) {
        if (array.hasNulls()) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "cannot work with arrays containing NULLs");
        }
        checkDimensions(array.size(), "array is too long");
        return Arrays.stream(array.elements()).map(kind::cast).toList();
    }

    private static void checkDimensions(int dimensions, String message) {
        if (dimensions > Cube.MOST_DIMENSIONS) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, message)
                    .detail("A cube cannot have more than %d dimensions.", Cube.MOST_DIMENSIONS);
        }
    }

    @Builtin("cube(cube, float8) -> cube")
    static Cube withCoordinate(Cube cube, double x) {
        return withInterval(cube, x, x);
    }

    @Builtin("cube(cube, float8, float8) -> cube")
    static Cube withInterval(Cube cube, double from, double to) {
        checkDimensions(cube.dimensions() + 1, "can't extend cube");
        return new Cube(Lists.concat(cube.first(), List.of(from)), Lists.concat(cube.second(), List.of(to)));
    }

    @Builtin("cube_subset(cube, int4[]) -> cube")
    static Cube project(Cube cube, ArrayValue numbers) {
        List<Integer> axes = Lists.map(elements(numbers, Integer.class), number -> number - 1);
        if (Lists.any(axes, axis -> axis < 0 || axis >= cube.dimensions())) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "Index out of bounds");
        }
        return new Cube(Lists.map(axes, cube.first()::get), Lists.map(axes, cube.second()::get));
    }

    @Builtin("cube_dim(cube) -> int4")
    static int dimensions(Cube cube) {
        return cube.dimensions();
    }

    @Builtin("cube_is_point(cube) -> bool")
    static boolean isPoint(Cube cube) {
        return cube.isPoint();
    }

    @Builtin("cube_size(cube) -> float8")
    static double volume(Cube cube) {
        return cube.isPoint()
                ? 0
                : axes(cube, cube)
                        .mapToDouble(axis -> cube.high(axis) - cube.low(axis))
                        .reduce(1, (a, b) -> a * b);
    }

    @Builtin("cube_ll_coord(cube, int4) -> float8")
    static double low(Cube cube, int number) {
        return number < 1 ? 0 : cube.low(number - 1);
    }

    @Builtin("cube_ur_coord(cube, int4) -> float8")
    static double high(Cube cube, int number) {
        return number < 1 ? 0 : cube.high(number - 1);
    }

    /** Counts through the first corner and then the second. */
    @Builtin(value = "cube_coord(cube, int4) -> float8", operator = "->")
    static double coordinate(Cube cube, int number) {
        if (number < 1 || number > 2 * cube.dimensions()) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "cube index %d is out of bounds", number);
        }
        return Lists.concat(cube.first(), cube.second()).get(number - 1);
    }

    /** Counts the low and the high bound of each dimension in turn. A negative number negates the result. */
    @Builtin(value = "cube_coord_llur(cube, int4) -> float8", operator = "~>")
    static double bound(Cube cube, long number) {
        if (number == 0) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "zero cube index is not defined");
        }
        int place = (int) (Math.abs(number) - 1);
        return Long.signum(number) * (place % 2 == 0 ? cube.low(place / 2) : cube.high(place / 2));
    }

    private static IntStream axes(Cube a, Cube b) {
        return IntStream.range(0, wider(a, b));
    }

    private static int wider(Cube a, Cube b) {
        return Math.max(a.dimensions(), b.dimensions());
    }

    @Builtin(value = "cube_contains(cube, cube) -> bool", operator = "@>")
    static boolean contains(Cube a, Cube b) {
        return axes(b, b).noneMatch(axis -> a.low(axis) > b.low(axis) || a.high(axis) < b.high(axis));
    }

    @Builtin(value = "cube_contained(cube, cube) -> bool", operator = "<@")
    static boolean isWithin(Cube a, Cube b) {
        return contains(b, a);
    }

    @Builtin(value = "cube_overlap(cube, cube) -> bool", operator = "&&")
    static boolean overlaps(Cube a, Cube b) {
        return gaps(a, b).allMatch(gap -> gap == 0);
    }

    @Builtin("cube_union(cube, cube) -> cube")
    static Cube union(Cube a, Cube b) {
        return Cube.of(
                wider(a, b), axis -> Math.min(a.low(axis), b.low(axis)), axis -> Math.max(a.high(axis), b.high(axis)));
    }

    @Builtin("cube_inter(cube, cube) -> cube")
    static Cube intersection(Cube a, Cube b) {
        return Cube.of(
                wider(a, b), axis -> Math.max(a.low(axis), b.low(axis)), axis -> Math.min(a.high(axis), b.high(axis)));
    }

    /** A dimension that shrinks to nothing keeps its middle. Growth may add dimensions. */
    @Builtin("cube_enlarge(cube, float8, int4) -> cube")
    static Cube enlarge(Cube cube, double margin, int wanted) {
        int dimensions = Math.max(cube.dimensions(), margin > 0 ? Math.min(wanted, Cube.MOST_DIMENSIONS) : 0);
        IntToDoubleFunction low = axis -> cube.low(axis) - margin;
        IntToDoubleFunction high = axis -> cube.high(axis) + margin;
        IntPredicate collapses = axis -> low.applyAsDouble(axis) > high.applyAsDouble(axis);
        IntToDoubleFunction middle = axis -> (low.applyAsDouble(axis) + high.applyAsDouble(axis)) / 2;
        return Cube.of(
                dimensions,
                axis -> (collapses.test(axis) ? middle : low).applyAsDouble(axis),
                axis -> (collapses.test(axis) ? middle : high).applyAsDouble(axis));
    }

    /** How far apart the cubes are in each dimension. */
    private static DoubleStream gaps(Cube a, Cube b) {
        return axes(a, b).mapToDouble(axis -> {
            double gap = Math.max(b.low(axis) - a.high(axis), a.low(axis) - b.high(axis));
            return gap > 0 ? gap : 0;
        });
    }

    @Builtin(value = "cube_distance(cube, cube) -> float8", operator = "<->")
    static double euclidean(Cube a, Cube b) {
        return Math.sqrt(gaps(a, b).reduce(0, (sum, gap) -> sum + gap * gap));
    }

    @Builtin(value = "distance_taxicab(cube, cube) -> float8", operator = "<#>")
    static double taxicab(Cube a, Cube b) {
        return gaps(a, b).reduce(0, Double::sum);
    }

    @Builtin(value = "distance_chebyshev(cube, cube) -> float8", operator = "<=>")
    static double chebyshev(Cube a, Cube b) {
        return gaps(a, b).reduce(0, Math::max);
    }
}
