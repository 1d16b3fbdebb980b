package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.array.Shapes;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The aggregates that keep all of their values. */
final class Collecting {
    private Collecting() {}

    @Builtin("string_agg(value text, delimiter text) -> text")
    static Accumulator joinStrings() {
        return new JoinedText();
    }

    @Builtin("string_agg(value bytea, delimiter bytea) -> bytea")
    static Accumulator joinBytes() {
        return new JoinedBytes();
    }

    @Builtin("array_agg(anynonarray) -> anyarray")
    static Accumulator elements() {
        return new Elements();
    }

    @Builtin("array_agg(anyarray) -> anyarray")
    static Accumulator arrays() {
        return new StackedArrays();
    }

    private static final class JoinedText implements Accumulator {
        private @Nullable StringBuilder text;

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof String value) {
                if (text == null) {
                    text = new StringBuilder();
                } else if (arguments[1] instanceof String delimiter) {
                    text.append(delimiter);
                }
                text.append(value);
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return text == null ? null : text.toString();
        }
    }

    private static final class JoinedBytes implements Accumulator {
        private @Nullable ByteSink bytes;

        @Override
        public void add(@Nullable Object[] arguments) {
            if (arguments[0] instanceof byte[] value) {
                if (bytes == null) {
                    bytes = new ByteSink();
                } else if (arguments[1] instanceof byte[] delimiter) {
                    bytes.writeBytes(delimiter);
                }
                bytes.writeBytes(value);
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return bytes == null ? null : bytes.toByteArray();
        }
    }

    private static final class Elements implements Accumulator {
        private final List<@Nullable Object> elements = new ArrayList<>();

        @Override
        public void add(@Nullable Object[] arguments) {
            elements.add(arguments[0]);
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return elements.isEmpty() ? null : ArrayValue.of(elements);
        }
    }

    /** Arrays of one shape, as the slices of an array with one more dimension. */
    private static final class StackedArrays implements Accumulator {
        private final List<@Nullable Object> elements = new ArrayList<>();
        private @Nullable ArrayValue first;

        @Override
        public void add(@Nullable Object[] arguments) {
            if (!(arguments[0] instanceof ArrayValue array)) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "cannot accumulate null arrays");
            }
            if (first == null) {
                if (array.isEmpty()) {
                    throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "cannot accumulate empty arrays");
                }
                Shapes.checkDimensions(array.dimensions().length + 1);
                first = array;
            } else if (!Shapes.match(first, 0, array, 0)) {
                throw new SqlException(
                        SqlState.ARRAY_SUBSCRIPT_ERROR, "cannot accumulate arrays of different dimensionality");
            }
            elements.addAll(Arrays.asList(array.elements()));
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return first == null
                    ? null
                    : new ArrayValue(
                            elements.toArray(),
                            Shapes.prepend(elements.size() / first.size(), first.dimensions()),
                            Shapes.prepend(1, first.lowerBounds()));
        }
    }
}
