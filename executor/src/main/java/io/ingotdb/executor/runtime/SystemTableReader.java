package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Modification;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a plan reads and changes a relation of kind SYSTEM, whose rows are computed and not stored. */
public interface SystemTableReader {
    List<@Nullable Object[]> rows(Relation table);

    /** The rows in the order of one of the table's indexes. */
    List<@Nullable Object[]> rows(Index index);

    /** Fails unless the session may make a kind of change to the table. */
    void requireChangeable(Relation table, Modification.Command command);

    /** Changes the definition behind a row, or without a new row removes it. Returns false if it has gone. */
    boolean change(Relation table, @Nullable Object[] oldRow, @Nullable Object @Nullable [] newRow);
}
