package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.expression.Invocation;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.RowOrder;
import io.ingotdb.executor.frame.RowTable;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of an aggregate: how it gets its arguments from a row, and how it starts on a group. */
final class AggregateFunction {
    private static final Object[] NONE = {};

    private final AggregateCall call;
    private final Evaluator[] arguments;
    private final Evaluator[] inputs;
    private final Evaluator[] direct;
    private final @Nullable Evaluator filter;
    private final Function<Frame, Accumulator> start;
    private final boolean orderedSet;
    private final @Nullable RowOrder order;
    private final @Nullable KeyShape distinct;

    AggregateFunction(PlanCompiler compiler, AggregateCall call) {
        this(compiler, call, false);
    }

    /** Rows may also leave, as they do a window frame whose start moves. */
    AggregateFunction(PlanCompiler compiler, AggregateCall call, boolean rowsLeave) {
        this.call = call;
        Routine routine = compiler.catalog.routine(call.callee().oid());
        orderedSet = routine.kind() == Routine.Kind.ORDERED_SET_AGGREGATE;
        // DISTINCT sorts too, after any keys of its own, because people rely on the order that it gives.
        // An ordered-set aggregate of the user's gets its rows as they come, and sorts them itself.
        List<Ordering> sortKeys = Lists.concat(
                orderedSet && routine.body() instanceof Routine.Folding ? List.of() : call.order(),
                call.distinct()
                                && call.arguments().stream()
                                        .allMatch(argument -> argument.type().hasOrder())
                        ? RowOrder.ascending(call.arguments())
                        : List.of());
        arguments = compiler.expressions.compileAll(call.arguments());
        inputs = sortKeys.isEmpty()
                ? arguments
                : compiler.expressions.compileAll(Lists.concat(call.arguments(), Lists.map(sortKeys, Ordering::value)));
        order = sortKeys.isEmpty() ? null : new RowOrder(compiler.catalog, sortKeys, arguments.length);
        distinct = call.distinct() ? new KeyShape(call.arguments()) : null;
        direct = compiler.expressions.compileAll(call.directArguments());
        filter = compiler.expressions.compileOptional(call.filter());
        if (routine.body() instanceof Routine.Folding folding) {
            compiler.session.authority().require(compiler.catalog, routine, Privilege.EXECUTE);
            // PostgreSQL does without the moving functions where the arguments are volatile.
            boolean isVolatile = Lists.any(call.arguments(), Trees::isVolatile)
                    || (call.filter() != null && Trees.isVolatile(call.filter()));
            Routine.Folding moving = folding.moving();
            start = new FoldingAggregate(
                    compiler, routine, rowsLeave && moving != null && !isVolatile ? moving : folding, call)::start;
        } else {
            Invocation factory = invocation(compiler, routine, call);
            start = frame -> (Accumulator) requireNonNull(factory.invoke(frame, NONE));
        }
    }

    static Invocation invocation(PlanCompiler compiler, Routine routine, AggregateCall call) {
        List<Expr> all = Lists.concat(call.directArguments(), call.arguments());
        return new Invocation(
                compiler.session,
                compiler.layout,
                routine,
                Lists.map(all, Expr::type),
                call.result().type(),
                Collations.common(all),
                null);
    }

    Accumulator start(Frame frame) {
        Accumulator accumulator = start.apply(frame);
        if (orderedSet) {
            accumulator.orderedBy(new RowOrder(frame.session.catalog(), call.order(), 0));
        }
        return order == null && distinct == null ? accumulator : new Collecting(accumulator, frame);
    }

    /** An array for {@link #read} to reuse. */
    @Nullable
    Object[] newBuffer() {
        return new Object[order == null ? arguments.length : inputs.length];
    }

    /** Fills the buffer from the current row, and returns false if FILTER leaves the row out. */
    boolean read(Frame frame, @Nullable Object[] buffer) {
        if (filter != null && !filter.holds(frame)) {
            return false;
        }
        Evaluator.evaluateAll(order == null ? arguments : inputs, frame, buffer);
        return true;
    }

    @Nullable
    Object result(Accumulator accumulator, Frame frame) {
        return accumulator.result(direct.length == 0 ? NONE : Evaluator.evaluateAll(direct, frame));
    }

    /** Stands before an accumulator whose rows must first lose their duplicates or be sorted. */
    private final class Collecting implements Accumulator {
        private final Accumulator target;
        private final Frame frame;
        private final @Nullable RowTable seen = distinct == null ? null : new RowTable(distinct);
        private final List<@Nullable Object[]> rows = new ArrayList<>(0);

        Collecting(Accumulator target, Frame frame) {
            this.target = target;
            this.frame = frame;
        }

        @Override
        public void add(@Nullable Object[] values) {
            if (seen != null && !seen.addIfAbsent(values)) {
                return;
            } else if (order == null || target.ignoresOrder()) {
                target.add(values);
            } else {
                rows.add(values.clone());
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            if (order != null) {
                order.sort(rows, frame);
                rows.forEach(row -> target.add(Arrays.copyOf(row, arguments.length)));
            }
            return target.result(directArguments);
        }
    }
}
