package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.types.collection.Lists;
import java.util.List;

/** Expressions whose values go into the slots of their variables. */
final class Computations {
    private final int[] slots;
    private final Evaluator[] values;

    Computations(PlanCompiler compiler, List<Computed> definitions) {
        slots = PlanCompiler.slots(Lists.map(definitions, Computed::variable));
        values = compiler.expressions.compileAll(Lists.map(definitions, Computed::value));
    }

    void run(Frame frame) {
        for (int i = 0; i < slots.length; i++) {
            frame.slots[slots[i]] = Evaluator.valueOf(values[i], frame);
        }
    }
}
