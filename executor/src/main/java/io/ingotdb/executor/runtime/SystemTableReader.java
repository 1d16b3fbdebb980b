package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan reads a relation of kind SYSTEM, whose rows are computed and not stored. */
public interface SystemTableReader {
    List<@Nullable Object[]> rows(Relation table);

    /** The rows in the order of one of the table's indexes. */
    List<@Nullable Object[]> rows(Index index);
}
