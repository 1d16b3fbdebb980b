package io.ingotdb.planner.optimize;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Plans a run of inner joins as a whole. It takes them apart into relations and conditions, gives each relation the
 * conditions that are its alone, and has {@link JoinOrder} put them together again.
 *
 * <p><b>Outer join reduction.</b> The rows that an outer join fills with NULLs would all be dropped by a condition above that cannot
 * be true of NULLs, so the join need not make them. <b>Constant propagation.</b> Equality under a deterministic collation is transitive.
 * <b>Semi join as a join.</b> A subquery without duplicates matches each row at most once, which is what a semi join asks.
 * <b>Early semi join.</b> A semi join only drops rows of the one relation that it tests, as a filter on that relation would.
 */
final class JoinPlanner {
    private final Optimizer optimizer;
    private final List<Plan> relations = new ArrayList<>();
    private final List<Expr> conditions = new ArrayList<>();

    /** The computed variables between the joins. They are replaced by their definitions, and computed at the end. */
    private final Map<Integer, Expr> inlined = new HashMap<>();

    private final List<List<Computed>> postponed = new ArrayList<>();

    /** The order that the join is to keep from one of its relations, if any. */
    private final OrderHint hint;

    /** The share of the result that will be read. */
    private final double share;

    JoinPlanner(Optimizer optimizer, OrderHint hint, double share) {
        this.optimizer = optimizer;
        this.hint = hint;
        this.share = share;
    }

    Plan plan(Plan root, List<Expr> given) {
        conditions.addAll(given);
        collect(root);
        BitSet all = new BitSet();
        relations.forEach(relation -> all.or(relation.defined()));
        List<Expr> last = Conditions.take(conditions, condition -> !Optimizer.isMovable(condition));
        List<SemiJoin> semiJoins = new ArrayList<>();
        for (Expr condition : Conditions.take(conditions, SemiJoin::isCandidate)) {
            SemiJoin semiJoin = SemiJoin.of(optimizer, condition, all);
            if (semiJoin == null) {
                last.add(condition);
            } else {
                semiJoins.add(semiJoin);
            }
        }
        propagateConstants(all);
        List<JoinInput> inputs = new ArrayList<>();
        OrderHint wanted = hint.map(Trees.substituting(inlined));
        JoinInput leader = null;
        for (Plan relation : relations) {
            BitSet others = (BitSet) all.clone();
            others.andNot(relation.defined());
            List<Expr> own = Conditions.take(conditions, condition -> !Conditions.uses(condition, others));
            own.addAll(Restrictions.implied(conditions, relation.defined(), others));
            boolean leads = wanted.isTop()
                    && leader == null
                    && !Conditions.uses(wanted.order().get(0).value(), others);
            JoinInput input = input(relation, own, leads ? wanted : OrderHint.NONE);
            leader = leads ? input : leader;
            all.or(input.variables);
            inputs.add(input);
        }
        if (leader == null) {
            semiJoins.removeIf(semiJoin -> joinsDistinctRows(semiJoin, inputs, all));
            semiJoins.removeIf(semiJoin -> joinsEarly(semiJoin, inputs, all));
        }
        Plan plan = new JoinOrder(optimizer, inputs, conditions, share).plan(leader);
        for (SemiJoin semiJoin : semiJoins) {
            plan = join(semiJoin.kind(), plan, semiJoin.body(), semiJoin.conditions());
        }
        plan = optimizer.filter(plan, last);
        for (List<Computed> values : postponed) {
            plan = plan.compute(values);
        }
        return plan;
    }

