package io.ingotdb.executor.runtime;

import io.ingotdb.types.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of a statement that runs inside another. */
public interface NestedRows {
    /** Null if the statement returns no rows. */
    @Nullable
    List<Field> fields();

    /** The next row, or null at the end. A statement that changes data has run to its end before its first row. */
    @Nullable
    Object @Nullable [] next();

    /** How many rows it has changed, or returned so far. */
    long count();
}
