package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.ColumnTest;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.executor.statistics.Tally;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.storage.BlockCursor;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a large table a block at a time. The conditions that cannot fail are tested on one column after another, so that most rows are never fetched from memory. */
final class BlockScan {
    /** For fewer rows of a block than this, fetching each is quicker than fetching the columns. */
    private static final int FEWEST_BY_COLUMN = 3;
    /** Looking for partners stops after so many rows if most have one, as the join then finds each of them again. */
    private static final int TRIAL_ROWS = 4096;
    /** A column that a hash join above matches on. The scan may leave out the rows that have no partner. */
    record JoinKey(Expr column, HashedRows partners) {}
    /** A condition, and the positions and slots of the columns that it uses. */
    private static final class Test {
        final Evaluator condition;
        final int[] positions;
        final int[] slots;

        Test(PlanCompiler compiler, List<Var> columns, Expr written) {
            BitSet used = Trees.freeVariables(written);
            condition = compiler.expressions.compile(written);
            positions = IntStream.range(0, columns.size())
                    .filter(i -> used.get(columns.get(i).id()))
                    .toArray();
            slots = Arrays.stream(positions).map(i -> columns.get(i).id()).toArray();
        }
    }

    private final RowBinding binding;
    private final Integer table;
    private final List<Test> tests;
    private final @Nullable HashedRows partners;
    private final int keyPosition;
    private final int cursorSlot;

    BlockScan(PlanCompiler compiler, Plan.Scan node, RowBinding binding, List<Expr> conditions, @Nullable JoinKey key) {
        partners = key == null ? null : key.partners;
        keyPosition = key == null ? -1 : node.table().binding().columns().indexOf(key.column);
        this.binding = binding;
        table = node.relation();
        cursorSlot = compiler.cursorSlot(node);
        tests = Lists.map(
                conditions,
                condition -> new Test(compiler, node.table().binding().columns(), condition));
    }
    /** Whether a condition may be tested on rows that the statement might never have reached. */
    static boolean canTest(Source.Table table, Expr condition) {
        return Conditions.isLeakproof(condition)
                && !Trees.contains(
                        condition,
                        node -> node.equals(table.rowId())
                                || node.equals(table.tableOid())
                                || node.equals(table.binding().row()));
    }

    Rows open(Frame frame, BlockCursor cursor) {
        frame.slots[cursorSlot] = cursor;
        Tally tally = frame.session.counters().tallyOf(table);
        tally.count(Counter.SCANS);
        return new Pass(frame, cursor, tally);
    }

    private final class Pass implements Rows {
        private final Frame frame;
        private final BlockCursor cursor;
        private final Tally tally;
        private final @Nullable Object[][] columns = new Object[binding.positions().length][];
        private long remaining;
        private boolean byColumn;
        private long probed;
        private long matched;

        @SuppressWarnings("unused") // Writing it keeps the compiler from dropping the reads.
        private int touched;

        Pass(Frame frame, BlockCursor cursor, Tally tally) {
            this.tally = tally;
            this.frame = frame;
            this.cursor = cursor;
        }

        @Override
        public boolean next() {
            if (remaining == 0 && !nextBlock()) {
                frame.slots[cursorSlot] = null;
                return false;
            }
            int index = Long.numberOfTrailingZeros(remaining);
            remaining &= remaining - 1;
            cursor.moveTo(index);
            if (byColumn) {
                binding.load(frame, columns, index);
            } else {
                binding.load(frame, table, cursor.rowId(), cursor.row());
            }
            return true;
        }

        private boolean nextBlock() {
            while (remaining == 0) {
                frame.tick(Long.SIZE);
                remaining = cursor.nextBlock();
                if (remaining == 0) {
                    return false;
                }
                tally.countRows(Long.bitCount(remaining), 0);
                for (int i = 0; i < tests.size() && remaining != 0; i++) {
                    remaining = passing(tests.get(i), remaining);
                }
                if (partners != null && remaining != 0 && (probed < TRIAL_ROWS || matched * 2 < probed)) {
                    remaining = withPartners(partners.table(frame), remaining);
                }
            }
            byColumn = binding.needsOnlyColumns() && Long.bitCount(remaining) >= FEWEST_BY_COLUMN;
            for (int i = 0; byColumn && i < columns.length; i++) {
                columns[i] = cursor.column(binding.positions()[i]);
                touch(columns[i]);
            }
            return true;
        }

        private long passing(Test test, long candidates) {
            if (test.condition instanceof ColumnTest direct && test.positions.length == 1) {
                return candidates & direct.passing(cursor.column(test.positions[0]));
            }
            @Nullable Object[][] values = new Object[test.positions.length][];
            for (int i = 0; i < values.length; i++) {
                values[i] = cursor.column(test.positions[i]);
            }
            long passed = 0;
            for (long rest = candidates; rest != 0; rest &= rest - 1) {
                int index = Long.numberOfTrailingZeros(rest);
                for (int i = 0; i < values.length; i++) {
                    frame.slots[test.slots[i]] = values[i][index];
                }
                passed |= (Boolean.TRUE.equals(test.condition.evaluate(frame)) ? 1L : 0L) << index;
            }
            return passed;
        }

        private long withPartners(RowTable hashed, long candidates) {
            @Nullable Object[] values = cursor.column(keyPosition);
            @Nullable Object[] key = new Object[1];
            long passed = 0;
            touch(values);
            for (long rest = candidates; rest != 0; rest &= rest - 1) {
                int index = Long.numberOfTrailingZeros(rest);
                key[0] = values[index];
                passed |= (hashed.find(key) != RowTable.NONE ? 1L : 0L) << index;
            }
            probed += Long.bitCount(candidates);
            matched += Long.bitCount(passed);
            return passed;
        }
        /** In this loop the processor fetches the values side by side, and not one at a time as they are used. */
        private void touch(@Nullable Object[] column) {
            int integers = 0;
            for (long rest = remaining; rest != 0; rest &= rest - 1) {
                integers += column[Long.numberOfTrailingZeros(rest)] instanceof Integer ? 1 : 0;
            }
            touched = integers;
        }
    }
}
