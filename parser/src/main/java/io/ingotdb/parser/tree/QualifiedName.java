package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dotted name of a relation, type, function, collation or operator. It has at least one part. */
public record QualifiedName(List<String> parts, int position) {
    public static QualifiedName of(String name, int position) {
        return new QualifiedName(List.of(name), position);
    }

    /** The name of a built-in object, which the search path cannot hide. */
    public static QualifiedName system(String name, int position) {
        return new QualifiedName(List.of("pg_catalog", name), position);
    }

    /** The last part. */
    public String name() {
        return parts.get(parts.size() - 1);
    }

    public @Nullable String schema() {
        return parts.size() < 2 ? null : parts.get(parts.size() - 2);
    }

    public @Nullable String database() {
        return parts.size() < 3 ? null : parts.get(parts.size() - 3);
    }

    /** The parts joined by dots, unquoted, as error messages show them. */
    @Override
    public String toString() {
        return String.join(".", parts);
    }
}
