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

/**
 * Optimises one query level from the top down. It carries the conditions that rows must meet, and takes each as far
 * down as it can go; joins and scans then choose how to use those that reach them.
 *
 * <p><b>Condition pushdown.</b> A condition that is not volatile gives the same answer wherever its variables have the same values.
 * So it passes a computed value by taking in its definition, and passes a grouping, a window or DISTINCT if it tests only their
 * keys, and so keeps or drops whole groups. It never passes a limit, and passes a security barrier only if it is leakproof.
 *
 * <p><b>Hashed look-up.</b> A subquery that runs for each outer row, and compares its own rows with that for equality, reads the same
 * rows each time. They are hashed once, and probed.
 *
 * <p><b>Groups in order.</b> If the input is in order by a key of the grouping, a group is complete once that key has changed. So the
 * first groups can be given without reading the rest.
 */
public final class Optimizer {
    /** A guess, for how many rows it takes to give the first few groups. */
    private static final double ROWS_OF_A_GROUP = 4;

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
            return OrderedJoin.cheaper(
                    this, new JoinPlanner(this, OrderHint.NONE, 1).plan(plan, pending), plan, pending, hint);
        } else if (plan instanceof Plan.Scan scan) {
            return new AccessPaths(this, scan).choose(pending, hint);
        } else if (plan instanceof Plan.Sort sort) {
            return sort(sort, pending, hint);
        } else if (plan instanceof Plan.Limit limit) {
            Plan input = plan(limit.input(), List.of(), OrderHint.of(limit));
            return filter(
                    new Plan.Limit(
                            FirstRows.bounded(planning, input, limit), limit.offset(), limit.count(), limit.ties()),
                    pending);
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
            return aggregate(aggregate, pending, hint);
        } else if (plan instanceof Plan.Append append) {
            return append(append, pending, hint);
        }
        List<Expr> moved =
                Conditions.take(pending, condition -> isMovable(condition) && passesThrough(plan, condition));
        // DISTINCT gives each row as soon as it has read it.
        OrderHint ofInput = plan instanceof Plan.Distinct && hint.order().isEmpty()
                ? new OrderHint(List.of(), hint.wanted() * ROWS_OF_A_GROUP)
                : OrderHint.NONE;
        return filter(plan.mapInputs(input -> plan(input, moved, ofInput)), pending);
    }

    /** Applies conditions to a plan that is already optimised. The costly and the fallible are tested last. */
    Plan filter(Plan input, List<Expr> conditions) {
        if (conditions.isEmpty()) {
            return input;
        }
        List<Expr> rest = new ArrayList<>(conditions);
        rest.sort(Comparator.comparingInt(Optimizer::rank));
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

    private static int rank(Expr condition) {
        if (condition instanceof Expr.Constant) {
            return 0;
        } else if (TextJoins.converts(condition)) {
            return 3;
        }
        return Conditions.hasSubquery(condition) ? 2 : 1;
    }

    private Plan sort(Plan.Sort sort, List<Expr> pending, OrderHint hint) {
        Plan input = plan(sort.input(), pending, new OrderHint(sort.keys(), hint.wanted()));
        int presorted = KnownOrder.keysOf(planning, input, sort.keys());
        if (presorted == sort.keys().size()) {
            return input;
        }
        return new Plan.Sort(input, sort.keys(), List.of(), hint.isLimited() ? presorted : 0);
    }

    /** A subquery would be run again for each part, which is only worth it if it also chooses among them. */
    private Plan append(Plan.Append append, List<Expr> pending, OrderHint hint) {
        PartitionPruning pruning = new PartitionPruning(planning, append, pending);
        List<Expr> moved = Conditions.take(
                pending,
                condition -> isMovable(condition) && (!Conditions.hasSubquery(condition) || pruning.uses(condition)));
        OrderHint ofParts = hint.isTop() && pending.isEmpty() ? hint : OrderHint.NONE;
        Plan.Append kept = pruning.prune();
        return filter(
                kept.parts().size() == 1
                        ? plan(kept.parts().get(0), moved, ofParts)
                        : kept.mapInputs(part -> plan(part, moved, ofParts)),
                pending);
    }

    private Plan compute(Plan.Compute compute, List<Expr> pending, OrderHint hint) {
        if (pending.isEmpty() && hint.order().isEmpty()) {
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
                plan(compute.input(), Conditions.conjuncts(moved), hint.map(inline))
                        .compute(compute.values()),
                pending);
    }

    private Plan aggregate(Plan.Aggregate aggregate, List<Expr> pending, OrderHint hint) {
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
        Plan deciding = Extremes.decidingRows(this, aggregate);
        if (deciding != null) {
            return filter(new Plan.Aggregate(deciding, grouping), pending);
        }
        List<Ordering> order = plain && hint.isTop() && pending.isEmpty() ? byKeys(grouping, hint.order()) : List.of();
        OrderHint ofInput = order.isEmpty() ? OrderHint.NONE : new OrderHint(order, hint.wanted() * ROWS_OF_A_GROUP);
        Plan input = plan(aggregate.input(), Trees.substituting(keys).applyAll(moved), ofInput);
        int presorted = order.isEmpty() ? 0 : KnownOrder.keysOf(planning, input, order);
        return filter(new Plan.Aggregate(input, grouping, order.subList(0, presorted)), pending);
    }

    /** The start of an order that goes by keys of a grouping, in terms of the grouping's input. */
    private static List<Ordering> byKeys(Grouping grouping, List<Ordering> order) {
        List<Ordering> start = order.stream()
                .takeWhile(wanted ->
                        Lists.any(grouping.keys(), key -> key.variable().equals(wanted.value()) && isInlinable(key)))
                .toList();
        return KnownOrder.below(grouping.keys(), start);
    }

    private static boolean passesThrough(Plan plan, Expr condition) {
        if (plan instanceof Plan.ExpandSets sets) {
            return sets.calls().stream().noneMatch(call -> Trees.contains(condition, call.variable()::equals));
        }
        List<Expr> keys = null;
        if (plan instanceof Plan.Distinct distinct) {
            keys = distinct.keys();
        } else if (plan instanceof Plan.Window window) {
            keys = window.window().partition();
        }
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
                node -> Trees.contains(node, part -> part instanceof Var variable && looksCloser(node, variable)));
    }

    private static boolean looksCloser(Expr node, Var variable) {
        if (node instanceof Expr.Comparison comparison) {
            return !variable.collation().deterministic()
                    && !comparison.collation().equals(variable.collation());
        }
        return (node instanceof Expr.Call || node instanceof Expr.Cast) && !hasOneForm(variable);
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
}
