package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeCursor;
import io.ingotdb.storage.tree.TreeEditor;
import io.ingotdb.storage.xid.TransactionIds;
import org.jspecify.annotations.Nullable;

/**
 * All that is committed in a database at one moment. Only the sequence counters in it ever change.
 *
 * @param version the number of commits that led to it
 * @param definers for each object of the catalog, the id of the transaction that last changed it, as the stamp of an
 *     entry under its oid. The entry under 0 has the latest of them.
 */
record State<C>(
        long version,
        C catalog,
        Tree definers,
        IdMap<Table> tables,
        IdMap<Index> indexes,
        IdMap<SequenceCounter> sequences) {
    /** @param createdIn the version in which it was created or last truncated */
    record Table(int id, long createdIn, Tree rows, long nextRowId, Padding padding) {}

    record Index(int id, int table, long createdIn, IndexLayout layout, Tree entries) {}

    static <C> State<C> empty(C catalog) {
        return new State<>(0, catalog, Tree.BY_ID, new IdMap<>(), new IdMap<>(), new IdMap<>());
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
        return new State<>(version, catalog, definers, tables, indexes, copies);
    }

    State<C> withDefiners(Tree newDefiners) {
        return new State<>(version, catalog, newDefiners, tables, indexes, sequences);
    }

    /** The state after a transaction's changes. */
    State<C> apply(DatabaseChange<C> change, long transaction, Shortcuts<C> shortcuts) {
        State<C> merged = shortcuts.merged();
        C newCatalog = catalogAfter(change, shortcuts.draft());
        IdMap<Table> newTables = tables;
        for (TableChange table : change.tables()) {
            Table result = switch (table.fate()) {
                case KEPT -> merged != null ? merged.table(table.id()) : apply(table);
                case CREATED -> apply(table);
                case DROPPED -> null;
            };
            newTables = newTables.with(table.id(), result);
        }
        IdMap<Index> newIndexes = indexes;
        for (IndexChange index : change.indexes()) {
            Index result = switch (index.fate()) {
                case KEPT -> merged != null ? merged.index(index.id()) : apply(index);
                case CREATED -> new Index(index.id(), index.table(), version + 1, index.layout(), index.added());
                case DROPPED -> null;
            };
            newIndexes = newIndexes.with(index.id(), result);
        }
        catchUpSequences(change);
        IdMap<SequenceCounter> newSequences = sequences;
        for (SequenceChange sequence : change.sequences()) {
            if (sequence.fate() == StorageAction.CREATED) {
                newSequences =
                        newSequences.with(sequence.id(), new SequenceCounter(sequence.id(), sequence.position()));
            } else if (sequence.fate() == StorageAction.DROPPED) {
                newSequences = newSequences.with(sequence.id(), null);
            }
        }
        return new State<>(
                version + 1, newCatalog, definersAfter(change, transaction), newTables, newIndexes, newSequences);
    }

    /** Moves the kept sequences to where a transaction left them, which holds whether or not it commits. */
    void catchUpSequences(DatabaseChange<C> change) {
        for (SequenceChange sequence : change.sequences()) {
            SequenceCounter counter = sequences.get(sequence.id());
            if (counter != null && sequence.fate() == StorageAction.KEPT) {
                counter.catchUp(sequence.position());
            }
        }
    }

    private C catalogAfter(DatabaseChange<C> change, @Nullable CatalogDraft<C> draft) {
        if (draft != null) {
            return draft.rebasedOn(catalog).result();
        }
        C result = catalog;
        for (CatalogEdit<C> edit : change.catalogEdits()) {
            result = edit.applyTo(result);
        }
        return result;
    }

    private Tree definersAfter(DatabaseChange<C> change, long transaction) {
        if (change.catalogEdits().isEmpty() || transaction == TransactionIds.NONE) {
            return definers;
        }
        TreeEditor editor = definers.edit();
        editor.put(null, 0, transaction);
        for (CatalogEdit<C> edit : change.catalogEdits()) {
            if (edit.removes()) {
                editor.remove(null, edit.oid());
            } else {
                editor.put(null, edit.oid(), transaction);
            }
        }
        return editor.freeze();
    }

    private Table apply(TableChange change) {
        Table table = change.fate() == StorageAction.KEPT
                ? table(change.id())
                : new Table(change.id(), version + 1, Tree.BY_ID, 0, Padding.NONE);
        Tree rows = change.rows();
        // After a load into an empty table, the overlay is the table.
        if (!table.rows().isEmpty() || change.deletions() > 0) {
            TreeEditor editor = table.rows().edit();
            for (TreeCursor cursor = rows.cursor(); cursor.next(); ) {
                if (cursor.item() == TableChange.DELETED) {
                    editor.remove(null, cursor.id());
                } else {
                    editor.put(cursor.item(), cursor.id(), cursor.stamp());
                }
            }
            rows = editor.freeze();
        }
        return new Table(
                table.id(),
                table.createdIn(),
                rows,
                Math.max(table.nextRowId(), change.nextRowId()),
                table.padding().after(change));
    }

    private Index apply(IndexChange change) {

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
