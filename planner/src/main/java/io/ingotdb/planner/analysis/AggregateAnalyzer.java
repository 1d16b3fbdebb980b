package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Aggregation;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.parser.tree.Window;
import io.ingotdb.planner.resolve.FunctionResolver;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Analyses calls of aggregates and window functions, and hands each to the query level that computes it. */
final class AggregateAnalyzer {
    private final Scope scope;
    private final Analysis analysis;

    AggregateAnalyzer(Scope scope) {
        this.scope = scope;
        this.analysis = scope.analysis;
    }

    Expr analyze(Expression.FunctionCall node, FunctionResolver.Match match) {
        checkForm(node, match);
        Aggregation aggregation = node.aggregation();
        Expr filter = scope.optionalCondition(aggregation.filter(), Clause.FILTER, "FILTER");
        List<Expr> arguments = match.arguments();
        List<Expr> direct = List.of();
        List<Ordering> order = new ArrayList<>();
        if (aggregation.withinGroup()) {
            List<Expr> all = isHypothetical(match.routine()) ? unifyHypothetical(arguments) : arguments;
            direct = all.subList(0, node.arguments().size());
            arguments = Lists.map(all.subList(direct.size(), all.size()), analysis.coercions::typed);
        }
        for (int i = 0; i < aggregation.orderBy().size(); i++) {
            SortKey key = aggregation.orderBy().get(i);
            order.add(new Orderings(scope)
                    .of(aggregation.withinGroup() ? arguments.get(i) : scope.analyze(key.expression()), key));
        }
        if (aggregation.distinct()) {
            arguments = Lists.map(arguments, analysis.coercions::typed);
            checkDistinct(arguments, order);
        }
        Var result = new Var(0, match.type(), SqlType.NO_MODIFIER, Collations.of(match.toCall(false)));
        AggregateCall call = new AggregateCall(
                result,
                match.routine().callee(),
                arguments,
                direct,
                aggregation.distinct(),
                match.notation().variadic(),
                order,
                filter);
        return register(call, node.over());
    }

