package io.ingotdb.storage.durable;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.tree.Varints;
import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what one {@link ValueEncoder} wrote. */
final class ValueDecoder<C> {
    private final StoreCodec<C> codec;
    private final DataInput in;
    private final List<Object> large = new ArrayList<>();
    private final List<List<Object>> columns = new ArrayList<>();

    ValueDecoder(StoreCodec<C> codec, DataInput in) {
        this.codec = codec;
        this.in = in;
    }

    void startColumns() {
        columns.clear();
    }

    /** Null for the lack of a row. */
    @Nullable
    Object @Nullable [] readRow(C catalog, @Nullable Object @Nullable [] related) throws IOException {
        long code = Varints.read(in);
        if (code == Codes.DELETED_ROW) {
            return null;
        }
        return code == Codes.SAME_ROW
                ? requireNonNull(related)
                : readColumns(code - Codes.FIRST_WIDTH, catalog, related);
    }

    @Nullable
    Object[] readColumns(long count, C catalog, @Nullable Object @Nullable [] related) throws IOException {
        @Nullable Object[] row = new Object[Math.toIntExact(count)];
        for (int column = 0; column < row.length; column++) {
            row[column] = read(catalog, column, related);
        }
        return row;
    }

    /** The related row is the one that the value's row replaces, or that its key is for. */
    @Nullable
    Object read(C catalog, int column, @Nullable Object @Nullable [] related) throws IOException {
        int code = in.readUnsignedByte();
        return switch (code) {
            case Codes.NULL -> null;
            case Codes.SMALL_VALUE -> {
                List<Object> small = smallValues(column);
                if (small.size() == Codes.SMALL_VALUES) {
                    small.clear();
                }
                yield readInto(small, catalog);
            }
            case Codes.LARGE_VALUE -> readInto(large, catalog);
            case Codes.SAME_AS_IN_ROW -> requireNonNull(related)[column];
            case Codes.OTHER_COLUMN_OF_ROW -> requireNonNull(related)[number()];
            case Codes.EARLIER_SMALL_VALUE -> smallValues(column).get(number());
            case Codes.EARLIER_LARGE_VALUE -> large.get(number());
            default -> throw Codes.unknown("value", code);
        };
    }

    private Object readInto(List<Object> earlier, C catalog) throws IOException {
        Object value = codec.readValue(catalog, in);
        earlier.add(value);
        return value;
    }

    private List<Object> smallValues(int column) {
        while (columns.size() <= column) {
            columns.add(new ArrayList<>());
        }
        return columns.get(column);
    }

    private int number() throws IOException {
        return Math.toIntExact(Varints.read(in));
    }
}
