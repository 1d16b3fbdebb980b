package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item in the COLUMNS of a JSON_TABLE. */
public sealed interface JsonTableColumn {
    int position();

    /** A constant path, with the name given to it by AS. */
    record RowPath(String text, @Nullable Identifier name, int position) {}

    /** {@code name FOR ORDINALITY} */
    record Ordinality(String name, int position) implements JsonTableColumn {}

    /** A column that holds what its path finds, or, with {@code exists}, whether it finds anything. */
    record Value(
            String name,
            TypeName type,
            boolean exists,
            JsonExpression.@Nullable Format format,
            @Nullable RowPath path,
            JsonExpression.Handling handling,
            int position)
            implements JsonTableColumn {}

    /** {@code NESTED PATH ... COLUMNS (...)} */
    record Nested(RowPath path, List<JsonTableColumn> columns, int position) implements JsonTableColumn {}
}
