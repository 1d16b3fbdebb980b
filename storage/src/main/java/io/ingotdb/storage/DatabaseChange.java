package io.ingotdb.storage;

import io.ingotdb.storage.stream.LogicalChange;
import java.util.List;

/**
 * What one transaction does to one database. A table's change has the last version of each row that it wrote.
 *
 * @param streamed each of its steps, if the database had a replication slot when it began to write
 */
public record DatabaseChange<C>(
        int database,
        List<CatalogEdit<C>> catalogEdits,
        List<TableChange> tables,
        List<IndexChange> indexes,
        List<SequenceChange> sequences,
        List<LogicalChange<C>> streamed) {
    public DatabaseChange(
            int database,
            List<CatalogEdit<C>> catalogEdits,
            List<TableChange> tables,
            List<IndexChange> indexes,
            List<SequenceChange> sequences) {
        this(database, catalogEdits, tables, indexes, sequences, List.of());
    }
}
