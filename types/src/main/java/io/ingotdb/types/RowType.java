package io.ingotdb.types;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What composite types, records and structs share: their values are {@link RowValue}s. */
public abstract class RowType extends SqlType {
    protected RowType(TypeHeader header) {
        super(header);
    }

    /** The fields that input must have, or null if the type does not say. */
    protected abstract @Nullable List<Field> declaredFields(Environment environment);

    private List<Field> fieldsOf(RowValue row, Environment environment) {
        List<Field> declared = row.type().base() instanceof CompositeType named ? environment.fields(named) : List.of();
        return declared.isEmpty() ? row.fields() : declared;
    }

    private static Rejection anonymousInput() {
        return Rejection.of(SqlState.FEATURE_NOT_SUPPORTED, "input of anonymous composite types is not implemented");
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(RowValue.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.ROW);
    }

    @Override
    public final Object read(String text, Environment environment) {
        List<Field> fields = declaredFields(environment);
        if (fields == null) {
            return anonymousInput();
        }
        int position = Ascii.skipSpaces(text, 0);
        if (Ascii.at(text, position++) != '(') {
            return malformed(text, "Missing left parenthesis.");
        }
        @Nullable Object[] values = new Object[fields.size()];
        boolean first = true;
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            if (field.dropped()) {
                continue;
            }
            if (!first && Ascii.at(text, position++) != ',') {
                return malformed(text, "Too few columns.");
            }
            first = false;
            StringBuilder member = new StringBuilder();
            int end = Members.scanField(text, position, ",)", member);
            if (end < 0) {
                return malformed(text, "Unexpected end of input.");
            }
            Object value = end == position
                    ? DomainType.checkNull(field.type(), environment)
                    : field.type().read(member.toString(), field.modifier(), environment);
            if (value instanceof Rejection) {
                return value;
            }
            values[i] = value;
            position = end;
        }
        if (Ascii.at(text, position++) != ')') {
            return malformed(text, "Too many columns.");
        }
        return Ascii.skipSpaces(text, position) < text.length()
                ? malformed(text, "Junk after right parenthesis.")
                : new RowValue(this, fields, values);
    }

    private static Rejection malformed(String text, String detail) {
        return Rejection.of(SqlState.INVALID_TEXT_REPRESENTATION, "malformed record literal: \"%s\"", text)
                .detail(detail);
    }

    @Override
    public final String format(Object value, Environment environment) {
        RowValue row = (RowValue) value;
        List<Field> fields = fieldsOf(row, environment);
        StringBuilder out = new StringBuilder("(");
        String separator = "";
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).dropped()) {
                out.append(separator);
                separator = ",";
                Object member = row.get(i);
                if (member != null) {
                    Members.appendField(out, fields.get(i).type().format(member, environment), "(),");
                }
            }
        }
        return out.append(')').toString();
    }

    @Override
    public final void writeBinary(Object value, ByteSink sink, Environment environment) {
        RowValue row = (RowValue) value;
        List<Field> fields = fieldsOf(row, environment);
        sink.writeInt(liveCount(fields));
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).dropped()) {
                SqlType type = fields.get(i).type();
                sink.writeInt(memberOid(type));
                Members.writeBinary(type, row.get(i), sink, environment);
            }
        }
    }

    private static int memberOid(SqlType type) {
        return type instanceof DomainType ? type.oid() : type.wireType().oid();
    }

    @Override
    protected final Object decode(ByteBuffer buffer, Environment environment) {
        List<Field> fields = declaredFields(environment);
        if (fields == null) {
            throw anonymousInput().toException();
        }
        int count = buffer.getInt();
        if (count != liveCount(fields)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "wrong number of columns: %d, expected %d", count, liveCount(fields));
        }
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            if (!field.dropped()) {
                ArrayType.checkBinaryType(buffer.getInt(), memberOid(field.type()));
                Object member = Members.readBinary(field.type(), buffer, environment);
                values[i] = member == null
                        ? null
                        : Rejection.orThrow(field.type().applyModifier(member, field.modifier(), false));
            }
        }
        return new RowValue(this, fields, values);
    }

    private static int liveCount(List<Field> fields) {
        return (int) fields.stream().filter(field -> !field.dropped()).count();
    }

    @Override
    public final int compare(Object left, Object right) {
        return compareRows((RowValue) left, (RowValue) right, SqlType::compare);
    }

    @Override
    public final boolean equal(Object left, Object right) {
        return compareRows((RowValue) left, (RowValue) right, (type, a, b) -> type.equal(a, b) ? 0 : 1) == 0;
    }
    /** Orders two rows by the binary forms of their members. */
    public static int compareImages(RowValue left, RowValue right, Environment environment) {
        return compareRows(
                left,
                right,
                (type, a, b) -> Arrays.compareUnsigned(image(type, a, environment), image(type, b, environment)));
    }

    private static byte[] image(SqlType type, Object value, Environment environment) {
        ByteSink sink = new ByteSink();
        type.writeBinary(value, sink, environment);
        return sink.toByteArray();
    }

    private interface MemberOrder {
        int compare(SqlType type, Object left, Object right);
    }

    private static int compareRows(RowValue left, RowValue right, MemberOrder members) {
        // Two values of one named type may date from before and after ALTER TYPE.
        boolean oneType = left.type() instanceof CompositeType && left.type().equals(right.type());
        List<Field> leftFields =
                oneType && right.fields().size() > left.fields().size() ? right.fields() : left.fields();
        List<Field> rightFields = oneType ? leftFields : right.fields();
        int i = nextLive(leftFields, 0);
        int j = nextLive(rightFields, 0);
        for (int column = 1; i < leftFields.size() && j < rightFields.size(); column++) {
            SqlType type = leftFields.get(i).type();
            if (!type.equals(rightFields.get(j).type())) {
                throw new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        "cannot compare dissimilar column types %s and %s at record column %d",
                        type,
                        rightFields.get(j).type(),
                        column);
            }
            boolean dropped = oneType && (isDropped(left, i) || isDropped(right, i));
            int order = dropped ? 0 : compareMembers(type, left.get(i), right.get(j), members);
            if (order != 0) {
                return order;
            }
            i = nextLive(leftFields, i + 1);
            j = nextLive(rightFields, j + 1);
        }
        if (i < leftFields.size() || j < rightFields.size()) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "cannot compare record types with different numbers of columns");
        }
        return 0;
    }

    private static boolean isDropped(RowValue row, int index) {
        return index < row.fields().size() && row.fields().get(index).dropped();
    }

    private static int compareMembers(
            SqlType type, @Nullable Object left, @Nullable Object right, MemberOrder members) {
        if (left == null || right == null) {
            return Boolean.compare(left == null, right == null);
        }
        return members.compare(type, left, right);
    }

    private static int nextLive(List<Field> fields, int from) {
        int index = from;
        while (index < fields.size() && fields.get(index).dropped()) {
            index++;
        }
        return index;
    }

    @Override
    public final int hash(Object value) {
        RowValue row = (RowValue) value;
        int hash = 1;
        for (int i = 0; i < row.fields().size(); i++) {
            Object member = row.get(i);
            if (member != null && !isDropped(row, i)) {
                hash = 31 * hash + row.fields().get(i).type().hash(member);
            }
        }
        return hash;
    }
}
