package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.parser.plpgsql.Fragment;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression in a body. One that needs no table, aggregate or subquery is evaluated without a plan. */
final class Formula {
    /** A result, with the type that this evaluation gave it. */
    record Typed(@Nullable Object value, SqlType type) {}

    /** The expression is null if it must run as a query. */
    private record Compiled(
            Catalog catalog,
            Object settings,
            VariableParameters parameters,
            @Nullable VariableExpression expression,
            SqlType type,
            @Nullable Appending appending) {}

    /** An expression that is the array in a slot with one more element. */
    private record Appending(int slot, VariableExpression element) {}

    private final Fragment<Query> fragment;
    private final Namespace names;
    private final RunningSql running;
    private final EmbeddedSql query;
    private @Nullable Compiled compiled;

    Formula(Fragment<Query> fragment, Namespace names) {
        this(fragment, names, RunningSql.expression(fragment.text()));
    }

    Formula(Fragment<Query> fragment, Namespace names, RunningSql running) {
        this.fragment = fragment;
        this.names = names;
        this.running = running;
        query = new EmbeddedSql(fragment, names, running);
    }

    static @Nullable Formula of(@Nullable Fragment<Query> fragment, Namespace names) {
        return fragment == null ? null : new Formula(fragment, names);
    }

    Typed evaluate(Activation frame) {
        Compiled current = current(frame);
        VariableExpression expression = current.expression();
        return expression == null ? evaluateQuery(frame) : new Typed(expression.evaluate(frame), current.type());
    }

    /** Assigns it to a variable if it only appends an element to that, and otherwise returns false. */
    boolean appendTo(Variable variable, Activation frame) {
        Compiled current = current(frame);
        Appending appending = current.appending();
        if (appending == null
                || appending.slot() != variable.slot()
                || variable.modifier() != SqlType.NO_MODIFIER
                || !frame.arrays.canAppend(variable.slot())) {
            return false;
        }
        frame.arrays.append(variable.slot(), appending.element().evaluate(frame));
        return true;
    }

    private Compiled current(Activation frame) {
        Compiled current = compiled;
        ExecutionContext session = frame.session;
        if (current == null
                || current.catalog() != session.catalog()
                || !current.settings().equals(session.settings().current().planning)
                || !current.parameters().fit(frame)) {
            current = running.run(frame, () -> compile(frame));
            compiled = current;
        }
        return current;
    }

    @Nullable
    Object evaluateAs(Activation frame, SqlType type) {
        Typed result = evaluate(frame);
        return frame.casts.convert(result.value(), result.type(), type, SqlType.NO_MODIFIER);
    }

    boolean holds(Activation frame) {
        return Boolean.TRUE.equals(evaluateAs(frame, Types.BOOL));
    }

    /** The value in its text form. */
    @Nullable
    String text(Activation frame) {
        Typed result = evaluate(frame);
        Object value = result.value();
        return value == null ? null : result.type().format(value, frame.session);
    }

    private Compiled compile(Activation frame) {
        ExecutionContext session = frame.session;
        Catalog catalog = session.catalog();
        VariableParameters parameters = new VariableParameters(names, frame);
        Expr value =
                new Analyzer(session, parameters).statement(fragment.tree()).query() instanceof Select select
                        ? select.plainValue()
                        : null;
        return new Compiled(
                catalog,
                session.settings().current().planning,
                parameters,
                value == null ? null : new VariableExpression(value, session),
                value == null ? Types.UNKNOWN : value.type(),
                value instanceof Expr.Call call ? appending(call, session) : null);
    }

    /** The function is known by the operator that it implements. */
    private static @Nullable Appending appending(Expr.Call call, ExecutionContext session) {
        if (call.arguments().size() != 2
                || !(call.arguments().get(0) instanceof Expr.Parameter array)
                || !(array.type() instanceof ArrayType)) {
            return null;
        }
        boolean appends = Lists.any(
                session.catalog().builtins().operators("||"),
                operator -> operator.function() == call.callee().oid()
                        && operator.right().equals(Types.ANYCOMPATIBLE));
        return appends
                ? new Appending(
                        array.index(), new VariableExpression(call.arguments().get(1), session))
                : null;
    }

    private Typed evaluateQuery(Activation frame) {
        NestedRows rows = query.start(frame);
        List<Field> fields = requireNonNull(rows.fields());
        if (fields.size() != 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "query returned %s columns", fields.size())
                    .context("query: %s", fragment.text());
        }
        @Nullable Object[] row = rows.next();
        if (row != null && rows.next() != null) {
            throw new SqlException(SqlState.CARDINALITY_VIOLATION, "query returned more than one row")
                    .context("query: %s", fragment.text());
        }
        return new Typed(row == null ? null : row[0], fields.get(0).type());
    }
}
