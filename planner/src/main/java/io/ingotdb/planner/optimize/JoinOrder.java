package io.ingotdb.planner.optimize;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** <b>Join order.</b> Inner joins commute and associate, as long as a lateral side follows what it uses. This builds up the cheapest order for each set of sides from those of the sets that have one side fewer, and keeps only the most promising sets of each size. */
final class JoinOrder {
    private static final int MOST_SETS = 12;
    /** Where tables are large, a better order is worth a longer search. */
    private static final int MOST_SETS_OF_LARGE_TABLES = 64;
    /** Where they are small, an order must be this much cheaper than an earlier one to replace it, so that ties keep the order as written. */
    private static final double MARGIN = 0.9;

    private record Condition(Expr test, BitSet variables) {}
    /** Some of the sides, joined in this order. */
    private record Prefix(List<JoinInput> sides, BitSet variables, double rows, double cost) {
        /** Each row that is left is paid for again by the steps after it. */
        double weight() {
            return cost + rows * Costs.HASH_INSERT;
        }
    }

    private final Optimizer optimizer;
    private final List<JoinInput> inputs;
    private final List<Condition> conditions = new ArrayList<>();
    private final BitSet all = new BitSet();
    private final Equivalences equivalences;

    /** The share of the result that will be read. */
    private final double share;

    JoinOrder(Optimizer optimizer, List<JoinInput> inputs, List<Expr> tests, double share) {
        this.share = share;
        this.optimizer = optimizer;
        this.inputs = inputs;
        inputs.forEach(input -> all.or(input.variables));
        List<Expr> others = new ArrayList<>(tests);
        equivalences = new Equivalences(inputs, others);
        for (Expr test : others) {
            BitSet variables = Trees.freeVariables(test);
            variables.and(all);
            conditions.add(new Condition(test, variables));
        }
    }

    /** The leader, if there is one and it needs no other side, comes first. */
    Plan plan(@Nullable JoinInput leader) {
        List<JoinInput> ready = Lists.filter(inputs, input -> isReady(input, new BitSet()));
        List<Prefix> prefixes = Lists.map(
                leader != null && ready.contains(leader) ? List.of(leader) : ready,
                first -> new Prefix(List.of(first), first.variables, first.rows * share, first.cost * share));
        for (int size = 1; size < inputs.size(); size++) {
            prefixes = extendAll(mostPromising(prefixes));
        }
        List<JoinInput> sides = prefixes.get(0).sides;
        Plan plan = sides.get(0).plan;
        for (JoinInput side : sides.subList(1, sides.size())) {
            plan = new JoinMethod(optimizer, Plan.JoinKind.INNER, side, linking(plan.defined(), side))
                    .over(plan, share);
        }
        return plan;
    }

    private List<Prefix> mostPromising(List<Prefix> prefixes) {
        int most = optimizer.estimator.joinsLargeTable() ? MOST_SETS_OF_LARGE_TABLES : MOST_SETS;
        if (prefixes.size() <= most) {
            return prefixes;
        }
        double limit = prefixes.stream().mapToDouble(Prefix::weight).sorted().toArray()[most - 1];
        return prefixes.stream()
                .filter(prefix -> Double.compare(prefix.weight(), limit) <= 0)
                .limit(most)
                .toList();
    }

    private List<Prefix> extendAll(List<Prefix> prefixes) {
        double margin = optimizer.estimator.joinsLargeTable() ? 1 : MARGIN;
        Map<Set<JoinInput>, Prefix> cheapest = new LinkedHashMap<>();
        for (Prefix prefix : prefixes) {
            for (JoinInput side : candidates(prefix)) {
                Prefix longer = extend(prefix, side);
                cheapest.merge(
                        Set.copyOf(longer.sides),
                        longer,
                        (earlier, later) -> later.cost < earlier.cost * margin ? later : earlier);
            }
        }
        return List.copyOf(cheapest.values());
    }
    /** A side that no condition links to the prefix is taken only when there is no other. */
    private List<JoinInput> candidates(Prefix prefix) {
        List<JoinInput> ready = inputs.stream()
                .filter(input -> !prefix.sides.contains(input) && isReady(input, prefix.variables))
                .toList();
        List<JoinInput> linked = ready.stream()
                .filter(input -> input.needs.intersects(prefix.variables)
                        || !linking(prefix.variables, input).isEmpty())
                .toList();
        return linked.isEmpty() ? ready : linked;
    }

    private Prefix extend(Prefix prefix, JoinInput side) {
        List<Expr> tests = linking(prefix.variables, side);
        double rows = Math.max(1, prefix.rows * side.rows * optimizer.estimator.joinSelectivity(tests));
        double cost = prefix.cost
                + new JoinMethod(optimizer, Plan.JoinKind.INNER, side, tests).cost(prefix.variables, prefix.rows)
                + rows;
        BitSet variables = (BitSet) prefix.variables.clone();
        variables.or(side.variables);
        return new Prefix(Lists.concat(prefix.sides, List.of(side)), variables, rows, cost);
    }

    private boolean isReady(JoinInput side, BitSet joined) {
        return side.needs.stream().noneMatch(id -> all.get(id) && !joined.get(id));
    }
    /** The conditions that can be tested once the side is added, and not before. */
    private List<Expr> linking(BitSet joined, JoinInput side) {
        List<Expr> tests = equivalences.between(joined, side.variables);
        for (Condition condition : conditions) {
            if (condition.variables.intersects(side.variables)
                    && condition.variables.stream().allMatch(id -> joined.get(id) || side.variables.get(id))) {
                tests.add(condition.test);
            }
        }
        return tests;
    }
}
