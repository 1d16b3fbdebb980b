package io.ingotdb.storage;

/**
 * A transaction's changes at one moment. Snapshots and savepoints keep one.
 *
 * @param sequences the counter of each sequence that the transaction has created, restarted or dropped
 * @param indexedAt the newest version of the database from whose rows the transaction has built an index
 */
record Overlay(IdMap<TableChange> tables, IdMap<IndexChange> indexes, IdMap<OwnSequence> sequences, long indexedAt) {
    static final Overlay EMPTY = new Overlay(new IdMap<>(), new IdMap<>(), new IdMap<>(), 0);

    record OwnSequence(StorageAction fate, SequenceCounter counter) {}

    Overlay with(TableChange change) {
        return new Overlay(tables.with(change.id(), change), indexes, sequences, indexedAt);
    }

    Overlay with(IndexChange change) {
        return new Overlay(tables, indexes.with(change.id(), change), sequences, indexedAt);
    }

    Overlay with(OwnSequence sequence) {
        return new Overlay(tables, indexes, sequences.with(sequence.counter().id(), sequence), indexedAt);
    }

    Overlay withIndexBuiltAt(long version) {
        return new Overlay(tables, indexes, sequences, version);
    }

    /** Whether the transaction has created, truncated or dropped the table, which hides its committed rows. */
    boolean replaces(int tableId) {
        TableChange change = tables.get(tableId);
        return change != null && change.fate() != StorageAction.KEPT;
    }
}
