package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as written. The standard's spellings are translated: {@code char} is {@code pg_catalog.bpchar(1)}.
 *
 * @param spelling the words written, in lower case and without modifiers, such as {@code double precision}; null for
 *     a quoted or qualified name
 * @param modifiers for an interval, the mask of its fields and then its precision
 * @param arrayBounds one for each dimension, {@link #NO_BOUND} where none was given
 * @param fields the fields of {@code STRUCT(...)}, whose name is {@code pg_catalog.record}; empty for other types
 * @param columnType whether this is {@code table.column%TYPE}, so that the name is a column's
 */
public record TypeName(
        QualifiedName name,
        @Nullable String spelling,
        List<Expression> modifiers,
        List<Integer> arrayBounds,
        List<Field> fields,
        boolean setOf,
        boolean columnType) {
    public static final int NO_BOUND = -1;

    /** A field of a struct, or a column in a list of column definitions. */
    public record Field(
            String name, TypeName type, @Nullable QualifiedName collation, int position) {}

    public static TypeName of(QualifiedName name, @Nullable String spelling, List<Expression> modifiers) {
        return new TypeName(name, spelling, modifiers, List.of(), List.of(), false, false);
    }

    public int position() {
        return name.position();
    }

    public boolean isArray() {
        return !arrayBounds.isEmpty();
    }

    public TypeName withArrayBounds(List<Integer> bounds) {
        return new TypeName(name, spelling, modifiers, bounds, fields, setOf, columnType);
    }

    public TypeName asSet() {
        return new TypeName(name, spelling, modifiers, arrayBounds, fields, true, columnType);
    }

    /** The name as error messages show it. */
    @Override
    public String toString() {
        return name + (columnType ? "%TYPE" : "") + (isArray() ? "[]" : "");
    }
}
