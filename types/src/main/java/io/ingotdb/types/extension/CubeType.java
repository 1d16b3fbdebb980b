package io.ingotdb.types.extension;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.number.FloatScanner;
import io.ingotdb.types.number.FloatType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** {@code cube}. Values are {@link Cube}s. */
public final class CubeType extends SqlType implements ExtensionType {
    private static final int POINT_FLAG = Integer.MIN_VALUE;

    public CubeType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Cube.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public Object read(String text, Environment environment) {
        return Rejection.catching(() -> read(new FloatScanner(text, CubeType::syntaxError)));
    }

    private static Cube read(FloatScanner in) {
        boolean bracketed = in.accept('[');
        boolean bare = !bracketed && in.peek() != '(';
        List<Double> first = bare ? numbers(in) : corner(in);
        boolean hasSecond = !bare && in.accept(',');
        List<Double> second = hasSecond ? corner(in) : first;
        if (bracketed && !(hasSecond && in.accept(']'))) {
            throw syntaxError();
        }
        in.expectEnd();
        if (first.size() != second.size()) {
            throw syntaxError().detail("The corners have different dimensions.");
        } else if (first.size() > Cube.MOST_DIMENSIONS) {
            throw syntaxError().detail("A cube cannot have more than %d dimensions.", Cube.MOST_DIMENSIONS);
        }
        return new Cube(first, second);
    }

    private static List<Double> corner(FloatScanner in) {
        in.expect('(');
        List<Double> coordinates = in.peek() == ')' ? List.of() : numbers(in);
        in.expect(')');
        return coordinates;
    }

    private static List<Double> numbers(FloatScanner in) {
        List<Double> numbers = new ArrayList<>();
        do {
            numbers.add(in.number());
        } while (in.accept(','));
        return numbers;
    }

    private static SqlException syntaxError() {
        return new SqlException(SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for cube");
    }

    @Override
    public String format(Object value, Environment environment) {
        Cube cube = (Cube) value;
        String first = text(cube.first(), environment);
        return cube.isPoint() ? first : first + "," + text(cube.second(), environment);
    }

    private static String text(List<Double> corner, Environment environment) {
        return "("
                + String.join(
                        ", ",
                        Lists.map(corner, number -> FloatType.format(number, false, environment.extraFloatDigits())))
                + ")";
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Cube cube = (Cube) value;
        sink.writeInt(cube.dimensions() | (cube.isPoint() ? POINT_FLAG : 0));
        for (double number : cube.isPoint() ? cube.first() : Lists.concat(cube.first(), cube.second())) {
            sink.writeLong(Double.doubleToLongBits(number));
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int header = buffer.getInt();
        int dimensions = header & ~POINT_FLAG;
        if (dimensions > Cube.MOST_DIMENSIONS) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "cube dimension is too large");
        }
        Supplier<List<Double>> corner = () -> IntStream.range(0, dimensions)
                .mapToObj(axis -> buffer.getDouble())
                .toList();
        List<Double> first = corner.get();
        return new Cube(first, header == dimensions ? corner.get() : first);
    }

    /** By the low and then the high corner in the dimensions that both have, then in the others, and last by their number. */
    @Override
    public int compare(Object left, Object right) {
        Cube a = (Cube) left;
        Cube b = (Cube) right;
        int shared = Math.min(a.dimensions(), b.dimensions());
        int order = compare(a, b, 0, shared);
        if (order == 0) {
            order = compare(a, b, shared, Math.max(a.dimensions(), b.dimensions()));
        }
        return order != 0 ? order : Integer.compare(a.dimensions(), b.dimensions());
    }

    private static int compare(Cube a, Cube b, int from, int to) {
        int order = 0;
        for (int axis = from; order == 0 && axis < to; axis++) {
            order = FloatType.compareDoubles(a.low(axis), b.low(axis));
        }
        for (int axis = from; order == 0 && axis < to; axis++) {
            order = FloatType.compareDoubles(a.high(axis), b.high(axis));
        }
        return order;
    }

    @Override
    public int hash(Object value) {
        Cube cube = (Cube) value;
        return IntStream.range(0, cube.dimensions())
                .reduce(1, (hash, axis) -> 31 * hash + Double.hashCode(cube.low(axis) + 0.0));
    }
}
