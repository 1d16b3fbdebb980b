package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a foreign key and carries out its actions, for the rows of one stored table on either side of it. */
final class ForeignKey {
    final Constraint constraint;

    private final ExecutionContext session;
    private final Constraint.ForeignKey rule;
    private final Relation stored;
    private final boolean keepsToSnapshot;
    private final Side child;
    private final Side parent;
    /** With PERIOD, the last columns are ranges: they match if they overlap, and parents must cover a child's. */
    private final @Nullable RangeSets periods;

    /** The referencing or the referenced table, and its columns of the key. */
    private final class Side {
        final Relation table;
        final List<Column> columns;
        final RowFinder finder;

        /** Where the stored table has the columns, if it is on this side. */
        private final int[] storedPositions;

        Side(int oid, List<Integer> positions) {
            table = session.catalog().relation(oid);
            columns = Lists.map(positions, table::column);
            finder = new RowFinder(session, table, positions, periods);
            storedPositions = new int[columns.size()];
            Arrays.setAll(storedPositions, i -> stored.position(columns.get(i).name()));
        }

        @Nullable
        Object[] keyOf(@Nullable Object[] row) {
            @Nullable Object[] key = new Object[columns.size()];
            for (int i = 0; i < key.length; i++) {
                int position = storedPositions[i];
                key[i] = position < row.length ? row[position] : null;
            }
            return key;
        }

        /** The other side's key in this side's types, or null if no value of them equals it. */
        Object @Nullable [] translate(@Nullable Object[] key, Side from) {
            Object[] translated = new Object[key.length];
            for (int i = 0; i < key.length; i++) {
                SqlType source = from.columns.get(i).type().base();
                SqlType target = columns.get(i).type().base();
                Object value = convert(key[i], source, target);
                Object back = source.equals(target) ? value : convert(value, target, source);
                if (value == null || back == null || !source.equal(back, requireNonNull(key[i]))) {
                    return null;
                }
                translated[i] = value;
            }
            return translated;
        }

        /** The subject of a sentence about a key. It has the values only if the role may read them. */
        String describe(@Nullable Object[] key) {
            return !Violations.mayRead(session, table, Lists.map(columns, column -> table.position(column.name())))
                    ? "Key"
                    : "Key "
                            + Violations.key(
                                    Lists.map(columns, Column::name), Lists.map(columns, Column::type), key, session);
        }
    }

    ForeignKey(ExecutionContext session, Constraint constraint, Relation stored) {
        this(session, constraint, stored, true);
    }

    /** A new constraint is checked against the newest rows, whatever the snapshot. */
    static ForeignKey forValidation(ExecutionContext session, Constraint constraint, Relation stored) {
        return new ForeignKey(session, constraint, stored, false);
    }

    private ForeignKey(ExecutionContext session, Constraint constraint, Relation stored, boolean keepsToSnapshot) {
        this.session = session;
        this.keepsToSnapshot = keepsToSnapshot;
        this.constraint = constraint;
        this.rule = (Constraint.ForeignKey) constraint.rule();
        this.stored = stored;
        int last = rule.referencedColumns().get(rule.columns().size() - 1);
        periods = session.catalog().hasPeriod(rule)
                ? RangeSets.of(session.catalog()
                        .relation(rule.referencedTable())
                        .column(last)
                        .type())
                : null;
        child = new Side(constraint.header().parent(), rule.columns());
        parent = new Side(rule.referencedTable(), rule.referencedColumns());
    }

    /** Whether it names the table itself, and not one that the table is a partition of. */
    boolean refersTo(Relation table) {
        return rule.referencedTable() == table.oid();
    }

    boolean changesReference(@Nullable Object[] oldRow, @Nullable Object[] newRow) {
        return !Arrays.deepEquals(child.keyOf(oldRow), child.keyOf(newRow));
    }

    /** Keys that are equal but look different count as changed, so that CASCADE passes the new look on. */
    boolean changesKey(@Nullable Object[] oldRow, @Nullable Object[] newRow) {
        return !Arrays.deepEquals(parent.keyOf(oldRow), parent.keyOf(newRow));
    }

