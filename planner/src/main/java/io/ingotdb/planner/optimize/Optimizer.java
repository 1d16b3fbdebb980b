package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Optimises one query level from the top down. It carries the conditions that rows must meet, and takes each as far
 * down as it can go; joins and scans then choose how to use those that reach them.
 */
public final class Optimizer {
    /** An order that the rows are wanted in, and whether only the first few are. It is a hint. */
    record OrderHint(List<Ordering> order, boolean limited) {
        static final OrderHint NONE = new OrderHint(List.of(), false);
    }

    final Planning planning;
    final Estimator estimator;

    /** The variables of enclosing queries, if this is a subquery that runs again for each of their rows. */
    private final BitSet outer;

    private Optimizer(Planning planning, BitSet outer) {
        this.planning = planning;
        this.estimator = new Estimator(planning);
        this.outer = outer;
    }

    /** Optimises a plan, and then the subqueries that are left in its expressions. */
    public static Plan optimize(Planning planning, Plan plan) {
        return optimize(planning, plan, new BitSet());
    }

    private static Plan optimize(Planning planning, Plan plan, BitSet outer) {
        Optimizer optimizer = new Optimizer(planning, outer);
        return optimizer.plan(optimizer.simplify(plan), List.of()).map(new Rewriter() {
            @Override
            public Expr apply(Expr expression) {
                if (expression instanceof Expr.Subquery subquery && subquery.body() instanceof Plan body) {
                    return new Expr.Subquery(
                            subquery.kind(),
                            optimize(planning, body, Trees.freeVariables(body)),
                            applyOptional(subquery.result()),
                            subquery.type(),
                            subquery.modifier());
                }
                return expression.map(this);
            }
        });
    }

    Plan simplify(Plan plan) {
        // The rows of VALUES are computed once anyway.
        return plan instanceof Plan.Generate generate && generate.source() instanceof Source.Values
                ? plan
                : plan.map(new Simplifier(planning.context()::evaluate), this::simplify);
    }

    Plan plan(Plan plan, List<Expr> conditions) {
        return plan(plan, conditions, OrderHint.NONE);
    }

    /** A plan for the rows of {@code plan} that meet the conditions. */
    Plan plan(Plan plan, List<Expr> conditions, OrderHint hint) {
        List<Expr> pending = new ArrayList<>(conditions);
        if (plan instanceof Plan.Filter filter && filter.isBarrier()) {
            List<Expr> harmless = Conditions.take(pending, Conditions::isLeakproof);
            return filter(plan(filter.input().filter(filter.conditions()), harmless, hint), pending);
        } else if (plan instanceof Plan.Filter filter) {
            return plan(filter.input(), Lists.concat(Conditions.conjuncts(filter.conditions()), conditions), hint);
        } else if (plan instanceof Plan.Compute compute) {
            return compute(compute, pending, hint);
        } else if (plan instanceof Plan.Join || pending.stream().anyMatch(SemiJoin::isCandidate)) {
            return new JoinPlanner(this).plan(plan, pending);
        } else if (plan instanceof Plan.Scan scan) {
            return new AccessPaths(this, scan).choose(pending, hint);
        } else if (plan instanceof Plan.Sort sort) {
            Plan input = plan(sort.input(), pending, new OrderHint(sort.keys(), hint.limited));
            return AccessPaths.isOrdered(planning, input, sort.keys())
                    ? input
                    : new Plan.Sort(input, sort.keys(), List.of());
        } else if (plan instanceof Plan.Limit limit) {
            Plan input = plan(limit.input(), List.of(), new OrderHint(List.of(), limit.count() != null));
            return filter(new Plan.Limit(bounded(input, limit), limit.offset(), limit.count(), limit.ties()), pending);
        } else if (plan instanceof Plan.With with) {
            return new Plan.With(
                    with.handle(),
                    with.name(),
                    plan(with.query(), List.of()),
                    with.columns(),
                    with.writes(),
                    plan(with.body(), pending, hint));
        } else if (plan instanceof Plan.Lock lock) {
            List<Expr> moved = Conditions.take(pending, Optimizer::isMovable);
            return filter(
                    new Plan.Lock(
                            plan(lock.input(), moved, hint),
                            lock.tables(),
                            Lists.concat(lock.conditions(), moved),
                            lock.values()),
                    pending);
        } else if (plan instanceof Plan.Aggregate aggregate) {
            return aggregate(aggregate, pending);
        }
        List<Expr> moved =
                Conditions.take(pending, condition -> isMovable(condition) && passesThrough(plan, condition));
        Plan source =
                plan instanceof Plan.Append append ? PartitionPruning.prune(planning.catalog(), append, moved) : plan;
        return filter(source.mapInputs(input -> plan(input, moved)), pending);
    }

    /** Applies conditions to a plan that is already optimised. The costly and the fallible are tested last. */
    Plan filter(Plan input, List<Expr> conditions) {
        if (conditions.isEmpty()) {
            return input;
        }
        List<Expr> rest = new ArrayList<>(conditions);
        rest.sort(Comparator.comparingInt(condition -> condition instanceof Expr.Constant
                ? 0
                : TextJoins.converts(condition) ? 3 : Conditions.hasSubquery(condition) ? 2 : 1));
        if (outer.isEmpty()
                || Trees.freeVariables(input).intersects(outer)
                || !planning.context().isOn("enable_hashjoin")) {
            return input.filter(rest);
        }
        BitSet own = input.defined();
        List<Expr.Comparison> keys = new ArrayList<>();
        for (Expr condition : List.copyOf(rest)) {
            Expr.Comparison key = TextJoins.converts(condition) ? null : Conditions.asJoinKey(condition, own, outer);
            if (key != null
                    && Trees.freeVariables(key.right()).stream().allMatch(outer::get)
                    && Trees.freeVariables(key.left()).stream().allMatch(own::get)) {
                keys.add(key);
                rest.remove(condition);
            }
        }
        if (keys.isEmpty()) {
            return input.filter(rest);
        }
        Plan fixed = input.filter(Conditions.take(
                rest,
                condition -> isMovable(condition)
                        && Trees.freeVariables(condition).stream().allMatch(own::get)));
        return new Plan.Lookup(fixed, Lists.map(keys, Expr.Comparison::left), Lists.map(keys, Expr.Comparison::right))
                .filter(rest);
    }

