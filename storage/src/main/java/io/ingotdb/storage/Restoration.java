package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Adds to a transaction's writes what turns the database, as it sees it, into an earlier state. What the two share is left alone. */
@SuppressWarnings("ReferenceEquality") // A tree that has not changed is the same object.
final class Restoration {
    private final State<?> committed;
    private final WriteSet writes;
    private final Overlay own;
    private final State<?> wanted;

    Restoration(State<?> committed, WriteSet writes, State<?> wanted) {
        this.committed = committed;
        this.writes = writes;
        this.own = writes.freeze();
        this.wanted = wanted;
    }

    void run(IntPredicate isExempt, IntConsumer beforeReplacing) {
        Set<Integer> tables = differingTables();
        tables.removeIf(isExempt::test);
        for (int table : tables) {
            beforeReplacing.accept(table);
            restoreTable(table);
        }
        // A table's indexes are replaced with it, since a transaction treats such a table as its own.
        for (State.Index index : committed.indexes().values()) {
            if (tables.contains(index.table())) {
                writes.replace(IndexChange.empty(index.id(), index.table(), StorageAction.DROPPED, index.layout()));
            }
        }
        for (IndexChange index : own.indexes().values()) {
            if (tables.contains(index.table())) {
                writes.replace(IndexChange.empty(index.id(), index.table(), StorageAction.DROPPED, index.layout()));
            }
        }
        for (State.Index index : wanted.indexes().values()) {
            if (tables.contains(index.table())) {
                writes.replace(new IndexChange(
                        index.id(),
                        index.table(),
                        StorageAction.CREATED,
                        index.layout(),
                        Tree.orderedBy(index.layout()),
                        index.entries()));
            }
        }
        restoreSequences(isExempt);
    }

    private Set<Integer> differingTables() {
        Set<Integer> tables = new TreeSet<>(Lists.map(own.tables().values(), TableChange::id));
        tables.addAll(Lists.map(own.indexes().values(), IndexChange::table));
        addDiffering(committed, wanted, tables);
        addDiffering(wanted, committed, tables);
        return tables;
    }

    private static void addDiffering(State<?> one, State<?> other, Set<Integer> tables) {
        for (State.Table table : one.tables().values()) {
            State.Table same = other.tables().get(table.id());
            if (same == null || same.rows() != table.rows() || same.padding() != table.padding()) {
                tables.add(table.id());
            }
        }
        for (State.Index index : one.indexes().values()) {
            State.Index same = other.indexes().get(index.id());
            if (same == null || same.entries() != index.entries()) {
                tables.add(index.table());
            }
        }
    }

    /** The ids of the rows that are discarded are not given out again, so an id means one row in every saved state. */
    private void restoreTable(int id) {
        State.Table table = wanted.tables().get(id);
        if (table == null) {
            writes.replace(TableChange.empty(id, StorageAction.DROPPED));
            return;
        }
        State.Table present = committed.tables().get(id);
        long nextRowId = Math.max(table.nextRowId(), present == null ? 0 : present.nextRowId());
        writes.replace(new TableChange(
                id, StorageAction.CREATED, table.rows(), 0, table.rows().size(), nextRowId, table.padding()));
    }

    private void restoreSequences(IntPredicate isExempt) {
        List<SequenceCounter> present = Lists.concat(
                committed.sequences().values(), Lists.map(own.sequences().values(), Overlay.OwnSequence::counter));
        for (SequenceCounter counter : present) {
            if (wanted.sequences().get(counter.id()) == null && !isExempt.test(counter.id())) {
                writes.replace(new Overlay.OwnSequence(StorageAction.DROPPED, counter));
            }
        }
        for (SequenceCounter counter : wanted.sequences().values()) {
            SequenceCounter.Position position = counter.position();
            SequenceCounter now = own.sequences().get(counter.id()) == null
                    ? committed.sequences().get(counter.id())
                    : null;
            if ((now == null || !now.position().equals(position)) && !isExempt.test(counter.id())) {
                writes.replace(
                        new Overlay.OwnSequence(StorageAction.CREATED, new SequenceCounter(counter.id(), position)));
            }
        }
    }
}