    /** Only NO ACTION can wait for the end of the transaction. */
    boolean isDeferrable(boolean deleted) {
        return action(deleted) == Constraint.Action.NO_ACTION;
    }

    /** Makes sure that a referencing row has its parent, and locks the parent's key. */
    void checkReference(Writes writes, @Nullable Object[] row) {
        @Nullable Object[] key = child.keyOf(row);
        int nulls = 0;
        for (Object value : key) {
            if (value == null) {
                nulls++;
            }
        }
        if (nulls == key.length || (nulls > 0 && !rule.matchFull()) || (nulls == 0 && hasParent(writes, key))) {
            return;
        }
        SqlException error = violation(
                SqlState.FOREIGN_KEY_VIOLATION,
                "insert or update on table \"%s\" violates foreign key constraint \"%s\"",
                stored.name(),
                constraint.name());
        throw nulls > 0
                ? error.detail("MATCH FULL does not allow mixing of null and nonnull key values.")
                : error.detail("%s is not present in table \"%s\".", child.describe(key), parent.table.name());
    }

    /** Deals with the rows that referred to a parent's old key. The new row is null if the parent was deleted. */
    void keyGone(Writes writes, @Nullable Object[] oldRow, @Nullable Object @Nullable [] newRow) {
        @Nullable Object[] oldKey = parent.keyOf(oldRow);
        Object[] reference = child.translate(oldKey, parent);
        Constraint.Action action = action(newRow == null);
        if (reference == null) {
            return;
        } else if (action != Constraint.Action.NO_ACTION && action != Constraint.Action.RESTRICT) {
            propagate(writes, reference, action, newRow);
        }
        boolean restrict = action == Constraint.Action.RESTRICT;
        boolean mayRemain = action == Constraint.Action.NO_ACTION || action == Constraint.Action.SET_DEFAULT;
        boolean orphans = periods != null
                ? child.finder.anyMatch(
                        reference,
                        found -> lock(writes, child, found, reference, RowLockMode.KEY_SHARE) != null
                                && !hasParent(writes, child.finder.keyOf(found)))
                : (restrict || (mayRemain && !exists(writes, parent, parent.translate(oldKey, parent))))
                        && exists(writes, child, reference);
        if (orphans) {
            throw violation(
                            restrict ? SqlState.RESTRICT_VIOLATION : SqlState.FOREIGN_KEY_VIOLATION,
                            "update or delete on table \"%s\" violates %sforeign key constraint \"%s\" on table \"%s\"",
                            stored.name(),
                            restrict ? "RESTRICT setting of " : "",
                            session.catalog().nameOnReferenced(constraint, stored),
                            child.table.name())
                    .detail(
                            "%s is %sreferenced from table \"%s\".",
                            parent.describe(oldKey), restrict ? "" : "still ", child.table.name());
        }
    }

    private Constraint.Action action(boolean deleted) {
        return deleted ? rule.onDelete() : rule.onUpdate();
    }

    private boolean hasParent(Writes writes, @Nullable Object[] reference) {
        Object[] key = parent.translate(reference, child);
        if (key == null) {
            return false;
        }
        if (periods == null) {
            // As in PostgreSQL, a partitioned table is searched without regard to the snapshot.
            return parent.finder.anyMatch(
                    key,
                    found -> (parent.table.isPartitioned() || isInSnapshot(found))
                            && lock(writes, parent, found, key, RowLockMode.KEY_SHARE) != null);
        }
        int last = key.length - 1;
        List<Range> covered = new ArrayList<>();
        parent.finder.anyMatch(key, found -> {
            @Nullable Object[] row = lock(writes, parent, found, key, RowLockMode.KEY_SHARE);
            if (row != null) {
                covered.addAll(RangeSets.members(
                        requireNonNull(parent.finder.keyOf(new RowFinder.Found(found.table, found.rowId, row))[last])));
            }
            return false;
        });
        return !covered.isEmpty()
                && periods.contains(periods.type().multirange().make(covered), key[last]);
    }

    /** Above READ COMMITTED, a row that was committed after the snapshot can be neither referred to nor changed. */
    private boolean isInSnapshot(RowFinder.Found found) {
        return !keepsToSnapshot || !session.transaction().isNewerThanSnapshot(found.table, found.rowId);
    }

