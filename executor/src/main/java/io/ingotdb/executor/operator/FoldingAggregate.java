package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.Invocation;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An aggregate that CREATE AGGREGATE has made of a transition function and a final function. */
final class FoldingAggregate {
    private final Invocation transition;
    private final boolean strict;
    private final @Nullable Invocation finish;
    private final int finishArity;
    private final SqlType stateType;
    private final @Nullable String initialState;

    FoldingAggregate(PlanCompiler compiler, Routine aggregate, Routine.Folding folding, AggregateCall call) {
        List<SqlType> inputs = Lists.map(call.arguments(), Expr::type);
        stateType = requireNonNull(Polymorphism.bind(
                        aggregate.inputTypes(), inputs, new Coercions(compiler.session, Parameters.NONE)))
                .resolve(folding.stateType());
        initialState = folding.initialState();
        List<SqlType> types = Lists.concat(List.of(stateType), inputs);
        Collation collation = Collations.common(call.arguments());
        Routine step = compiler.catalog.routine(folding.transition());
        strict = step.strict();
        transition = new Invocation(compiler.session, compiler.layout, step, types, stateType, collation, null);
        finishArity = folding.finishTakesArguments() ? types.size() : 1;
        finish = folding.finish() == 0
                ? null
                : new Invocation(
                        compiler.session,
                        compiler.layout,
                        compiler.catalog.routine(folding.finish()),
                        types.subList(0, finishArity),
                        call.result().type(),
                        collation,
                        null);
    }

    Accumulator start(Frame frame) {
        return new Accumulator() {
            private @Nullable Object state = initialState == null ? null : stateType.parse(initialState, frame.session);
            private boolean started = initialState != null;

            /** A strict transition skips NULLs, and without an initial state it starts from the first value. */
            @Override
            public void add(@Nullable Object[] arguments) {
                if (strict && Arrays.asList(arguments).contains(null)) {
                    return;
                } else if (strict && !started) {
                    state = arguments[0];
                    started = true;
                    return;
                }
                @Nullable Object[] values = new Object[arguments.length + 1];
                values[0] = state;
                System.arraycopy(arguments, 0, values, 1, arguments.length);
                state = transition.invoke(frame, values);
            }

            @Override
            public @Nullable Object result(@Nullable Object[] directArguments) {
                return finish == null ? state : finish.invoke(frame, Arrays.copyOf(new Object[] {state}, finishArity));
            }
        };
    }
}
