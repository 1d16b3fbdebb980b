package io.ingotdb.routines.plpgsql;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import org.jspecify.annotations.Nullable;

/** A compiled expression over a body's variables, which first gives up the arrays that it could keep. */
final class VariableExpression {
    private final RowExpression compiled;
    private final int[] exposed;

    VariableExpression(Expr expression, ExecutionContext session) {
        compiled = RowExpression.compile(expression, session);
        exposed = OwnedArrays.exposedBy(expression);
    }

    @Nullable
    Object evaluate(Activation frame) {
        frame.arrays.share(exposed);
        return compiled.evaluateWith(frame.session, frame.values);
    }
}