    private void collect(Plan plan) {
        Plan.Join join = plan instanceof Plan.Join written ? reduced(written) : null;
        if (join != null && join.kind() == Plan.JoinKind.INNER) {
            add(join.conditions());
            collect(join.left());
            collect(join.right());
        } else if (plan instanceof Plan.Filter filter
                && !filter.isBarrier()
                && filter.conditions().stream().allMatch(Optimizer::isMovable)) {
            add(filter.conditions());
            collect(filter.input());
        } else if (plan instanceof Plan.Compute compute
                && compute.values().stream().allMatch(Optimizer::isInlinable)) {
            Map<Integer, Expr> values = new HashMap<>();
            compute.values()
                    .forEach(each -> values.put(
                            each.variable().id(), Trees.substituting(inlined).apply(each.value())));
            inlined.replaceAll((id, value) -> Trees.substituting(values).apply(value));
            inlined.putAll(values);
            conditions.replaceAll(Trees.substituting(values)::apply);
            collect(compute.input());
            postponed.add(compute.values());
        } else {
            Plan relation = join != null ? join : plan;
            relations.add(inlined.isEmpty() ? relation : relation.map(Trees.substituting(inlined)));
        }
    }

    private void add(List<Expr> found) {
        conditions.addAll(0, Conditions.conjuncts(Trees.substituting(inlined).applyAll(found)));
    }

    /** An outer join need not make the rows that the conditions would reject for their NULLs. */
    private Plan.Join reduced(Plan.Join join) {
        if (join.kind() == Plan.JoinKind.INNER) {
            return join;
        }
        boolean leftRequired = join.kind() != Plan.JoinKind.FULL || isRequired(join.left());
        boolean rightRequired = isRequired(join.right());
        if (leftRequired) {
            return new Plan.Join(
                    rightRequired ? Plan.JoinKind.INNER : Plan.JoinKind.LEFT,
                    join.left(),
                    join.right(),
                    join.conditions(),
                    null);
        }
        return rightRequired
                ? new Plan.Join(Plan.JoinKind.LEFT, join.right(), join.left(), join.conditions(), null)
                : join;
    }

    private boolean isRequired(Plan side) {
        BitSet variables = side.defined();
        return conditions.stream().anyMatch(condition -> Conditions.rejectsNulls(condition, variables));
    }

    /** From {@code a = b} and {@code a = 5} follows {@code b = 5}, which the other table can use. */
    private void propagateConstants(BitSet all) {
        Map<Expr, Expr.Comparison> fixed = new HashMap<>();
        List<Expr.Comparison> links = new ArrayList<>();
        for (Expr condition : relations.size() > 1 ? conditions : List.<Expr>of()) {
            if (condition instanceof Expr.Comparison equality
                    && equality.operator() == ComparisonOperator.EQUAL
                    && equality.collation().deterministic()) {
                for (Expr.Comparison turned : List.of(equality, Conditions.commuted(equality))) {
                    if (turned.left() instanceof Var column
                            && all.get(column.id())
                            && turned.right() instanceof Var other
                            && all.get(other.id())) {
                        links.add(turned);
                    } else if (turned.left() instanceof Var
                            && !Conditions.uses(turned.right(), all)
                            && !Conditions.hasSubquery(turned.right())) {
                        fixed.put(turned.left(), turned);
                    }
                }
            }
        }
        for (int round = 1; round < relations.size(); round++) {
            for (Expr.Comparison link : links) {
                Expr.Comparison known = fixed.get(link.left());
                if (known != null && !fixed.containsKey(link.right())) {
                    fixed.put(
                            link.right(),
                            new Expr.Comparison(
                                    ComparisonOperator.EQUAL, link.right(), known.right(), known.collation()));
                    conditions.add(requireNonNull(fixed.get(link.right())));
                }
            }
        }
    }

    private JoinInput input(Plan relation, List<Expr> own, OrderHint wanted) {
        Plan planned = relation instanceof Plan.Join outer
                ? outerJoin(outer, new ArrayList<>(own), wanted)
                : optimizer.plan(relation, own, wanted);
        List<Computed> conversions = TextJoins.hoist(optimizer.planning, conditions, relation.defined());
        return new JoinInput(
                optimizer, planned.compute(conversions), conversions.isEmpty() ? relation.filter(own) : null);
    }

