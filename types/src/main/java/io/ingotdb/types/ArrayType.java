package io.ingotdb.types;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arrays of one element type, whatever their dimensions. A modifier applies to the elements. */
public class ArrayType extends SqlType {
    private static final int FIRST_USER_OID = 10_000;

    private final SqlType element;

    ArrayType(SqlType element) {
        this(
                TypeHeader.of(
                                element.arrayOid(),
                                0,
                                "_" + element.name(),
                                "array_",
                                element instanceof RowType && element.category() == TypeCategory.PSEUDO
                                        ? TypeCategory.PSEUDO
                                        : TypeCategory.ARRAY,
                                TypeHeader.VARIABLE)
                        .spelled(element.sqlName() + "[]"),
                element);
    }

    protected ArrayType(TypeHeader header, SqlType element) {
        super(header);
        this.element = element;
    }

    /** The modifier of an array of a fixed length. It is negative, unlike any modifier of an element. */
    public static int fixedLength(int length) {
        return NO_MODIFIER - 1 - length;
    }

    public static int elementModifier(int modifier) {
        return Math.max(modifier, NO_MODIFIER);
    }

    private static int lengthIn(int modifier) {
        return NO_MODIFIER - 1 - modifier;
    }

    public final SqlType element() {
        return element;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(ArrayValue.class, TypeTraits.Subscripts.ARRAY, TypeTraits.Hashing.ARRAY);
    }

    @Override
    public String sqlName(int modifier) {
        return modifier < NO_MODIFIER
                ? element.sqlName() + "[" + lengthIn(modifier) + "]"
                : element.sqlName(modifier) + "[]";
    }

    @Override
    public SqlType wireType() {
        SqlType wireElement = element.wireType();
        return element instanceof DomainType || wireElement.equals(element)
                ? this
                : Objects.requireNonNullElse(wireElement.array(), this);
    }

    @Override
    protected boolean hasStructureOf(SqlType other) {
        return other instanceof ArrayType array && element.equals(array.element);
    }

    @Override
    public char delimiter() {
        return element.delimiter();
    }

    @Override
    public boolean isCollatable() {
        return element.isCollatable();
    }

    @Override
    public boolean hasEquality() {
        return element.hasEquality();
    }

    @Override
    public boolean hasOrder() {
        return element.hasOrder();
    }

    @Override
    public int encodeModifier(List<String> arguments) {
        return element.encodeModifier(arguments);
    }

