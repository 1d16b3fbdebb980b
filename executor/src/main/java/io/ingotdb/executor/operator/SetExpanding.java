package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.FunctionCall;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Repeats each row for the values of the set-returning functions in a select list. */
final class SetExpanding implements RowSource {
    private final RowSource input;
    private final List<FunctionCall> calls;
    private final int[] slots;

    SetExpanding(PlanCompiler compiler, RowSource input, List<Computed> definitions) {
        this.input = input;
        calls = Lists.map(definitions, each -> compiler.expressions.compileCall((Expr.Call) each.value(), null));
        slots = PlanCompiler.slots(Lists.map(definitions, Computed::variable));
    }

    @Override
    public Rows open(Frame frame) {
        Rows rows = input.open(frame);
        List<Iterator<@Nullable Object>> sets = new ArrayList<>();
        return () -> {
            while (!advance(frame, sets)) {
                if (!rows.next()) {
                    return false;
                }
                sets.clear();
                calls.forEach(call -> sets.add(call.values(frame)));
            }
            return true;
        };
    }

    private boolean advance(Frame frame, List<Iterator<@Nullable Object>> sets) {
        frame.tick();
        boolean any = false;
        for (int i = 0; i < sets.size(); i++) {
            boolean more = sets.get(i).hasNext();
            frame.slots[slots[i]] = more ? sets.get(i).next() : null;
            any |= more;
        }
        return any;
    }
}