    private Plan outerJoin(Plan.Join join, List<Expr> above, OrderHint wanted) {
        List<Expr> on = Conditions.conjuncts(join.conditions());
        Plan plan;
        if (join.kind() == Plan.JoinKind.FULL) {
            JoinInput right = new JoinInput(optimizer, optimizer.plan(join.right(), List.of()), null);
            plan = new JoinMethod(optimizer, join.kind(), right, on).over(optimizer.plan(join.left(), List.of()), 1);
        } else {
            BitSet optional = join.right().defined();
            plan = join(
                    join.kind(),
                    optimizer.plan(
                            join.left(),
                            Conditions.take(above, condition -> !Conditions.uses(condition, optional)),
                            wanted),
                    join.right(),
                    on);
        }
        return optimizer.filter(plan, above);
    }

    /** Joins an optimised plan to one that is not, in a join that keeps or drops the rows of the first. */
    private Plan join(Plan.JoinKind kind, Plan left, Plan right, List<Expr> given) {
        List<Expr> on = new ArrayList<>(given);
        BitSet leftVariables = left.defined();
        List<Expr> own = Conditions.take(
                on, condition -> Optimizer.isMovable(condition) && !Conditions.uses(condition, leftVariables));
        Plan converted = left.compute(TextJoins.hoist(optimizer.planning, on, leftVariables));
        List<Computed> conversions = TextJoins.hoist(optimizer.planning, on, right.defined());
        JoinInput input = new JoinInput(
                optimizer,
                optimizer.plan(right, own).compute(conversions),
                conversions.isEmpty() ? right.filter(own) : null);
        return new JoinMethod(optimizer, kind, input, on).over(converted, share);
    }

    /**
     * A small subquery that is matched only by equalities can lose its duplicates and join like a table, in which case
     * it may come first and look up the others' rows.
     */
    private boolean joinsDistinctRows(SemiJoin semiJoin, List<JoinInput> inputs, BitSet all) {
        BitSet inner = semiJoin.body().defined();
        List<Expr.Comparison> keys = semiJoin.conditions().stream()
                .map(condition -> Conditions.asJoinKey(condition, all, inner))
                .filter(Objects::nonNull)
                .toList();
        if (semiJoin.kind() != Plan.JoinKind.SEMI
                || keys.size() < semiJoin.conditions().size()
                || keys.stream().anyMatch(TextJoins::converts)) {
            return false;
        }
        Plan body = optimizer.plan(semiJoin.body(), List.of());
        double outerRows = inputs.stream()
                .filter(input -> Conditions.uses(keys.get(0).left(), input.variables))
                .mapToDouble(input -> input.rows)
                .max()
                .orElse(0);
        if (optimizer.estimator.rows(body) * 2 > outerRows) {
            return false;
        }
        List<Computed> named = Lists.map(keys, key -> optimizer.planning.name(key.right()));
        for (int i = 0; i < keys.size(); i++) {
            conditions.add(new Expr.Comparison(
                    ComparisonOperator.EQUAL,
                    keys.get(i).left(),
                    named.get(i).variable(),
                    keys.get(i).collation()));
        }
        inputs.add(new JoinInput(
                optimizer, new Plan.Distinct(body.compute(named), Lists.map(named, Computed::variable)), null));
        return true;
    }

    /** A subquery that no index can probe is hashed whatever the order. It may as well drop the rows of the one relation that it concerns before they are joined. */
    private boolean joinsEarly(SemiJoin semiJoin, List<JoinInput> inputs, BitSet all) {
        BitSet used = Trees.freeVariables(Conditions.all(semiJoin.conditions()));
        used.and(all);
        for (int i = 0; i < inputs.size() && !JoinInput.isTable(semiJoin.body()); i++) {
            JoinInput input = inputs.get(i);
            if (used.stream().allMatch(input.variables::get)
                    && input.needs.isEmpty()
                    && inputs.stream().anyMatch(other -> other.rows >= input.rows && other != input)) {
                inputs.set(
                        i,
                        new JoinInput(
                                optimizer,
                                join(semiJoin.kind(), input.plan, semiJoin.body(), semiJoin.conditions()),
                                null));
                return true;
            }
        }
        return false;
    }
}
