package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.StoredRow;
import io.ingotdb.storage.TableWriter;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.RangeSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's indexes, and the unique and exclusion constraints that they carry out. */
final class TableIndexes {
    /** An exclusion constraint, with a test for each part of its index. */
    private record Exclusion(
            Constraint constraint, IndexKeys keys, List<RowExpression.Bound> tests, ExclusionSearch search) {}

    private final ExecutionContext session;
    private final int table;
    private final boolean publishable;
    private final IndexKeys[] stored;

    /** For each stored index, its constraint if that is deferrable. */
    private final @Nullable Constraint[] deferrable;

    private final List<Exclusion> exclusions = new ArrayList<>(0);
    private final int[] ids;
    private final List<Index> derived;
    private final KeyLimits limits;

    TableIndexes(ExecutionContext session, Relation relation) {
        this.session = session;
        this.table = relation.oid();
        publishable = Publication.canHave(relation);
        derived = Lists.filter(session.catalog().members(table, Index.class), Index::isDerived);
        limits = new KeyLimits(session, derived);
        List<Index> indexes = session.catalog().members(table, Index.class).stream()
                .filter(Index::hasEntries)
                .toList();
        stored = indexes.stream().map(index -> new IndexKeys(index, session)).toArray(IndexKeys[]::new);
        ids = indexes.stream().mapToInt(Index::oid).toArray();
        deferrable = new Constraint[ids.length];
        for (Constraint constraint : session.catalog().members(table, Constraint.class)) {
            if (constraint.rule() instanceof Constraint.Unique unique
                    && constraint.timing() != Constraint.Timing.NOT_DEFERRABLE) {
                deferrable[Lists.map(indexes, Index::oid).indexOf(unique.index())] = constraint;
            } else if (constraint.rule() instanceof Constraint.Exclusion rule) {
                IndexKeys keys = new IndexKeys(session.catalog().get(rule.index(), Index.class), session);
                exclusions.add(new Exclusion(
                        constraint,
                        keys,
                        Lists.map(
                                rule.tests(),
                                test -> RowExpression.compile(test, session).bind(session, table)),
                        new ExclusionSearch(session, keys.index(), rule.tests())));
            }
        }
    }

    TableWriter openWriter(int command) {
        return session.transaction().writerFor(command, table, ids, publishable);
    }

    /** Brings the derived indexes up to the rows that a statement has written. */
    void catchUp() {
        for (int i = 0; i < derived.size(); i++) {
            new SearchIndex(derived.get(i), session).catchUp();
        }
    }

    /** The columns that a foreign key could refer to. */
    int[] keyColumns() {
        Stream<Index> unique = Arrays.stream(stored)
                .map(IndexKeys::index)
                .filter(index -> index.isUnique() && index.predicate() == null);
        Stream<Index> temporal = exclusions.stream()
                .filter(each -> each.constraint.isTemporalKey())
                .map(each -> each.keys.index());
        return Stream.concat(unique, temporal)
                .flatMap(index -> index.keyColumns().stream())
                .mapToInt(position -> position)
                .filter(position -> position >= 0)
                .distinct()
                .toArray();
    }

    @Nullable
    Object[] keysOf(@Nullable Object[] row) {
        @Nullable Object[] keys = new Object[stored.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = stored[i].keyOf(row);
        }
        return keys;
    }

    /** The row that a new one conflicts with in an index that ON CONFLICT watches, if any. */
    @Nullable
    StoredRow findConflict(
            TableWriter writer, @Nullable Object[] row, @Nullable Object[] keys, Predicate<Index> isArbiter) {
        StoredRow conflict = null;
        for (int i = 0; i < stored.length && conflict == null; i++) {
            if (stored[i].index().isUnique() && isArbiter.test(stored[i].index())) {
                checkImmediate(deferrable[i]);
                conflict = writer.claimKey(i, keys[i], TableWriter.NEW_ROW);
            }
        }
        for (Exclusion exclusion : exclusions) {
            if (conflict == null && isArbiter.test(exclusion.keys.index())) {
                checkImmediate(exclusion.constraint);
                conflict = findExcluded(writer, exclusion, row, TableWriter.NEW_ROW);
            }
        }
        return conflict;
    }

