package io.ingotdb.executor.operator;

import io.ingotdb.catalog.table.Index;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.search.SearchStructure;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.executor.statistics.Tally;
import io.ingotdb.executor.write.SearchIndex;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.RowIds;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the set of the ids of the rows that indexes propose. */
interface RowSets {
    /** Null if any row may match, or if there are more than {@code most}, so that the table had better be read whole. */
    long @Nullable [] find(Frame frame, long most);

    static RowSets compile(PlanCompiler compiler, Access access) {
        if (access instanceof Access.Range range) {
            return inRanges(new IndexRanges(compiler, range));
        } else if (access instanceof Access.Search search) {
            return searched(compiler, search);
        }
        Access.Combination several = (Access.Combination) access;
        List<RowSets> parts = Lists.map(several.parts(), part -> compile(compiler, part));
        return several.isAnd() ? intersection(parts) : union(parts);
    }

    private static RowSets inRanges(IndexRanges index) {
        return (frame, most) -> {
            RowIds found = new RowIds();
            Tally tally = index.tally(frame);
            for (KeyRange range : index.ranges(frame)) {
                for (RowCursor entries = index.scan(frame, range); entries.next(); ) {
                    frame.tick();
                    tally.countRows(1, 0);
                    found.add(entries.rowId());
                    if (found.size() > most) {
                        return null;
                    }
                }
            }
            return found.toSet();
        };
    }

    private static RowSets searched(PlanCompiler compiler, Access.Search search) {
        Index index = compiler.catalog.get(search.index(), Index.class);
        Evaluator[] operands = compiler.expressions.compileAll(Lists.map(search.probes(), Access.Probe::operand));
        return (frame, most) -> {
            List<SearchStructure.Condition> conditions = new ArrayList<>();
            for (Access.Probe probe : search.probes()) {
                Object operand = operands[conditions.size()].evaluate(frame);
                if (operand == null) {
                    return new long[0];
                }
                conditions.add(new SearchStructure.Condition(probe.part(), probe.operator(), operand));
            }
            Tally tally = frame.session.counters().tallyOf(index.oid());
            tally.count(Counter.SCANS);
            long[] found =
                    new SearchIndex(index, frame.session).in(frame.snapshot()).search(conditions, frame.session);
            tally.countRows(found == null ? 0 : found.length, 0);
            return found;
        };
    }

    private static RowSets intersection(List<RowSets> parts) {
        return (frame, most) -> {
            long[] shared = null;
            for (RowSets part : parts) {
                shared = RowIds.intersection(shared, part.find(frame, most));
            }
            return shared;
        };
    }

    private static RowSets union(List<RowSets> parts) {
        return (frame, most) -> {
            RowIds all = new RowIds();
            for (RowSets part : parts) {
                long[] found = part.find(frame, most - all.size());
                if (found == null) {
                    return null;
                }
                all.addAll(found, 0, found.length);
            }
            return all.toSet();
        };
    }
}
