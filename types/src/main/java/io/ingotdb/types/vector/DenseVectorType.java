package io.ingotdb.types.vector;

import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.number.FloatScanner;
import java.nio.ByteBuffer;
import java.util.StringJoiner;

/** {@code vector} and {@code halfvec}. Values are {@link DenseVector}s. */
public final class DenseVectorType extends EmbeddingType {
    private static final int MOST_DIMENSIONS = 16_000;

    private final boolean half;

    private DenseVectorType(TypeHeader header, boolean half) {
        super(header, MOST_DIMENSIONS, half ? 4000 : 2000);
        this.half = half;
    }

    public static SqlType ofSingles(TypeHeader header) {
        return new DenseVectorType(header, false);
    }

    public static SqlType ofHalves(TypeHeader header) {
        return new DenseVectorType(header, true);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(DenseVector.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.NONE);
    }

    /** The nearest number of the type's precision, or an infinity. */
    public float round(float element) {
        return half ? HalfFloats.round(element) : element;
    }

    @Override
    public DenseVector of(float[] elements) {
        checkedDimensions(elements.length);
        for (int i = 0; i < elements.length; i++) {
            float rounded = round(finite(elements[i]));
            if (Float.isInfinite(rounded)) {
                throw outOfRange(text(elements[i]));
            }
            elements[i] = rounded;
        }
        return new DenseVector(elements);
    }

    @Override
    public int dimensions(Object value) {
        return ((DenseVector) value).dimensions();
    }

    @Override
    Object read(FloatScanner in, String text) {
        in.expect('[');
        int commas = (int) text.chars().filter(c -> c == ',').count();
        float[] elements = new float[checkedDimensions(in.peek() == ']' ? 0 : commas + 1)];
        int count = 0;
        do {
            elements[count++] = element(in, text, true);
        } while (in.accept(','));
        in.expect(']');
        in.expectEnd();
        return of(elements);
    }

    @Override
    public String format(Object value, Environment environment) {
        StringJoiner out = new StringJoiner(",", "[", "]");
        for (float element : ((DenseVector) value).elements()) {
            out.add(text(element));
        }
        return out.toString();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        sink.writeShort(dimensions(value));
        sink.writeShort(0);
        for (float element : ((DenseVector) value).elements()) {
            if (half) {
                sink.writeShort(HalfFloats.toBits(element));
            } else {
                sink.writeInt(Float.floatToIntBits(element));
            }
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        float[] elements = new float[checkedDimensions(buffer.getShort())];
        int unused = buffer.getShort();
        if (unused != 0) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "expected unused to be 0, not %d", unused);
        }
        for (int i = 0; i < elements.length; i++) {
            elements[i] = half ? HalfFloats.ofBits(buffer.getShort()) : buffer.getFloat();
        }
        return of(elements);
    }

    @Override
    public int compare(Object left, Object right) {
        return compareElements(((DenseVector) left).elements(), ((DenseVector) right).elements());
    }

    /** The two zeros hash alike. */
    @Override
    public int hash(Object value) {
        int hash = 1;
        for (float element : ((DenseVector) value).elements()) {
            hash = 31 * hash + Float.hashCode(element + 0f);
        }
        return hash;
    }
}
