package io.ingotdb.planner.optimize;

import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells each conversion that reads a column's text where the value comes from, so that a failure can name the row. */
public final class RowOrigins implements Rewriter {
    private final Catalog catalog;

    /** The plans whose variables are in view, nearest first. */
    private final List<Plan> inView;

    private RowOrigins(Catalog catalog, List<Plan> inView) {
        this.catalog = catalog;
        this.inView = inView;
    }

    public static Plan attach(Catalog catalog, Plan plan) {
        return new RowOrigins(catalog, List.of()).within(plan);
    }

    private Plan within(Plan plan) {
        RowOrigins own = new RowOrigins(catalog, Lists.concat(plan.inputs(), inView));
        return plan.map(
                own,
                input -> plan instanceof Plan.Join join && join.hashing() == null && input == join.right()
                        ? own.within(input)
                        : within(input));
    }

    @Override
    public Expr apply(Expr node) {
        if (node instanceof Expr.Subquery subquery && subquery.body() instanceof Plan body) {
            Expr result = new RowOrigins(catalog, Lists.concat(List.of(body), inView)).applyOptional(subquery.result());
            return new Expr.Subquery(subquery.kind(), within(body), result, subquery.type(), subquery.modifier());
        }
        if (node instanceof Expr.Cast cast
                && cast.conversion().has(CastRule.Trait.LENIENT)
                && cast.operand() instanceof Var column) {
            Expr.Origin origin = inView.stream()
                    .map(plan -> find(plan, column, true))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            return new Expr.Cast(column, cast.conversion(), cast.modifier(), cast.form(), origin);
        }
        return node.map(this);
    }

    /** @param keyed whether the row's other columns are still in view */
    private Expr.@Nullable Origin find(Plan plan, Var column, boolean keyed) {
        if (plan instanceof Plan.Scan scan) {
            List<Var> columns = scan.table().binding().columns();
            List<Integer> key = keyed ? catalog.primaryKey(scan.table().relation()) : List.of();
            return columns.contains(column)
                    ? new Expr.Origin(
                            scan.table().relation(), columns.indexOf(column), key, Lists.map(key, columns::get))
                    : null;
        }
        if (plan instanceof Plan.Append append
                && !append.parts().get(0).defined().equals(plan.defined())) {
            // Which branch of a UNION a value came from is not known.
            return null;
        }
        List<Computed> defined = plan instanceof Plan.Compute compute
                ? compute.values()
                : plan instanceof Plan.Aggregate aggregate
                        ? aggregate.grouping().keys()
                        : List.of();
        Expr source = defined.stream()
                .filter(each -> each.variable().equals(column))
                .map(Computed::value)
                .findFirst()
                .orElse(column);
        boolean keeps = keyed
                && !(plan instanceof Plan.Aggregate || plan instanceof Plan.Compare || plan instanceof Plan.Recursion);
        return source instanceof Var below
                ? plan.inputs().stream()
                        .map(input -> find(input, below, keeps))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null)
                : null;
    }
}
