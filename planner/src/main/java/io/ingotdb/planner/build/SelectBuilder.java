package io.ingotdb.planner.build;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;

/** Stacks the clauses of one SELECT. */
final class SelectBuilder {
    private final PlanBuilder builder;

    SelectBuilder(PlanBuilder builder) {
        this.builder = builder;
    }

    Plan build(Select select) {
        Select.Finish finish = select.finish();
        SourceBuilder sources = new SourceBuilder(builder, finish.locks());
        List<Expr> where = Conditions.conjuncts(select.where());
        Plan plan = sources.crossJoin(select.from()).filter(where);
        Grouping grouping = select.grouping();
        if (grouping != null) {
            SetExpansion sets = new SetExpansion(builder.planning);
            Grouping plain = grouping.map(sets);
            plan = new Plan.Aggregate(sets.over(plan), plain).filter(Conditions.conjuncts(select.having()));
        }
        for (Windowing window : select.windows()) {
            SetExpansion sets = new SetExpansion(builder.planning);
            Windowing plain = window.map(sets);
            plan = new Plan.Window(sets.over(plan), plain);
        }
        List<Computed> early = new ArrayList<>();
        List<Computed> late = new ArrayList<>();
        boolean postpones = canPostpone(select);
        for (Target target : select.targets()) {
            (postpones && !isSortKey(target, finish) ? late : early)
                    .add(new Computed(target.variable(), target.value()));
        }
        plan = project(plan, early);
        List<Ordering> order = sortKeys(finish);
        if (!order.isEmpty()) {
            plan = new Plan.Sort(plan, order);
        }
        if (finish.distinct() != null) {
            plan = new Plan.Distinct(plan, finish.distinct());
        }
        if (!sources.locked().isEmpty()) {
            plan = new Plan.Lock(plan, sources.locked(), Lists.concat(sources.innerConditions(), where), early);
        }
        plan = project(plan, late);
        if (finish.offset() == null && finish.limit() == null) {
            return plan;
        }
        return new Plan.Limit(
                plan,
                finish.offset(),
                finish.limit(),
                finish.withTies() ? Lists.map(finish.order(), Ordering::value) : List.of());
    }

    /** DISTINCT ON sorts by those of its keys that ORDER BY leaves out, too. */
    private static List<Ordering> sortKeys(Select.Finish finish) {
        List<Ordering> order = new ArrayList<>(finish.order());
        for (Expr key : finish.distinctOn() ? requireNonNull(finish.distinct()) : List.<Expr>of()) {
            if (key.type().hasOrder()
                    && order.stream().noneMatch(known -> known.value().equals(key))) {
                order.add(new Ordering(key, false, false));
            }
        }
        return order;
    }
    /** What the sort does not need is computed after it, in the sorted order and only for the rows that are wanted. */
    private static boolean canPostpone(Select select) {
        Select.Finish finish = select.finish();
        return !finish.order().isEmpty()
                && finish.locks().isEmpty()
                && (finish.distinct() == null || finish.distinctOn())
                && select.targets().stream()
                        .noneMatch(target -> isSortKey(target, finish) && Trees.returnsSet(target.value()));
    }

    private static boolean isSortKey(Target target, Select.Finish finish) {
        return finish.order().stream().anyMatch(key -> key.value().equals(target.variable()))
                || (finish.distinct() != null && finish.distinct().contains(target.variable()));
    }

    private Plan project(Plan input, List<Computed> values) {
        SetExpansion sets = new SetExpansion(builder.planning);
        List<Computed> plain = Computed.mapAll(values, sets);
        return sets.over(input).compute(plain);
    }
}
