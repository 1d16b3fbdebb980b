package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;
import java.util.List;

/** All that was committed in a database at one moment. Its sequences may have moved on since. */
public final class DatabaseImage<C> {
    private final State<C> state;

    DatabaseImage(State<C> state) {
        this.state = state;
    }

    public C catalog() {
        return state.catalog();
    }

    /** An independent database that starts from this image, without a log. */
    public Database<C> fork(int id) {
        return new Database<>(id, state.fork());
    }

    /** The record that makes this image from an empty database. It shares the rows and does not copy them. */
    public CommitRecord<C> asRecord() {
        return new CommitRecord<>(
                List.of(any -> state.catalog()),
                state.tables().values().stream().map(DatabaseImage::creation).toList(),
                state.indexes().values().stream().map(DatabaseImage::creation).toList(),
                state.sequences().values().stream()
                        .map(counter -> new SequenceChange(counter.id(), StorageAction.CREATED, counter.position()))
                        .toList());
    }

    private static TableChange creation(State.Table table) {
        return new TableChange(
                table.id(), StorageAction.CREATED, table.rows(), 0, table.rows().size(), table.nextRowId());
    }

    private static IndexChange creation(State.Index index) {
        Tree none = Tree.orderedBy(index.layout());
        return new IndexChange(index.id(), index.table(), StorageAction.CREATED, index.layout(), none, index.entries());
    }
}