    private boolean exists(Writes writes, Side side, Object @Nullable [] key) {
        return key != null
                && side.finder.anyMatch(key, found -> lock(writes, side, found, key, RowLockMode.KEY_SHARE) != null);
    }

    /** Locks a row that was found, and returns its newest version if that still has the key. */
    private static @Nullable Object @Nullable [] lock(
            Writes writes, Side side, RowFinder.Found found, Object[] key, RowLockMode mode) {
        StoredTable table = writes.table(found.table);
        table.lock(found.rowId, found.row, mode, true);
        @Nullable Object[] newest = table.newestVersion(found.rowId);
        return newest != null && (newest == found.row || side.finder.matches(found.table, newest, key)) ? newest : null;
    }

    private void propagate(
            Writes writes, Object[] reference, Constraint.Action action, @Nullable Object @Nullable [] newParent) {
        boolean deletes = newParent == null && action == Constraint.Action.CASCADE;
        List<Integer> positions =
                newParent == null && !rule.clearedColumns().isEmpty() ? rule.clearedColumns() : rule.columns();
        Set<String> assigned = deletes
                ? Set.of()
                : positions.stream()
                        .map(position -> child.table.column(position).name())
                        .collect(Collectors.toSet());
        session.transaction().lockRelation(child.table.oid(), LockMode.ROW_EXCLUSIVE, true);
        WriteTarget target = writes.target(child.table.oid());
        target.begin(deletes ? Trigger.Event.DELETE : Trigger.Event.UPDATE, assigned);
        List<RowFinder.Found> rows = new ArrayList<>();
        child.finder.anyMatch(reference, found -> !rows.add(found));
        for (RowFinder.Found found : rows) {
            if (!isInSnapshot(found)) {
                throw new SqlException(
                        SqlState.SERIALIZATION_FAILURE, "could not serialize access due to concurrent update");
            }
            session.transaction().lockRelation(found.table, LockMode.ROW_EXCLUSIVE, true);
            @Nullable
            Object[] row =
                    lock(writes, child, found, reference, deletes ? RowLockMode.UPDATE : RowLockMode.NO_KEY_UPDATE);
            StoredTable table = writes.table(found.table);
            if (row != null && deletes) {
                target.delete(table, found.rowId, row);
            } else if (row != null) {
                @Nullable
                Object[] changed = Arrays.copyOf(row, table.relation().columns().size());
                positions.forEach(position -> changed[
                                table.relation()
                                        .position(child.table.column(position).name())] =
                        newValue(position, action, newParent));
                target.update(table, found.rowId, row, changed, assigned, WriteTarget.NO_POLICY);
            }
        }
    }

    private @Nullable Object newValue(int position, Constraint.Action action, @Nullable Object @Nullable [] newParent) {
        Coercions coercions = new Coercions(session, Parameters.NONE);
        if (action == Constraint.Action.SET_DEFAULT) {
            return RowExpression.valueOf(
                    ColumnDefaults.of(session.catalog(), coercions, child.table, position), session);
        }
        int place = rule.columns().indexOf(position);
        Object value =
                newParent == null || action == Constraint.Action.SET_NULL ? null : parent.keyOf(newParent)[place];
        Column column = child.table.column(position);
        return RowExpression.valueOf(
                coercions.toColumn(
                        Expr.Constant.of(parent.columns.get(place).type().base(), value),
                        column.name(),
                        new ModifiedType(column.type(), column.modifier()),
                        "expression"),
                session);
    }

    private @Nullable Object convert(@Nullable Object value, SqlType source, SqlType target) {
        if (value == null || source.equals(target)) {
            return value;
        }
        Conversion conversion =
                session.catalog().casts().resolve(source, target, CastContext.EXPLICIT, CastProfiles.POSTGRES);
        Object converted = conversion == null ? null : conversion.apply(value, SqlType.NO_MODIFIER, session);
        return converted instanceof Rejection ? null : converted;
    }

    private SqlException violation(SqlState state, String message, Object... arguments) {
        return Violations.about(new SqlException(state, message, arguments), session, child.table)
                .with(ErrorField.CONSTRAINT, constraint.name());
    }
}
