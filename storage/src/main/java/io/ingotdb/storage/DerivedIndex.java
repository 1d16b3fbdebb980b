package io.ingotdb.storage;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The structure of a {@link Derivation}, with the rows that it is complete for. It is brought to any other view of the
 * table, newer or older, by adding the rows in which the two differ. That makes it right for every snapshot, savepoint and
 * fork without any part in commit, rollback or recovery.
 *
 * @param version that of the committed state under the rows
 * @param stale how many of the rows that were added have changed or gone since
 */
record DerivedIndex(Object definition, Object structure, TableView rows, long version, long stale) {
    /** Stale entries are dropped, by starting again, when they are of more rows than this and than the table has. */
    private static final int TOLERATED_STALE = 64;

    static <S> DerivedIndex build(Derivation<S> derivation, TableView rows, long version) {
        S structure = derivation.with(derivation.empty(), new TableCursor(rows));
        return new DerivedIndex(derivation.definition(), structure, rows, version, 0);
    }

    static <S> DerivedIndex reach(
            @Nullable DerivedIndex start, Derivation<S> derivation, TableView rows, long version) {
        boolean isUsable = start != null && start.definition.equals(derivation.definition());
        return isUsable ? requireNonNull(start).moveTo(derivation, rows, version) : build(derivation, rows, version);
    }

    @SuppressWarnings("unchecked") // Equal definitions have structures of one class.
    <S> S structure(Derivation<S> derivation) {
        return (S) structure;
    }

    private <S> DerivedIndex moveTo(Derivation<S> derivation, TableView target, long targetVersion) {
        if (rows.committed() == target.committed() && rows.own() == target.own()) {
            return this;
        }
        RowIds differing = new RowIds();
        rows.committed().forEachDifference(target.committed(), differing::add);
        rows.own().forEachDifference(target.own(), differing::add);
        RowIds added = new RowIds();
        long nowStale = stale;
        for (long id : differing.toSet()) {
            @Nullable Object[] before = rows.row(id);
            @Nullable Object[] after = target.row(id);
            if (before != null && after != null && (before == after || derivation.hasSameKeys(before, after))) {
                continue;
            }
            if (before != null) {
                nowStale++;
            }
            if (after != null) {
                added.add(id);
            }
        }
        if (nowStale
                > Math.max(
                        TOLERATED_STALE,
                        Math.max(target.committed().size(), target.own().size()))) {
            return build(derivation, target, targetVersion);
        }
        S grown = structure(derivation);
        if (added.size() > 0) {
            grown = derivation.with(grown, new IdCursor(target, RowIds.iterator(added.toSet())));
        }
        return new DerivedIndex(definition, grown, target, targetVersion, nowStale);
    }
}
