package io.ingotdb.catalog.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of an aggregate or window function, which defines {@code result}.
 *
 * @param directArguments those of an ordered-set aggregate, evaluated once for each group
 * @param variadic whether the last argument was written with VARIADIC
 */
public record AggregateCall(
        Var result,
        Callee callee,
        List<Expr> arguments,
        List<Expr> directArguments,
        boolean distinct,
        boolean variadic,
        List<Ordering> order,
        @Nullable Expr filter) {
    public AggregateCall map(Rewriter rewriter) {
        rewriter.call(callee);
        return new AggregateCall(
                rewriter.define(result),
                callee,
                rewriter.applyAll(arguments),
                rewriter.applyAll(directArguments),
                distinct,
                variadic,
                Ordering.mapAll(order, rewriter),
                rewriter.applyOptional(filter));
    }

    public AggregateCall withResult(Var newResult) {
        return new AggregateCall(newResult, callee, arguments, directArguments, distinct, variadic, order, filter);
    }
}