    /** Whether testing a condition somewhere else, or more often, gives the same rows. */
    static boolean isMovable(Expr condition) {
        return !Trees.isVolatile(condition);
    }

    /** Whether an expression may be copied to each place that uses its variable. */
    static boolean isInlinable(Computed computed) {
        return computed.value() instanceof Var
                || !Trees.contains(
                        computed.value(),
                        node -> node instanceof Expr.Subquery || node.ownVolatility() == Volatility.VOLATILE);
    }

    private Plan compute(Plan.Compute compute, List<Expr> pending, OrderHint hint) {
        if (pending.isEmpty() && hint.order.isEmpty()) {
            return plan(compute.input(), pending, hint).compute(compute.values());
        }
        Map<Integer, Expr> inlinable = new HashMap<>();
        BitSet opaque = new BitSet();
        for (Computed computed : compute.values()) {
            if (isInlinable(computed)) {
                inlinable.put(computed.variable().id(), computed.value());
            } else {
                opaque.set(computed.variable().id());
            }
        }
        Rewriter inline = Trees.substituting(inlinable);
        List<Expr> moved = inline.applyAll(Conditions.take(pending, condition -> !Conditions.uses(condition, opaque)));
        return filter(
                plan(
                                compute.input(),
                                Conditions.conjuncts(moved),
                                new OrderHint(Ordering.mapAll(hint.order, inline), hint.limited))
                        .compute(compute.values()),
                pending);
    }

    private Plan aggregate(Plan.Aggregate aggregate, List<Expr> pending) {
        Grouping grouping = aggregate.grouping();
        Map<Integer, Expr> keys = new HashMap<>();
        grouping.keys().stream()
                .filter(Optimizer::isInlinable)
                .forEach(key -> keys.put(key.variable().id(), key.value()));
        BitSet results = aggregate.defined();
        keys.keySet().forEach(results::clear);
        boolean plain = grouping.sets().size() == 1 && !grouping.keys().isEmpty();
        List<Expr> moved = Conditions.take(
                pending,
                condition -> plain
                        && isMovable(condition)
                        && !Conditions.uses(condition, results)
                        && seesOnlyEquality(condition));
        Plan input = Extremes.firstRow(this, aggregate);
        return filter(
                new Plan.Aggregate(
                        input != null
                                ? input
                                : plan(
                                        aggregate.input(),
                                        Trees.substituting(keys).applyAll(moved)),
                        grouping),
                pending);
    }

    private static boolean passesThrough(Plan plan, Expr condition) {
        if (plan instanceof Plan.Append) {
            return !Conditions.hasSubquery(condition);
        } else if (plan instanceof Plan.ExpandSets sets) {
            return sets.calls().stream().noneMatch(call -> Trees.contains(condition, call.variable()::equals));
        }
        List<Expr> keys = plan instanceof Plan.Distinct distinct
                ? distinct.keys()
                : plan instanceof Plan.Window window ? window.window().partition() : null;
        if (keys == null || !seesOnlyEquality(condition)) {
            return false;
        }
        BitSet others = plan.defined();
        keys.stream().filter(Var.class::isInstance).forEach(key -> others.clear(((Var) key).id()));
        return !Conditions.uses(condition, others);
    }

    /** Whether a condition cannot tell apart values that grouping calls equal, such as 1.0 and 1.00. */
    private static boolean seesOnlyEquality(Expr condition) {
        return !Trees.contains(
                condition,
                node -> (node instanceof Expr.Call || node instanceof Expr.Cast)
                        && Trees.contains(node, operand -> operand instanceof Var variable && !hasOneForm(variable)));
    }

    private static boolean hasOneForm(Var variable) {
        SqlType type = variable.type().base();
        return variable.collation().deterministic()
                && (type.category() == TypeCategory.DATETIME
                        || List.of(
                                        Types.INT2,
                                        Types.INT4,
                                        Types.INT8,
                                        Types.OID,
                                        Types.TEXT,
                                        Types.VARCHAR,
                                        Types.NAME,
                                        Types.BOOL,
                                        Types.UUID)
                                .contains(type));
    }

    /** Tells a sort that only its first rows are wanted. */
    private static Plan bounded(Plan input, Plan.Limit limit) {
        if (input instanceof Plan.Compute) {
            return input.mapInputs(below -> bounded(below, limit));
        }
        List<Expr> bound = Stream.of(limit.count(), limit.offset())
                .filter(Objects::nonNull)
                .toList();
        boolean known = limit.count() != null
                && limit.ties().isEmpty()
                && bound.stream().allMatch(part -> isMovable(part) && !Conditions.hasSubquery(part));
        return known && input instanceof Plan.Sort sort ? new Plan.Sort(sort.input(), sort.keys(), bound) : input;
    }
}
