package io.ingotdb.types.vector;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.number.FloatScanner;
import io.ingotdb.types.number.NumberSyntax;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** {@code sparsevec}, written as {@code {1:0.5,3:2}/5} with indexes from 1. Values are {@link SparseVector}s. */
public final class SparseVectorType extends EmbeddingType {
    private static final int MOST_DIMENSIONS = 1_000_000_000;
    private static final int MOST_ENTRIES = 16_000;

    public SparseVectorType(TypeHeader header) {
        super(header, MOST_DIMENSIONS, MOST_DIMENSIONS);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(SparseVector.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    @Override
    public SparseVector of(float[] elements) {
        for (float element : elements) {
            finite(element);
        }
        SparseVector vector = SparseVector.withoutZeros(
                checkedDimensions(elements.length),
                IntStream.range(0, elements.length).toArray(),
                elements);
        checkedEntries(vector.indexes().length);
        return vector;
    }

    @Override
    public int dimensions(Object value) {
        return ((SparseVector) value).dimensions();
    }

    private record Entry(int index, float value) {}

    @Override
    Object read(FloatScanner in, String text) {
        List<Entry> entries = new ArrayList<>();
        in.expect('{');
        if (!in.accept('}')) {
            do {
                int index = integer(in, text) - 1;
                in.expect(':');
                entries.add(new Entry(index, element(in, text, false)));
                checkedEntries(entries.size());
            } while (in.accept(','));
            in.expect('}');
        }
        in.expect('/');
        int dimensions = integer(in, text);
        in.expectEnd();
        entries.sort(Comparator.comparingInt(Entry::index));
        return checked(dimensions, entries);
    }

    /** A number that is too large becomes the nearest that is not, and fails a later check. */
    private int integer(FloatScanner in, String text) {
        String word = in.word();
        int digits = NumberSyntax.skipSign(word, 0);
        if (digits == word.length() || Ascii.skipDigits(word, digits) < word.length()) {
            throw invalidSyntax(text).toException();
        }
        return Math.max((int) Double.parseDouble(word), -Integer.MAX_VALUE);
    }

    private SparseVector checked(int dimensions, List<Entry> entries) {
        checkedDimensions(dimensions);
        int[] indexes = entries.stream().mapToInt(Entry::index).toArray();
        float[] values = new float[indexes.length];
        for (int i = 0; i < indexes.length; i++) {
            if (indexes[i] < 0 || indexes[i] >= dimensions) {
                throw new SqlException(SqlState.DATA_EXCEPTION, "sparsevec index out of bounds");
            } else if (i > 0 && indexes[i] < indexes[i - 1]) {
                throw new SqlException(SqlState.DATA_EXCEPTION, "sparsevec indices must be in ascending order");
            } else if (i > 0 && indexes[i] == indexes[i - 1]) {
                throw new SqlException(SqlState.DATA_EXCEPTION, "sparsevec indices must not contain duplicates");
            }
            values[i] = entries.get(i).value();
        }
        return SparseVector.withoutZeros(dimensions, indexes, values);
    }

    private static int checkedEntries(int count) {
        if (count < 0) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "sparsevec cannot have negative number of elements");
        } else if (count > MOST_ENTRIES) {
            throw new SqlException(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "sparsevec cannot have more than %d non-zero elements",
                    MOST_ENTRIES);
        }
        return count;
    }

    @Override
    public String format(Object value, Environment environment) {
        SparseVector vector = (SparseVector) value;
        StringJoiner out = new StringJoiner(",", "{", "}/" + vector.dimensions());
        for (int i = 0; i < vector.indexes().length; i++) {
            out.add((vector.indexes()[i] + 1) + ":" + text(vector.values()[i]));
        }
        return out.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        SparseVector vector = (SparseVector) value;
        sink.writeInt(vector.dimensions());
        sink.writeInt(vector.indexes().length);
        sink.writeInt(0);
        for (int index : vector.indexes()) {
            sink.writeInt(index);
        }
        for (float element : vector.values()) {
            sink.writeInt(Float.floatToIntBits(element));
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int dimensions = buffer.getInt();
        int[] indexes = new int[checkedEntries(buffer.getInt())];
        int unused = buffer.getInt();
        if (unused != 0) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "expected unused to be 0, not %d", unused);
        }
        Arrays.setAll(indexes, i -> buffer.getInt());
        List<Entry> entries = new ArrayList<>();
        for (int index : indexes) {
            float element = finite(buffer.getFloat());
            if (element == 0) {
                throw new SqlException(
                        SqlState.DATA_EXCEPTION, "binary representation of sparsevec cannot contain zero values");
            }
            entries.add(new Entry(index, element));
        }
        return checked(dimensions, entries);
    }

    /** As the dense vectors would compare. */
    @Override
    public int compare(Object left, Object right) {
        int shared = Math.min(dimensions(left), dimensions(right));
        float[][] aligned = head((SparseVector) left, shared).alignedWith(head((SparseVector) right, shared));
        int order = compareElements(aligned[0], aligned[1]);
        return order != 0 ? order : Integer.compare(dimensions(left), dimensions(right));
    }

    private static SparseVector head(SparseVector vector, int dimensions) {
        int count = (int) Arrays.stream(vector.indexes())
                .filter(index -> index < dimensions)
                .count();
        return new SparseVector(
                dimensions, Arrays.copyOf(vector.indexes(), count), Arrays.copyOf(vector.values(), count));
    }
}
