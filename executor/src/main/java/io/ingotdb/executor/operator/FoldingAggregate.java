package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.Invocation;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.SlidingAccumulator;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An aggregate that CREATE AGGREGATE has made of a transition function, a final function and perhaps an inverse of the first. */
final class FoldingAggregate {
    private final Invocation transition;
    private final @Nullable Invocation inverse;
    private final @Nullable Invocation finish;
    private final boolean strict;
    private final int finishArity;
    private final SqlType stateType;
    private final @Nullable String initialState;

    FoldingAggregate(PlanCompiler compiler, Routine aggregate, Routine.Folding folding, AggregateCall call) {
        List<Expr> all = Lists.concat(call.directArguments(), call.arguments());
        List<SqlType> inputs = Lists.map(all, Expr::type);
        stateType = requireNonNull(Polymorphism.bind(
                        aggregate.inputTypes(), inputs, new Coercions(compiler.session, Parameters.NONE)))
                .resolve(folding.stateType());
        initialState = folding.initialState();
        Collation collation = Collations.common(all);
        List<SqlType> stepTypes = Lists.concat(List.of(stateType), Lists.map(call.arguments(), Expr::type));
        IntFunction<Invocation> step = function -> new Invocation(
                compiler.session,
                compiler.layout,
                compiler.catalog.routine(function),
                stepTypes,
                stateType,
                collation,
                null);
        strict = compiler.catalog.routine(folding.transition()).strict();
        transition = step.apply(folding.transition());
        inverse = folding.inverse() == 0 ? null : step.apply(folding.inverse());
        finishArity = 1
                + (folding.finishTakesArguments()
                        ? all.size()
                        : call.directArguments().size());
        List<SqlType> finishTypes = Lists.concat(List.of(stateType), inputs).subList(0, finishArity);
        finish = folding.finish() == 0
                ? null
                : new Invocation(
                        compiler.session,
                        compiler.layout,
                        compiler.catalog.routine(folding.finish()),
                        finishTypes,
                        call.result().type(),
                        collation,
                        null);
    }

    Accumulator start(Frame frame) {
        return new State(frame);
    }

    private final class State implements SlidingAccumulator {
        private final Frame frame;
        private @Nullable Object value;
        private long rows;

        State(Frame frame) {
            this.frame = frame;
            value = initialValue();
        }

        /** A strict transition skips NULLs, and without an initial state it starts from the first value. */
        @Override
        public void add(@Nullable Object[] arguments) {
            if (skips(arguments)) {
                return;
            }
            boolean isFirst = rows++ == 0;
            value = isFirst && strict && initialState == null
                    ? arguments[0]
                    : transition.invoke(frame, afterState(arguments, arguments.length + 1));
            if (value == null && inverse != null) {
                throw new SqlException(
                        SqlState.NULL_VALUE_NOT_ALLOWED, "moving-aggregate transition function must not return null");
            }
        }

        /** The inverse gives NULL when it cannot take a row out. */
        @Override
        public boolean remove(@Nullable Object[] arguments) {
            if (inverse == null) {
                return false;
            } else if (skips(arguments)) {
                return true;
            }
            rows--;
            value = rows == 0 ? initialValue() : inverse.invoke(frame, afterState(arguments, arguments.length + 1));
            return rows == 0 || value != null;
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return finish == null ? value : finish.invoke(frame, afterState(directArguments, finishArity));
        }

        private @Nullable Object initialValue() {
            return initialState == null ? null : stateType.parse(initialState, frame.session);
        }

        private boolean skips(@Nullable Object[] arguments) {
            return strict && Arrays.asList(arguments).contains(null);
        }

        private @Nullable Object[] afterState(@Nullable Object[] arguments, int arity) {
            @Nullable Object[] values = new Object[arity];
            values[0] = value;
            System.arraycopy(arguments, 0, values, 1, arguments.length);
            return values;
        }
    }
}
