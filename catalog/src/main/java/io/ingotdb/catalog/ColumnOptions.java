package io.ingotdb.catalog;

import io.ingotdb.catalog.object.Header;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The OPTIONS of a foreign table's column. */
public record ColumnOptions(Header header, int column, Map<String, String> options) implements Annotation {
    public static @Nullable ColumnOptions find(Catalog catalog, int table, int column) {
        return catalog.annotations(table, ColumnOptions.class).stream()
                .filter(each -> each.column == column)
                .findAny()
                .orElse(null);
    }

    @Override
    public ColumnOptions withHeader(Header newHeader) {
        return new ColumnOptions(newHeader, column, options);
    }
}
