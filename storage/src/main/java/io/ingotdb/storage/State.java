package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeCursor;
import io.ingotdb.storage.tree.TreeEditor;

/**
 * All that is committed in a database at one moment. Only the sequence counters in it ever change.
 *
 * @param version the number of commits that led to it
 */
record State<C>(long version, C catalog, IdMap<Table> tables, IdMap<Index> indexes, IdMap<SequenceCounter> sequences) {
    /** @param createdIn the version in which it was created or last truncated */
    record Table(int id, long createdIn, Tree rows, long nextRowId) {}

    record Index(int id, int table, long createdIn, IndexLayout layout, Tree entries) {}

    static <C> State<C> empty(C catalog) {
        return new State<>(0, catalog, new IdMap<>(), new IdMap<>(), new IdMap<>());
    }

    /** The rows of a table, or none if there is no such table. */
    Tree rows(int tableId) {
        Table table = tables.get(tableId);
        return table == null ? Tree.BY_ID : table.rows();
    }

    Table table(int id) {
        return requireNonNull(tables.get(id), "no such table");
    }

    Index index(int id) {
        return requireNonNull(indexes.get(id), "no such index");
    }

    SequenceCounter sequence(int id) {
        return requireNonNull(sequences.get(id), "no such sequence");
    }

    /** The same contents with sequence counters of their own. */
    State<C> fork() {
        IdMap<SequenceCounter> copies = sequences;
        for (SequenceCounter counter : sequences.values()) {
            copies = copies.with(counter.id(), new SequenceCounter(counter.id(), counter.position()));
        }
        return new State<>(version, catalog, tables, indexes, copies);
    }

    State<C> apply(CommitRecord<C> record) {
        C newCatalog = catalog;
        for (CatalogEdit<C> edit : record.catalogEdits()) {
            newCatalog = edit.applyTo(newCatalog);
        }
        IdMap<Table> newTables = tables;
        for (TableChange change : record.tables()) {
            newTables = newTables.with(change.id(), change.fate() == StorageAction.DROPPED ? null : apply(change));
        }
        IdMap<Index> newIndexes = indexes;
        for (IndexChange change : record.indexes()) {
            newIndexes = newIndexes.with(change.id(), change.fate() == StorageAction.DROPPED ? null : apply(change));
        }
        IdMap<SequenceCounter> newSequences = sequences;
        for (SequenceChange change : record.sequences()) {
            switch (change.fate()) {
                case KEPT -> sequence(change.id()).catchUp(change.position());
                case CREATED ->
                    newSequences = newSequences.with(change.id(), new SequenceCounter(change.id(), change.position()));
                case DROPPED -> newSequences = newSequences.with(change.id(), null);
            }
        }
        return new State<>(version + 1, newCatalog, newTables, newIndexes, newSequences);
    }

    private Table apply(TableChange change) {
        Table table = change.fate() == StorageAction.KEPT
                ? table(change.id())
                : new Table(change.id(), version + 1, Tree.BY_ID, 0);
        Tree rows = change.rows();
        // After a load into an empty table, the overlay is the table.
        if (!table.rows().isEmpty() || change.deletions() > 0) {
            TreeEditor editor = table.rows().edit();
            for (TreeCursor cursor = rows.cursor(); cursor.next(); ) {
                if (cursor.item() == TableChange.DELETED) {
                    editor.remove(null, cursor.id());
                } else {
                    editor.put(cursor.item(), cursor.id());
                }
            }
            rows = editor.freeze();
        }
        return new Table(table.id(), table.createdIn(), rows, Math.max(table.nextRowId(), change.nextRowId()));
    }

    private Index apply(IndexChange change) {
        if (change.fate() == StorageAction.CREATED) {
            return new Index(change.id(), change.table(), version + 1, change.layout(), change.added());
        }
        Index index = index(change.id());
        Tree entries = change.added();
        if (!index.entries().isEmpty()) {
            TreeEditor editor = index.entries().edit();
            for (TreeCursor cursor = change.removed().cursor(); cursor.next(); ) {
                editor.remove(cursor.item(), cursor.id());
            }
            for (TreeCursor cursor = change.added().cursor(); cursor.next(); ) {
                editor.put(cursor.item(), cursor.id());
            }
            entries = editor.freeze();
        }
        return new Index(index.id(), index.table(), index.createdIn(), index.layout(), entries);
    }
}
