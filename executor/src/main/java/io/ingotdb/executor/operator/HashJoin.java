package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Plan.JoinKind;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hashes one side and probes with the other. Either side may be the one whose rows an outer, semi or anti join keeps:
 * those of the probing side come out as they are read, and those of the hashed side at the end.
 */
final class HashJoin implements RowSource {
    private final HashedRows hashed;
    private final RowSource probing;
    private final Evaluator[] probeKeys;
    private final Evaluator[] conditions;
    private final int[] probeSlots;

    private final boolean givesPairs;
    private final boolean givesMatchedProbe;
    private final boolean givesUnmatchedProbe;
    private final boolean givesMatchedHashed;
    private final boolean givesUnmatchedHashed;

    HashJoin(PlanCompiler compiler, Plan.Join node, Plan.Hashing hashing, BitSet needed) {
        JoinKind kind = node.kind();
        boolean buildsLeft = hashing.buildsLeft();
        boolean keepsLeft = kind == JoinKind.LEFT || kind == JoinKind.ANTI;
        givesPairs = kind != JoinKind.SEMI && kind != JoinKind.ANTI;
        givesMatchedProbe = kind == JoinKind.SEMI && !buildsLeft;
        givesMatchedHashed = kind == JoinKind.SEMI && buildsLeft;
        givesUnmatchedProbe = kind == JoinKind.FULL || (keepsLeft && !buildsLeft);
        givesUnmatchedHashed = kind == JoinKind.FULL || (keepsLeft && buildsLeft);
        BitSet tested = PlanCompiler.plus(needed, node.conditions());
        Plan probe = buildsLeft ? node.right() : node.left();
        List<Expr> probeValues = buildsLeft ? hashing.rightKeys() : hashing.leftKeys();
        hashed = new HashedRows(
                compiler,
                buildsLeft ? node.left() : node.right(),
                buildsLeft ? hashing.leftKeys() : hashing.rightKeys(),
                tested,
                givesUnmatchedHashed);
        BitSet ofProbe = PlanCompiler.plus(tested, probeValues);
        RowSource fused = probeValues.size() == 1 && !givesUnmatchedProbe
                ? TableScan.fused(compiler, probe, ofProbe, new BlockScan.JoinKey(probeValues.get(0), hashed))
                : null;
        probing = fused != null ? fused : compiler.compile(probe, ofProbe);
        probeKeys = compiler.expressions.compileAll(probeValues);
        conditions = compiler.expressions.compileAll(node.conditions());
        probeSlots = PlanCompiler.kept(probe, needed);
    }

    @Override
    public Rows open(Frame frame) {
        return new Pass(frame);
    }

    private final class Pass implements Rows {
        private final Frame frame;
        private final Rows probes;
        private final @Nullable Object[] key = new Object[probeKeys.length];
        private final BitSet matched = new BitSet(0);

        /** Built when the first probe needs it. */
        private @Nullable RowTable built;

        private int candidate = RowTable.NONE;
        private boolean probed;
        private int leftover = -1;

        Pass(Frame frame) {
            this.frame = frame;
            this.probes = probing.open(frame);
        }

        @Override
        public boolean next() {
            if (candidate != RowTable.NONE && nextMatch(table())) {
                return true;
            }
            while (!probed && probes.next()) {
                RowTable table = table();
                if (table.size() == 0 && !givesUnmatchedProbe) {
                    return false;
                } else if (probe(table)) {
                    return true;
                }
            }
            probed = true;
            return (givesMatchedHashed || givesUnmatchedHashed) && nextLeftover(table());
        }

        /** Returns whether the probing row gives a result. */
        private boolean probe(RowTable table) {
            candidate =
                    table.size() > 0 && Evaluator.evaluateAll(probeKeys, frame, key) ? table.find(key) : RowTable.NONE;
            if (!nextMatch(table)) {
                if (givesUnmatchedProbe) {
                    frame.clear(hashed.kept);
                }
                return givesUnmatchedProbe;
            } else if (givesPairs) {
                return true;
            }
            boolean marksAll = givesMatchedHashed || givesUnmatchedHashed;
            while (marksAll && candidate != RowTable.NONE) {
                nextMatch(table);
            }
            candidate = RowTable.NONE;
            return givesMatchedProbe;
        }

        private boolean nextMatch(RowTable table) {
            while (candidate != RowTable.NONE) {
                int row = candidate;
                candidate = table.findNext(row);
                frame.tick();
                hashed.load(frame, table, row);
                if (Evaluator.allHold(conditions, frame)) {
                    if (givesMatchedHashed || givesUnmatchedHashed) {
                        matched.set(row);
                    }
                    return true;
                }
            }
            return false;
        }

        private boolean nextLeftover(RowTable table) {
            leftover = givesMatchedHashed ? matched.nextSetBit(leftover + 1) : matched.nextClearBit(leftover + 1);
            if (leftover < 0 || leftover >= table.size()) {
                return false;
            }
            frame.tick();
            frame.clear(probeSlots);
            hashed.load(frame, table, leftover);
            return true;
        }

        private RowTable table() {
            if (built == null) {
                built = hashed.table(frame);
            }
            return built;
        }
    }
}