    /**
     * Reserves a row's keys just before it is written.
     *
     * @param oldKeys those that it has now, if it is being updated
     * @return the deferrable constraints that must be checked later, by {@link #recheck}
     */
    List<Constraint> claim(
            TableWriter writer,
            long rowId,
            @Nullable Object[] row,
            @Nullable Object[] keys,
            @Nullable Object @Nullable [] oldKeys) {
        limits.check(row);
        List<Constraint> later = List.of();
        for (int i = 0; i < stored.length; i++) {
            Constraint constraint = deferrable[i];
            if (!stored[i].index().isUnique() || (oldKeys != null && writer.isSameKey(i, oldKeys[i], keys[i]))) {
                continue;
            }
            if (constraint == null && writer.claimKey(i, keys[i], rowId) != null) {
                throw stored[i].duplicate(row);
            } else if (constraint != null && !writer.tryClaimKey(i, keys[i], rowId)) {
                later = Lists.concat(later, List.of(constraint));
            }
        }
        for (int i = 0; i < exclusions.size(); i++) {
            Exclusion exclusion = exclusions.get(i);
            if (exclusion.constraint.timing() == Constraint.Timing.NOT_DEFERRABLE) {
                checkExclusion(writer, exclusion, row, rowId);
            } else {
                later = Lists.concat(later, List.of(exclusion.constraint));
            }
        }
        return later;
    }

    void recheck(TableWriter writer, Constraint constraint, long rowId) {
        @Nullable Object[] row = writer.newestVersion(rowId);
        if (row == null) {
            return;
        }
        int index = Arrays.asList(deferrable).indexOf(constraint);
        if (index >= 0 && writer.claimKey(index, stored[index].keyOf(row), rowId) != null) {
            throw stored[index].duplicate(row);
        }
        writer.cancelClaims();
        exclusions.stream()
                .filter(exclusion -> exclusion.constraint.equals(constraint))
                .forEach(exclusion -> checkExclusion(writer, exclusion, row, rowId));
    }

    /** Checks the rows that a table already has against a new exclusion constraint. */
    void validate(Constraint constraint) {
        TableWriter writer = openWriter(session.transaction().useCommand());
        Exclusion exclusion = exclusions.stream()
                .filter(each -> each.constraint.oid() == constraint.oid())
                .findFirst()
                .orElseThrow();
        for (RowCursor rows = session.transaction().latest().scan(table); rows.next(); ) {
            StoredRow other = findExcluded(writer, exclusion, rows.row(), rows.rowId());
            if (other != null) {
                throw exclusion.keys.violation(new SqlException(
                                SqlState.EXCLUSION_VIOLATION,
                                "could not create exclusion constraint \"%s\"",
                                constraint.name())
                        .detail(
                                "Key %s conflicts with key %s.",
                                exclusion.keys.describe(rows.row()), exclusion.keys.describe(other.row())));
            }
        }
    }

    private void checkExclusion(TableWriter writer, Exclusion exclusion, @Nullable Object[] row, long rowId) {
        StoredRow other = findExcluded(writer, exclusion, row, rowId);
        if (other != null) {
            throw exclusion.keys.violation(new SqlException(
                            SqlState.EXCLUSION_VIOLATION,
                            "conflicting key value violates exclusion constraint \"%s\"",
                            exclusion.constraint.name())
                    .detail(
                            exclusion.keys.isReadable()
                                    ? "Key %s conflicts with existing key %s."
                                    : "Key conflicts with existing key.",
                            exclusion.keys.describe(row),
                            exclusion.keys.describe(other.row())));
        }
    }

    private @Nullable StoredRow findExcluded(
            TableWriter writer, Exclusion exclusion, @Nullable Object[] row, long rowId) {
        @Nullable Object[] mine = exclusion.keys.parts(row);
        Object period = mine[mine.length - 1];
        if (exclusion.constraint.isTemporalKey()
                && period != null
                && RangeSets.members(period).isEmpty()) {
            throw new SqlException(
                    SqlState.CHECK_VIOLATION,
                    "empty WITHOUT OVERLAPS value found in column \"%s\" in relation \"%s\"",
                    session.catalog()
                            .relation(table)
                            .column(exclusion.keys.index().keyColumns().get(mine.length - 1))
                            .name(),
                    session.catalog().relation(table).name());
        }
        if (!exclusion.keys.covers(row) || Arrays.asList(mine).contains(null)) {
            return null;
        }
        return writer.claimExclusion(row, rowId, latest -> exclusion.search.candidates(latest, mine), other -> {
            @Nullable Object[] theirs = exclusion.keys.parts(other);
            return exclusion.keys.covers(other)
                    && IntStream.range(0, mine.length)
                            .allMatch(i -> theirs[i] != null
                                    && exclusion
                                            .tests
                                            .get(i)
                                            .holdsFor(requireNonNull(theirs[i]), requireNonNull(mine[i])));
        });
    }

    private static void checkImmediate(@Nullable Constraint constraint) {
        if (constraint != null && constraint.timing() != Constraint.Timing.NOT_DEFERRABLE) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "ON CONFLICT does not support deferrable unique constraints/exclusion constraints as arbiters");
        }
    }
}
