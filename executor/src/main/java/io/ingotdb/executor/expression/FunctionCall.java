package io.ingotdb.executor.expression;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates a call's arguments and hands them to the routine. */
public final class FunctionCall {
    private final Expr.Call node;
    private final Invocation invocation;
    private final Evaluator[] arguments;

    /** Where the values of a {@code VARIADIC any} parameter start, or -1. */
    private final int variadicFrom;

    private FunctionCall(Expr.Call node, Invocation invocation, Evaluator[] arguments, int variadicFrom) {
        this.node = node;
        this.invocation = invocation;
        this.arguments = arguments;
        this.variadicFrom = variadicFrom;
    }

    static FunctionCall of(ExpressionCompiler compiler, Expr.Call node, @Nullable List<Field> fields) {
        Routine routine = compiler.session.catalog().routine(node.callee().oid());
        List<SqlType> declared = node.callee().parameterTypes();
        int last = declared.size() - 1;
        boolean takesAny = last >= 0
                && declared.get(last).equals(Types.ANY)
                && routine.inputs().get(last).mode() == Routine.Mode.VARIADIC;
        Invocation invocation = new Invocation(
                compiler.session,
                compiler.layout,
                routine,
                Lists.map(node.arguments(), Expr::type),
                node.type(),
                node.collation(),
                fields);
        return new FunctionCall(node, invocation, compiler.compileAll(node.arguments()), takesAny ? last : -1);
    }

    Evaluator scalar() {
        if (invocation.isDirect() && variadicFrom < 0 && arguments.length == 1) {
            return new Unary(invocation, arguments[0]);
        } else if (invocation.isDirect() && variadicFrom < 0 && arguments.length == 2) {
            return new Binary(invocation, arguments[0], arguments[1]);
        }
        return this::call;
    }

    /** The values of a set, or the one value of a function that does not return a set. */
    public Iterator<@Nullable Object> values(Frame frame) {
        Object result = call(frame);
        if (!node.callee().returnsSet()) {
            return Collections.<@Nullable Object>singleton(result).iterator();
        }
        Iterator<?> set = result == null ? Collections.emptyIterator() : (Iterator<?>) result;
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return set.hasNext();
            }

            @Override
            public @Nullable Object next() {
                return invocation.value(set.next());
            }
        };
    }

    private @Nullable Object call(Frame frame) {
        @Nullable Object[] values = Evaluator.evaluateAll(arguments, frame);
        if (variadicFrom < 0) {
            return invocation.invoke(frame, values);
        }
        @Nullable Object[] packed = Arrays.copyOf(values, variadicFrom + 1);
        if (!node.notation().variadic()) {
            packed[variadicFrom] = Arrays.copyOfRange(values, variadicFrom, values.length);
            return invocation.invoke(frame, packed);
        }
        List<SqlType> types = new ArrayList<>(Lists.map(node.arguments(), Expr::type));
        SqlType element = ((ArrayType) types.remove(variadicFrom).base()).element();
        if (values[variadicFrom] instanceof ArrayValue array) {
            packed[variadicFrom] = array.elements();
            types.addAll(Collections.nCopies(array.size(), element));
        }
        return invocation.invoke(invocation.newSite(frame.session, types), packed);
    }

    private record Unary(Invocation invocation, Evaluator argument) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Invocation.Site site = invocation.site(frame);
            return site.body.call1(site.call, Evaluator.valueOf(argument, frame));
        }
    }

    private record Binary(Invocation invocation, Evaluator left, Evaluator right) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            Invocation.Site site = invocation.site(frame);
            return site.body.call2(site.call, Evaluator.valueOf(left, frame), Evaluator.valueOf(right, frame));
        }
    }
}
