package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;

/** All that was committed in a database at one moment. Its sequences may have moved on since. */
public final class DatabaseImage<C> {
    final State<C> state;

    DatabaseImage(State<C> state) {
        this.state = state;
    }

    /** That of a database without tables. */
    public static <C> DatabaseImage<C> empty(C catalog) {
        return new DatabaseImage<>(State.empty(catalog));
    }

    public C catalog() {
        return state.catalog();
    }

    /** The rows of a table as they are stored, or none if there is no such table. */
    public Tree rows(int tableId) {
        return state.rows(tableId);
    }

    /** The rows of each table. Databases that have not changed a table since one was copied from the other have the same tree. */
    public List<Tree> tables() {
        return Lists.map(state.tables().values(), State.Table::rows);
    }

    /** The entries of each index. */
    public List<Tree> indexes() {
        return Lists.map(state.indexes().values(), State.Index::entries);
    }

    /** Which transaction last changed each object of the catalog. The entries have stamps and no items. */
    public Tree definers() {
        return state.definers();
    }

    /** A new image: this one with a change, and with the given {@link #definers}. */
    public DatabaseImage<C> with(DatabaseChange<C> change, Tree definers) {
        return new DatabaseImage<>(
                state.apply(change, TransactionIds.NONE, Shortcuts.none()).withDefiners(definers));
    }

    /** The change that makes this image from another. It leaves out what the two share, and copies no rows. */
    @SuppressWarnings("ReferenceEquality") // A table or index that neither side has changed is the same object.
    public DatabaseChange<C> changeFrom(DatabaseImage<C> other, int database, List<CatalogEdit<C>> catalogEdits) {
        State<C> base = other.state;
        List<TableChange> tables = new ArrayList<>();
        for (State.Table table : state.tables().values()) {
            if (base.tables().get(table.id()) != table) {
                Tree rows = table.rows();
                tables.add(new TableChange(
                        table.id(), StorageAction.CREATED, rows, 0, rows.size(), table.nextRowId(), table.padding()));
            }
        }
        for (State.Table table : base.tables().values()) {
            if (state.tables().get(table.id()) == null) {
                tables.add(TableChange.empty(table.id(), StorageAction.DROPPED));
            }
        }
        List<IndexChange> indexes = new ArrayList<>();
        for (State.Index index : state.indexes().values()) {
            if (base.indexes().get(index.id()) != index) {
                Tree none = Tree.orderedBy(index.layout());
                indexes.add(new IndexChange(
                        index.id(), index.table(), StorageAction.CREATED, index.layout(), none, index.entries()));
            }
        }
        for (State.Index index : base.indexes().values()) {
            if (state.indexes().get(index.id()) == null) {
                indexes.add(IndexChange.empty(index.id(), index.table(), StorageAction.DROPPED, index.layout()));
            }
        }
        return new DatabaseChange<>(database, catalogEdits, tables, indexes, sequencesFrom(base));
    }

    /** Every counter is made anew, since two databases never share one. */
    private List<SequenceChange> sequencesFrom(State<C> base) {
        List<SequenceChange> sequences = new ArrayList<>();
        for (SequenceCounter counter : state.sequences().values()) {
            sequences.add(new SequenceChange(counter.id(), StorageAction.CREATED, counter.position()));
        }
        for (SequenceCounter counter : base.sequences().values()) {
            if (state.sequences().get(counter.id()) == null) {
                sequences.add(new SequenceChange(counter.id(), StorageAction.DROPPED, counter.position()));
            }
        }
        return sequences;
    }
}
