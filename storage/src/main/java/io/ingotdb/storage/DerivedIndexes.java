package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;
import java.util.HashMap;
import java.util.Map;

/**
 * The derived indexes that one transaction has used. Its database keeps one of each for all transactions to start from, as
 * near to the newest committed rows as any has brought it. Those are only a cache: losing one costs the time to build it.
 */
public final class DerivedIndexes {
    private final Map<Integer, DerivedIndex> shared;
    private final Map<Integer, DerivedIndex> own = new HashMap<>();

    DerivedIndexes(Map<Integer, DerivedIndex> shared) {
        this.shared = shared;
    }

    /** Makes a structure from nothing, for an index that is new or must be rebuilt. */
    public void build(Derivation<?> derivation, Snapshot snapshot) {
        own.put(
                derivation.index(),
                DerivedIndex.build(derivation, snapshot.table(derivation.table()), snapshot.baseVersion()));
    }

    /** Whether there is a structure to start from. There is none after a restart. */
    public boolean has(int index) {
        return own.containsKey(index) || shared.containsKey(index);
    }

    /** A structure that has all the rows of a snapshot. Under SERIALIZABLE this counts as reading the whole table. */
    public <S> S of(Derivation<S> derivation, Snapshot snapshot) {
        int id = derivation.index();
        DerivedIndex found = snapshot.derived().get(id);
        if (found == null || !found.definition().equals(derivation.definition())) {
            TableView rows = snapshot.readWhole(derivation.table());
            DerivedIndex start = own.get(id);
            if (start == null) {
                // The committed rows come first, so that the work on them outlasts a rollback.
                TableView committed = new TableView(rows.committed(), Tree.BY_ID, rows.padding());
                start = DerivedIndex.reach(shared.get(id), derivation, committed, snapshot.baseVersion());
                if (!rows.committed().isEmpty()) {
                    share(id, start);
                }
            }
            found = DerivedIndex.reach(start, derivation, rows, snapshot.baseVersion());
            own.put(id, found);
            snapshot.derived().put(id, found);
        }
        return found.structure(derivation);
    }

    public void drop(int index) {
        own.remove(index);
        shared.remove(index);
    }

    /** Called after a commit, whose rows the structures have. */
    void shareAll() {
        own.forEach(this::share);
    }

    private void share(int index, DerivedIndex offered) {
        shared.merge(index, offered, (kept, other) -> kept.version() > other.version() ? kept : other);
    }
}
