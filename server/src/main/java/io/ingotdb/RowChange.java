package io.ingotdb;

import org.jspecify.annotations.Nullable;

/**
 * A row that differs from a {@linkplain IngotDatabase#snapshot snapshot}.
 *
 * @param change {@code insert}, {@code update} or {@code delete}
 * @param oldRow a JSON object, or null for an insert
 * @param newRow a JSON object, or null for a delete
 */
public record RowChange(
        String relation,
        String change,
        @Nullable String oldRow,
        @Nullable String newRow) {}
