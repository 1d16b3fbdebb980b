package io.ingotdb.storage.durable;

import io.ingotdb.storage.tree.Varints;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the values of one record, so that those that are one object in memory are one object when they are read.
 *
 * <p>A value is written as a reference if it is in a related row (the version that it replaces, or the row of an index
 * entry), if it is large and has come before in the record, or if it has come lately in the same column.
 */
final class ValueEncoder {
    private static final int FEWEST_BYTES_OF_LARGE = 128;

    private final StoreCodec<?> codec;
    private final DataOutput out;
    private final Buffer buffer = new Buffer();
    private final DataOutputStream bufferOut = new DataOutputStream(buffer);
    private final IdentityHashMap<Object, Integer> large = new IdentityHashMap<>(4);
    private final List<SmallValues> columns = new ArrayList<>();

    /** A stream for one thread, whose bytes can be had without a copy. */
    private static final class Buffer extends OutputStream {
        private byte[] bytes = new byte[64];
        private int size;

        @Override
        public void write(int value) {
            makeRoom(1);
            bytes[size++] = (byte) value;
        }

        @Override
        public void write(byte[] source, int offset, int count) {
            makeRoom(count);
            System.arraycopy(source, offset, bytes, size, count);
            size += count;
        }

        private void makeRoom(int count) {
            if (size + count > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(size + count, size * 2));
            }
        }
    }

    /** The latest small values of a column. It stops looking at one that has hardly repeated any of a whole list. */
    private static final class SmallValues {
        private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>(4);
        private int repeats;
        private boolean hopeless;

        @Nullable
        Integer find(Object value) {
            Integer number = hopeless ? null : numbers.get(value);
            if (number != null) {
                repeats++;
            }
            return number;
        }

        void add(Object value) {
            if (numbers.size() == Codes.SMALL_VALUES) {
                hopeless = repeats < Codes.SMALL_VALUES / 16;
                repeats = 0;
                numbers.clear();
            }
            if (!hopeless) {
                numbers.put(value, numbers.size());
            }
        }
    }

    ValueEncoder(StoreCodec<?> codec, DataOutput out) {
        this.codec = codec;
        this.out = out;
    }

    /** Call it before the values of another table or index. */
    void startColumns() {
        columns.clear();
    }

    /** A row that may be, or share values with, a related one. What is no array stands for the lack of a row. */
    void writeRow(@Nullable Object item, @Nullable Object @Nullable [] related) throws IOException {
        if (!(item instanceof Object[] row)) {
            Varints.write(Codes.DELETED_ROW, out);
        } else if (row == related) {
            Varints.write(Codes.SAME_ROW, out);
        } else {
            Varints.write((long) Codes.FIRST_WIDTH + row.length, out);
            for (int column = 0; column < row.length; column++) {
                writeColumn(row[column], column, related);
            }
        }
    }

    /** A column of a row, which replaces the given one if there is one. */
    void writeColumn(@Nullable Object value, int column, @Nullable Object @Nullable [] replaced) throws IOException {
        if (value != null && replaced != null && column < replaced.length && replaced[column] == value) {
            out.writeByte(Codes.SAME_AS_IN_ROW);
        } else {
            write(value, column);
        }
    }

    /** A column of an index's key for the given row. */
    void writeKey(@Nullable Object value, int column, @Nullable Object @Nullable [] row) throws IOException {
        for (int position = 0; value != null && row != null && position < row.length; position++) {
            if (row[position] == value) {
                refer(Codes.OTHER_COLUMN_OF_ROW, position);
                return;
            }
        }
        write(value, column);
    }

    private void write(@Nullable Object value, int column) throws IOException {
        if (value == null) {
            out.writeByte(Codes.NULL);
            return;
        }
        while (columns.size() <= column) {
            columns.add(new SmallValues());
        }
        Integer earlierSmall = columns.get(column).find(value);
        Integer earlierLarge = earlierSmall != null || large.isEmpty() ? null : large.get(value);
        if (earlierSmall != null) {
            refer(Codes.EARLIER_SMALL_VALUE, earlierSmall);
        } else if (earlierLarge != null) {
            refer(Codes.EARLIER_LARGE_VALUE, earlierLarge);
        } else {
            writeNew(value, column);
        }
    }

    private void writeNew(Object value, int column) throws IOException {
        buffer.size = 0;
        codec.writeValue(value, bufferOut);
        if (buffer.size >= FEWEST_BYTES_OF_LARGE) {
            out.writeByte(Codes.LARGE_VALUE);
            large.put(value, large.size());
        } else {
            out.writeByte(Codes.SMALL_VALUE);
            columns.get(column).add(value);
        }
        out.write(buffer.bytes, 0, buffer.size);
    }

    private void refer(int code, int number) throws IOException {
        out.writeByte(code);
        Varints.write(number, out);
    }
}
