package io.ingotdb.executor.operator;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.executor.search.NearestRows;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.executor.statistics.Tally;
import io.ingotdb.executor.write.ColumnMap;
import io.ingotdb.executor.write.SearchIndex;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.storage.BlockCursor;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.RowIds;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a stored table, whole or through an index. */
final class TableScan implements RowSource {
    /** A set of rows is given up once it has one in so many of the table's, unless it is small. */
    private static final int WIDEST_SET = 8;

    private static final int SMALL_SET = 1000;

    private final Relation stored;
    private final Integer oid;
    private final RowBinding binding;
    private final @Nullable ColumnMap toNamed;
    private final @Nullable IndexRanges index;
    private final @Nullable RowSource search;
    private final boolean isNearestFirst;
    private final int version;
    private final int cursorSlot;
    /** False if all that matters is that a row exists, which an index tells alone. */
    private final boolean readsRows;

    private TableScan(PlanCompiler compiler, Plan.Scan node, Relation stored, RowBinding binding) {
        this.stored = stored;
        this.oid = stored.oid();
        this.binding = binding;
        toNamed = node.relation() == node.table().relation() ? null : new ColumnMap(stored, binding.relation());
        index = node.index() == null ? null : new IndexRanges(compiler, node.index());
        isNearestFirst = node.access() instanceof Access.Nearest;
        if (node.access() instanceof Access.Nearest nearest) {
            search = nearestFirst(compiler, nearest);
        } else {
            search = node.access() == null || index != null ? null : fromSet(RowSets.compile(compiler, node.access()));
        }
        version = node.version() == null ? -1 : node.version().id();
        cursorSlot = compiler.cursorSlot(node);
        readsRows = binding.positions().length > 0 || !binding.needsOnlyColumns() || version >= 0;
    }

    /** One operator for a scan of a whole table and any filter over it; null for any other plan. */
    static @Nullable RowSource fused(PlanCompiler compiler, Plan plan, BitSet needed, BlockScan.@Nullable JoinKey key) {
        Plan input = plan instanceof Plan.Filter filter ? filter.input() : plan;
        if (!(input instanceof Plan.Scan scan) || scan.access() != null || compiler.isObserved()) {
            return null;
        }
        return compile(
                compiler,
                scan,
                needed,
                plan instanceof Plan.Filter filter ? filter.conditions() : List.of(),
                key != null && scan.table().binding().columns().contains(key.column()) ? key : null);
    }

    static RowSource compile(PlanCompiler compiler, Plan.Scan node, BitSet needed) {
        return compile(compiler, node, needed, List.of(), null);
    }

    private static RowSource compile(
            PlanCompiler compiler,
            Plan.Scan node,
            BitSet needed,
            List<Expr> conditions,
            BlockScan.@Nullable JoinKey key) {
        Relation stored = compiler.catalog.relation(node.relation());
        List<Expr> read = node.access() instanceof Access.Nearest nearest ? List.of(nearest.distance()) : conditions;
        RowBinding binding = new RowBinding(compiler.catalog, node.table(), PlanCompiler.plus(needed, read));
        RowSource byRow = Filtering.of(
                stored.kind() == Relation.Kind.SYSTEM
                        ? new SystemScan(compiler, node, binding)
                        : new TableScan(compiler, node, stored, binding),
                compiler.expressions.compileAll(conditions));
        if (node.access() != null
                || node.version() != null
                || binding.needsVersion()
                || stored.kind() != Relation.Kind.TABLE
                || stored.oid() != node.table().relation()
                || conditions.stream().anyMatch(Conditions::hasSubquery)) {
            return byRow;
        }
        List<Expr> late = new ArrayList<>(conditions);
        List<Expr> early = Conditions.take(late, condition -> BlockScan.canTest(node.table(), condition));
        BlockScan byBlock = new BlockScan(
                compiler,
                node,
                new RowBinding(compiler.catalog, node.table(), PlanCompiler.plus(needed, late)),
                early,
                key);
        Evaluator[] remaining = compiler.expressions.compileAll(late);
        return frame -> {
            BlockCursor blocks = frame.snapshot().scan(stored.oid()).inBlocks();
            if (blocks == null) {
                return byRow.open(frame);
            }
            return Filtering.of(same -> byBlock.open(frame, blocks), remaining).open(frame);
        };
    }

