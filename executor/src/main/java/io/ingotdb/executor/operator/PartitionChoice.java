package io.ingotdb.executor.operator;

import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.planner.plan.PartitionTest;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads in turn the partitions that the values of the moment do not rule out. */
final class PartitionChoice implements RowSource {
    private final List<RowSource> parts;
    private final List<Predicate<@Nullable Object[]>> admits;
    private final Evaluator[] values;

    PartitionChoice(PlanCompiler compiler, Plan.Append node, List<RowSource> parts) {
        this.parts = parts;
        admits =
                Lists.map(node.parts(), part -> PartitionTest.admitting(compiler.catalog, tableOf(part), node.tests()));
        values = compiler.expressions.compileAll(Lists.map(node.tests(), PartitionTest::value));
    }

    @Override
    public Rows open(Frame frame) {
        @Nullable Object[] given = Evaluator.evaluateAll(values, frame);
        List<RowSource> chosen = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (admits.get(i).test(given)) {
                chosen.add(parts.get(i));
            }
        }
        return SetOperators.append(chosen).open(frame);
    }

    private static int tableOf(Plan part) {
        return part instanceof Plan.Scan scan
                ? scan.relation()
                : tableOf(part.inputs().get(0));
    }
}