    /** Gives a call its variable, in the level or window that computes it. */
    Expr register(AggregateCall call, @Nullable Window over) {
        List<Expr> inputs = new ArrayList<>();
        call.map(input -> {
            inputs.add(input);
            return input;
        });
        if (inputs.stream().anyMatch(Trees::returnsSet)) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "%s function calls cannot contain set-returning function calls",
                            over == null ? "aggregate" : "window")
                    .hint("You might be able to move the set-returning function into a LATERAL FROM item.");
        }
        if (inputs.stream().anyMatch(input -> Trees.contains(input, scope.windows::isResult))) {
            throw over == null
                    ? new SqlException(
                            SqlState.GROUPING_ERROR, "aggregate function calls cannot contain window function calls")
                    : new SqlException(SqlState.WINDOWING_ERROR, "window function calls cannot be nested");
        }
        if (over != null) {
            scope.clause.checkWindow();
            return scope.windows.add(over, call);
        }
        List<Expr> aggregated = new ArrayList<>(inputs);
        call.directArguments().forEach(aggregated::remove);
        Scope owner = owner(aggregated, inputs, "aggregate functions");
        if (call.directArguments().stream()
                .anyMatch(argument -> innermost(List.of(argument), owner).depth > owner.depth)) {
            throw new SqlException(
                    SqlState.GROUPING_ERROR,
                    "outer-level aggregate cannot contain a lower-level variable in its direct arguments");
        }
        for (AggregateCall known : owner.aggregates) {
            if (call.withResult(known.result()).equals(known) && inputs.stream().noneMatch(Trees::isVolatile)) {
                return known.result();
            }
        }
        Var result = call.result().withId(analysis.newId(owner));
        owner.aggregates.add(call.withResult(result));
        return result;
    }

    Expr grouping(List<Expr> arguments) {
        if (arguments.size() >= Integer.SIZE) {
            throw new SqlException(SqlState.TOO_MANY_ARGUMENTS, "GROUPING must have fewer than 32 arguments");
        }
        Scope owner = owner(arguments, arguments, "grouping operations");
        for (Map.Entry<Var, List<Expr>> known : owner.groupingCalls.entrySet()) {
            if (known.getValue().equals(arguments)) {
                return known.getKey();
            }
        }
        Var result = owner.newVariable(Types.INT4);
        owner.groupingCalls.put(result, arguments);
        return result;
    }

    /** An aggregate belongs to the innermost level whose columns it uses. */
    private Scope owner(List<Expr> aggregated, List<Expr> inputs, String subject) {
        Scope owner = innermost(aggregated, scope);
        if (inputs.stream().anyMatch(input -> Trees.contains(input, owner::isAggregate))) {
            throw new SqlException(SqlState.GROUPING_ERROR, "aggregate function calls cannot be nested");
        }
        owner.clause.checkAggregate(subject);
        return owner;
    }

    private Scope innermost(List<Expr> expressions, Scope otherwise) {
        return expressions.stream()
                .flatMapToInt(expression -> Trees.freeVariables(expression).stream())
                .mapToObj(analysis::owner)
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(level -> level.depth))
                .orElse(otherwise);
    }

    private void checkDistinct(List<Expr> arguments, List<Ordering> order) {
        if (!order.stream()
                .allMatch(key -> arguments.stream().anyMatch(argument -> Orderings.isSame(argument, key.value())))) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_REFERENCE,
                    "in an aggregate with DISTINCT, ORDER BY expressions must appear in argument list");
        }
        arguments.forEach(new Orderings(scope)::checkEquality);
    }

    private static boolean isHypothetical(Routine routine) {
        return routine.inputTypes().equals(List.of(Types.ANY));
    }

    /** Each value of the hypothetical row takes a type in common with the column that it is ranked in. */
    private List<Expr> unifyHypothetical(List<Expr> arguments) {
        List<Expr> unified = new ArrayList<>(arguments);
        int half = arguments.size() / 2;
        for (int i = 0; i < half; i++) {
            List<Expr> pair =
                    analysis.commonTypes.unify(List.of(arguments.get(half + i), arguments.get(i)), "WITHIN GROUP");
            Collations.common(pair);
            unified.set(half + i, pair.get(0));
            unified.set(i, pair.get(1));
        }
        return unified;
    }

    private void checkForm(Expression.FunctionCall node, FunctionResolver.Match match) {
        Aggregation aggregation = node.aggregation();
        Routine routine = match.routine();
        boolean windowed = node.over() != null;
        if (routine.kind() == Routine.Kind.ORDERED_SET_AGGREGATE) {
            refuse(
                    !aggregation.withinGroup(),
                    SqlState.WRONG_OBJECT_TYPE,
                    "WITHIN GROUP is required for ordered-set aggregate %s",
                    node);
            refuse(
                    windowed,
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "OVER is not supported for ordered-set aggregate %s",
                    node);
            if (node.arguments().size()
                    != (isHypothetical(routine) ? aggregation.orderBy().size() : routine.directArguments())) {
                throw analysis.functions.undefined(
                        new FunctionResolver.Request(node.name(), match.arguments(), List.of(), false, false));
            }
        } else if (routine.kind() == Routine.Kind.WINDOW) {
            refuse(!windowed, SqlState.WRONG_OBJECT_TYPE, "window function %s requires an OVER clause", node);
            refuse(
                    aggregation.withinGroup(),
                    SqlState.WRONG_OBJECT_TYPE,
                    "window function %s cannot have WITHIN GROUP",
                    node);
            refuse(
                    aggregation.filter() != null,
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "FILTER is not implemented for non-aggregate window functions",
                    node);
        } else {
            refuse(
                    aggregation.withinGroup(),
                    SqlState.WRONG_OBJECT_TYPE,
                    "%s is not an ordered-set aggregate, so it cannot have WITHIN GROUP",
                    node);
            refuse(
                    match.arguments().isEmpty() && !aggregation.star(),
                    SqlState.WRONG_OBJECT_TYPE,
                    "%s(*) must be used to call a parameterless aggregate function",
                    node);
            refuse(
                    !node.argumentNames().isEmpty() && !windowed,
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "aggregates cannot use named arguments",
                    node);
        }
        refuse(
                windowed && aggregation.distinct(),
                SqlState.FEATURE_NOT_SUPPORTED,
                "DISTINCT is not implemented for window functions",
                node);
        refuse(
                windowed && !aggregation.orderBy().isEmpty(),
                SqlState.FEATURE_NOT_SUPPORTED,
                "aggregate ORDER BY is not implemented for window functions",
                node);
    }

    private static void refuse(boolean wrong, SqlState state, String message, Expression.FunctionCall node) {
        if (wrong) {
            throw new SqlException(state, message, node.name());
        }
    }
}