    @Override
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        if (modifier < NO_MODIFIER) {
            int length = ((ArrayValue) value).size();
            return length == lengthIn(modifier)
                    ? value
                    : Rejection.of(
                            SqlState.STRING_DATA_LENGTH_MISMATCH,
                            "an array of %s elements does not fit type %s",
                            length,
                            sqlName(modifier));
        }
        return modifier == NO_MODIFIER
                ? value
                : ((ArrayValue) value).map(member -> element.applyModifier(member, modifier, explicit));
    }

    @Override
    public final Object read(String text, Environment environment) {
        return read(text, NO_MODIFIER, environment);
    }

    @Override
    public Object read(String text, int modifier, Environment environment) {
        Object value = new ArrayReader(text, element, elementModifier(modifier), environment).read();
        return modifier < NO_MODIFIER && value instanceof ArrayValue ? applyModifier(value, modifier, false) : value;
    }

    @Override
    public String format(Object value, Environment environment) {
        ArrayValue array = (ArrayValue) value;
        if (array.isEmpty()) {
            return "{}";
        }
        StringBuilder out = new StringBuilder();
        if (Arrays.stream(array.lowerBounds()).anyMatch(bound -> bound != 1)) {
            for (int i = 0; i < array.dimensions().length; i++) {
                out.append('[')
                        .append(array.lowerBounds()[i])
                        .append(':')
                        .append(array.upperBound(i))
                        .append(']');
            }
            out.append('=');
        }
        appendDimension(out, array, 0, 0, environment);
        return out.toString();
    }

    /** Returns the position of the next element. */
    private int appendDimension(
            StringBuilder out, ArrayValue array, int dimension, int start, Environment environment) {
        int next = start;
        for (int i = 0; i < array.dimensions()[dimension]; i++) {
            out.append(i == 0 ? '{' : delimiter());
            if (dimension + 1 < array.dimensions().length) {
                next = appendDimension(out, array, dimension + 1, next, environment);
            } else {
                appendElement(out, array.get(next++), environment);
            }
        }
        out.append('}');
        return next;
    }

    private void appendElement(StringBuilder out, @Nullable Object member, Environment environment) {
        if (member == null) {
            out.append("NULL");
            return;
        }
        String text = element.format(member, environment);
        if (Members.needsQuotes(text, delimiter() == ',' ? "{}," : "{}" + delimiter())
                || text.equalsIgnoreCase("NULL")) {
            out.append('"')
                    .append(text.replace("\\", "\\\\").replace("\"", "\\\""))
                    .append('"');
        } else {
            out.append(text);
        }
    }

    private int wireElementOid() {
        return ((ArrayType) wireType()).element.oid();
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        ArrayValue array = (ArrayValue) value;
        sink.writeInt(array.dimensions().length);
        sink.writeInt(array.hasNulls() ? 1 : 0);
        sink.writeInt(wireElementOid());
        for (int i = 0; i < array.dimensions().length; i++) {
            sink.writeInt(array.dimensions()[i]);
            sink.writeInt(array.lowerBounds()[i]);
        }
        for (Object member : array.elements()) {
            Members.writeBinary(element, member, sink, environment);
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int rank = buffer.getInt();
        if (rank < 0 || rank > ArrayValue.MAX_DIMENSIONS) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid number of dimensions: %d", rank);
        }
        if ((buffer.getInt() & ~1) != 0) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid array flags");
        }
        checkBinaryType(buffer.getInt(), wireElementOid());
        int[] dimensions = new int[rank];
        int[] lowerBounds = new int[rank];
        long count = rank == 0 ? 0 : 1;
        for (int i = 0; i < rank; i++) {
            dimensions[i] = buffer.getInt();
            lowerBounds[i] = buffer.getInt();
            count *= dimensions[i];
            if (count < 0 || count > buffer.remaining()) {
                throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "insufficient data left in message");
            }
            if ((long) lowerBounds[i] + dimensions[i] > Integer.MAX_VALUE) {
                throw new SqlException(
                        SqlState.PROGRAM_LIMIT_EXCEEDED, "array lower bound is too large: %d", lowerBounds[i]);
            }
        }
        @Nullable Object[] elements = new Object[(int) count];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = Members.readBinary(element, buffer, environment);
        }
        return new ArrayValue(elements, dimensions, lowerBounds);
    }

    /** Only built-in OIDs are checked: those of users' types differ from one database to the next. */
    static void checkBinaryType(int actual, int expected) {
        if (actual != expected && actual < FIRST_USER_OID && expected < FIRST_USER_OID) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "binary data has type %d instead of expected %d", actual, expected);
        }
    }

    @Override
    public int compare(Object left, Object right) {
        return compareArrays((ArrayValue) left, (ArrayValue) right, element::compare);
    }

    @Override
    public Comparator<Object> comparator(Collation collation) {
        Comparator<Object> order = element.comparator(collation);
        return (left, right) -> compareArrays((ArrayValue) left, (ArrayValue) right, order);
    }

    @Override
    public boolean equal(Object left, Object right) {
        return compareArrays((ArrayValue) left, (ArrayValue) right, (a, b) -> element.equal(a, b) ? 0 : 1) == 0;
    }

    private static int compareArrays(ArrayValue left, ArrayValue right, Comparator<Object> elementOrder) {
        int shared = Math.min(left.size(), right.size());
        for (int i = 0; i < shared; i++) {
            Object a = left.get(i);
            Object b = right.get(i);
            int order = a == null || b == null ? Boolean.compare(a == null, b == null) : elementOrder.compare(a, b);
            if (order != 0) {
                return order;
            }
        }
        int order = left.size() != right.size()
                ? left.size() - right.size()
                : left.dimensions().length - right.dimensions().length;
        if (order == 0) {
            order = Arrays.compare(left.dimensions(), right.dimensions());
        }
        return order != 0 ? order : Arrays.compare(left.lowerBounds(), right.lowerBounds());
    }

    @Override
    public int hash(Object value) {
        int hash = 1;
        for (Object member : ((ArrayValue) value).elements()) {
            hash = 31 * hash + (member == null ? 0 : element.hash(member));
        }
        return hash;
    }
}
