package io.ingotdb.types;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A SQL type: how its values are read, written, ordered and hashed. Values are immutable Java objects. SQL NULL is
 * Java's null, and never reaches these methods.
 */
public abstract class SqlType {
    public static final int NO_MODIFIER = -1;

    /** Length and numeric modifiers are offset by the size of the length word that PostgreSQL stores with a value. */
    public static final int MODIFIER_OFFSET = 4;

    private final TypeHeader header;
    private volatile @Nullable ArrayType array;

    protected SqlType(TypeHeader header) {
        this.header = header;
    }

    public final int oid() {
        return header.oid();
    }

    /** The name in {@code pg_type}, such as {@code int4}. */
    public final String name() {
        return header.name();
    }

    /** The name in messages, such as {@code integer}. */
    public final String sqlName() {
        return header.sqlName();
    }

    /** The name with a modifier, as {@code format_type} gives it. */
    public String sqlName(int modifier) {
        return sqlName();
    }

    public final TypeCategory category() {
        return header.category();
    }

    public final boolean isPreferred() {
        return header.preferred();
    }

    public final int length() {
        return header.length();
    }

    /** How the names of its input and output functions begin: {@code int4} for {@code int4in}, {@code date_} for {@code date_in}. */
    public final String ioPrefix() {
        return header.ioPrefix();
    }

    public abstract TypeTraits traits();

    /** What separates its values in the text of an array. */
    public char delimiter() {
        return ',';
    }

    public boolean isCollatable() {
        return false;
    }

    public boolean hasEquality() {
        return true;
    }

    public boolean hasOrder() {
        return hasEquality();
    }

    /** The type beneath all domains. */
    public SqlType base() {
        return this;
    }

    /** The type that clients are told of. This type writes the text and binary forms of that one. */
    public SqlType wireType() {
        return this;
    }

    public final int arrayOid() {
        return header.arrayOid();
    }

    public final @Nullable ArrayType array() {
        ArrayType result = array;
        if (result == null && arrayOid() != 0) {
            result = new ArrayType(this);
            array = result;
        }
        return result;
    }

    /** Reads the text form. Returns a value, or a {@link Rejection}. */
    public abstract Object read(String text, Environment environment);

    /** Reads the text form and applies the modifier as an assignment does. */
    public Object read(String text, int modifier, Environment environment) {
        Object value = read(text, environment);
        return modifier == NO_MODIFIER || value instanceof Rejection ? value : applyModifier(value, modifier, false);
    }

    public final Object parse(String text, Environment environment) {
        return Rejection.orThrow(read(text, environment));
    }

    public abstract String format(Object value, Environment environment);

    /** Writes the text form in UTF-8. */
    public void writeText(Object value, ByteSink sink, Environment environment) {
        sink.writeUtf8(format(value, environment));
    }

    /** Writes the binary form, without a length. Unless a type says otherwise, it is the text form in the client's encoding. */
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        int start = sink.size();
        writeText(value, sink, environment);
        environment.toClientEncoding(sink, start);
    }

    /** Reads the binary form from a buffer that holds one value. Bytes left over are for the caller to report. */
    public final Object readBinary(ByteBuffer buffer, Environment environment) {
        try {
            return decode(buffer, environment);
        } catch (BufferUnderflowException e) {
            throw new SqlException(SqlState.PROTOCOL_VIOLATION, "insufficient data left in message");
        }
    }

    /** The inverse of {@link #writeBinary}. It may read past the end of the buffer. */
    protected Object decode(ByteBuffer buffer, Environment environment) {
        return parse(environment.fromClientEncoding(buffer), environment);
    }

    /** Orders two values; strings by code point. */
    public int compare(Object left, Object right) {
        throw new SqlException(
                SqlState.UNDEFINED_FUNCTION, "could not identify a comparison function for type %s", sqlName());
    }

    public boolean equal(Object left, Object right) {
        if (!hasEquality()) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION, "could not identify an equality operator for type %s", sqlName());
        }
        return compare(left, right) == 0;
    }

    public int hash(Object value) {
        return value.hashCode();
    }

    public Comparator<Object> comparator(Collation collation) {
        return this::compare;
    }

    /** Packs the arguments written after the type's name into PostgreSQL's {@code typmod}. */
    public int encodeModifier(List<String> arguments) {
        throw new SqlException(SqlState.SYNTAX_ERROR, "type modifier is not allowed for type \"%s\"", name());
    }

    /** Fits a value to a length or precision. Returns a value, or a {@link Rejection}. */
    public Object applyModifier(Object value, int modifier, boolean explicit) {
        return value;
    }

    protected final Rejection invalidSyntax(String text) {
        return Rejection.of(
                SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type %s: \"%s\"", sqlName(), text);
    }

    protected static int modifierArgument(String argument) {
        try {
            return Integer.parseInt(argument.strip());
        } catch (NumberFormatException e) {
            throw new SqlException(
                    SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for type integer: \"%s\"", argument);
        }
    }

    protected static int onlyModifierArgument(List<String> arguments) {
        if (arguments.size() != 1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid type modifier");
        }
        return modifierArgument(arguments.get(0));
    }

    protected static int lengthArgument(List<String> arguments, String typeName, int maximum) {
        int length = onlyModifierArgument(arguments);
        if (length < 1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "length for type %s must be at least 1", typeName);
        }
        if (length > maximum) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "length for type %s cannot exceed %d", typeName, maximum);
        }
        return length;
    }

    /** Tells apart structural types, which share an OID. */
    protected boolean hasStructureOf(SqlType other) {
        return true;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof SqlType type && oid() == type.oid() && hasStructureOf(type));
    }

    @Override
    public final int hashCode() {
        return oid();
    }

    @Override
    public final String toString() {
        return sqlName();
    }
}
