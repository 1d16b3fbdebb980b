package io.ingotdb.storage;

import java.util.List;

/** What one transaction does to one database. A table's change has the last version of each row that it wrote. */
public record DatabaseChange<C>(
        int database,
        List<CatalogEdit<C>> catalogEdits,
        List<TableChange> tables,
        List<IndexChange> indexes,
        List<SequenceChange> sequences) {}