    @Override
    public Rows open(Frame frame) {
        if (stored.kind() == Relation.Kind.MATERIALIZED_VIEW && stored.flags().contains(Relation.Flag.UNPOPULATED)) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "materialized view \"%s\" has not been populated",
                            stored.name())
                    .hint("Use the REFRESH MATERIALIZED VIEW command.");
        }
        if (index == null) {
            return search == null ? scanWhole(frame) : search.open(frame);
        }
        List<KeyRange> ranges = index.ranges(frame);
        return ranges.size() == 1
                ? scanRange(frame, index, ranges.get(0))
                : SetOperators.append(Lists.map(ranges, range -> same -> scanRange(frame, index, range)))
                        .open(frame);
    }

    private Rows scanWhole(Frame frame) {
        Tally tally = frame.session.counters().tallyOf(oid);
        tally.count(Counter.SCANS);
        return new Pass(frame, frame.snapshot().scan(oid), tally, Reading.UNFETCHED);
    }

    private Rows scanRange(Frame frame, IndexRanges ranges, KeyRange range) {
        return new Pass(
                frame,
                ranges.scan(frame, range),
                ranges.tally(frame),
                readsRows ? Reading.FOLLOWED : Reading.UNFETCHED);
    }

    private RowSource fromSet(RowSets sets) {
        return frame -> {
            long most = Math.max(SMALL_SET, frame.session.estimatedRows(oid) / WIDEST_SET);
            long[] rows = sets.find(frame, most);
            if (rows == null) {
                return scanWhole(frame);
            }
            Tally tally = frame.session.counters().tallyOf(oid);
            return new Pass(frame, frame.snapshot().fetch(oid, RowIds.iterator(rows)), tally, Reading.FROM_SET);
        };
    }

    /** A row is measured by loading it, which happens only on the way to the next row. */
    private RowSource nearestFirst(PlanCompiler compiler, Access.Nearest nearest) {
        Index definition = compiler.catalog.get(nearest.index(), Index.class);
        Evaluator origin = compiler.expressions.compile(nearest.origin());
        Evaluator distance = compiler.expressions.compile(nearest.distance());
        return frame -> {
            NearestRows.Ruler ruler = rowId -> {
                frame.tick();
                @Nullable Object[] row = frame.snapshot().row(oid, rowId);
                if (row == null) {
                    return null;
                }
                load(frame, rowId, row);
                return new NearestRows.Measured(rowId, (Double) distance.evaluate(frame));
            };
            Tally tally = frame.session.counters().tallyOf(nearest.index());
            tally.count(Counter.SCANS);
            SearchIndex searched = new SearchIndex(definition, frame.session);
            NearestRows rows = searched.in(frame.snapshot())
                    .nearest(nearest.part(), origin.evaluate(frame), searched.breadth(), ruler);
            return new Pass(frame, frame.snapshot().fetch(oid, rows), tally, Reading.FOLLOWED);
        };
    }

    private void load(Frame frame, long rowId, @Nullable Object[] row) {
        binding.load(frame, oid, rowId, toNamed == null ? row : toNamed.apply(row));
    }

    /** How the statistics count each row of a pass. */
    private enum Reading {
        /** It is the next of the table, or only its entry in an index is read. */
        UNFETCHED(1, 0),
        /** An index gives an entry, and its row is read. */
        FOLLOWED(1, 1),
        /** Its id is in a set, whose entries were counted as it was made. */
        FROM_SET(0, 1);

        final int returned;
        final int fetched;

        Reading(int returned, int fetched) {
            this.returned = returned;
            this.fetched = fetched;
        }
    }

    private final class Pass implements Rows {
        private final Frame frame;
        private final RowCursor cursor;
        private final Tally tally;
        private final Reading reading;

        Pass(Frame frame, RowCursor cursor, Tally tally, Reading reading) {
            this.tally = tally;
            this.reading = reading;
            this.frame = frame;
            this.cursor = !readsRows || isNearestFirst || (index != null && index.findsOneRow())
                    ? cursor
                    : cursor.readingAhead(binding.positions());
            frame.slots[cursorSlot] = this.cursor;
        }

        @Override
        public boolean next() {
            if (!cursor.next()) {
                frame.slots[cursorSlot] = null;
                return false;
            }
            frame.tick();
            tally.countRows(reading.returned, reading.fetched);
            if (!readsRows) {
                return true;
            }
            @Nullable Object[] row = cursor.row();
            load(frame, cursor.rowId(), row);
            if (binding.needsVersion()) {
                binding.load(frame, frame.snapshot().version(oid, cursor.rowId()));
            }
            if (version >= 0) {
                frame.slots[version] = row;
            }
            return true;
        }
    }
}
