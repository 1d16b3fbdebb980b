package io.ingotdb.storage;

import java.util.List;

/** The logical changes of one transaction. The committed state changes only by applying one of these. */
public record CommitRecord<C>(
        List<CatalogEdit<C>> catalogEdits,
        List<TableChange> tables,
        List<IndexChange> indexes,
        List<SequenceChange> sequences) {}
