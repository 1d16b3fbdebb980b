package io.ingotdb.planner.build;

import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Relational;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the plan of a query, clause by clause. */
public final class PlanBuilder {
    final Planning planning;

    /** How often each variable is used, by id. It says which whole rows are wanted and which WITH queries are shared. */
    private final Map<Integer, Integer> useCounts = new HashMap<>();

    private final Map<Integer, Select> inlined = new HashMap<>();
    private final Rewriter subqueries = Trees.replacing(this::planSubquery);
    private boolean writes;
    private @Nullable SqlException denial;

    public PlanBuilder(Planning planning) {
        this.planning = planning;
    }

    public Plan statement(ResolvedQuery query) {
        countUses(query);
        return query(query);
    }

    public boolean writes() {
        return writes;
    }

    void countUses(Relational query) {
        query.map(Trees.visiting(node -> {
            if (node instanceof Var variable) {
                useCounts.merge(variable.id(), 1, Integer::sum);
            }
        }));
    }

    /** The whole row of a join is made of its columns. */
    void noteUses(List<Var> variables) {
        variables.forEach(variable -> useCounts.merge(variable.id(), 1, Integer::sum));
    }

    boolean isUsed(Var variable) {
        return useCounts.containsKey(variable.id());
    }

    /** The query of a WITH entry that is planned where it is read. */
    @Nullable
    Select inlined(Var handle) {
        return inlined.get(handle.id());
    }

    Plan query(ResolvedQuery query) {
        List<CommonTable> shared = new ArrayList<>();
        for (CommonTable table : query.with()) {
            if (canInline(table)) {
                inlined.put(table.handle().id(), (Select) table.query());
            } else if (isUsed(table.handle()) || table.query() instanceof Modification) {
                shared.add(table);
            }
        }
        writes |= query instanceof Modification;
        Plan plan = query instanceof Select select
                ? new SelectBuilder(this).build(select)
                : new ModificationBuilder(this).build((Modification) query);
        for (int i = shared.size() - 1; i >= 0; i--) {
            CommonTable table = shared.get(i);
            List<Expr> columns = Lists.map(table.query().columns(), Target::variable);
            plan = new Plan.With(
                    table.handle(),
                    table.name(),
                    table.recursive() ? recursion(table) : query(table.query()),
                    columns,
                    table.query() instanceof Modification,
                    plan);
        }
        return plan;
    }

    /** Plans the subqueries of a plan's expressions. */
    public Plan withSubqueries(Plan plan) {
        Plan whole = plan.map(subqueries);
        requireAllowed();
        return whole;
    }

    void requireAllowed() {
        if (denial != null) {
            throw denial;
        }
    }

    /** Notes a missing privilege. It is reported once all views and policies are expanded, because faults in those come first. */
    void deny(SqlException error) {
        denial = denial == null ? error : denial;
    }

    private @Nullable Expr planSubquery(Expr expression) {
        if (expression instanceof Expr.Subquery subquery && subquery.body() instanceof Select select) {
            return new Expr.Subquery(
                    subquery.kind(),
                    query(select).map(subqueries),
                    subqueries.applyOptional(subquery.result()),
                    subquery.type(),
                    subquery.modifier());
        }
        return null;
    }

    private boolean canInline(CommonTable table) {
        if (table.recursive()
                || table.materialization() == CommonTable.Materialization.ALWAYS
                || useCounts.getOrDefault(table.handle().id(), 0) != 1
                || !(table.query() instanceof Select select)) {
            return false;
        }
        return select.finish().locks().isEmpty()
                && !Trees.isVolatile(
                        new Expr.Subquery(Expr.SubqueryKind.EXISTS, select, null, Types.BOOL, SqlType.NO_MODIFIER));
    }

    /** Inside the recursion the handle means the rows of the last step, so there it is another variable. */
    private Plan recursion(CommonTable table) {
        Var lastStep = planning.newVariable(Types.RECORD);
        Select select = (Select)
                table.query().map(Trees.substituting(Map.of(table.handle().id(), lastStep)));
        return replaceUnion(
                query(select), lastStep, (Source.SetOperation) select.from().get(0));
    }

    private static Plan replaceUnion(Plan plan, Var handle, Source.SetOperation union) {
        if (plan instanceof Plan.With with) {
            return new Plan.With(
                    with.handle(),
                    with.name(),
                    with.query(),
                    with.columns(),
                    with.writes(),
                    replaceUnion(with.body(), handle, union));
        } else if (plan instanceof Plan.Distinct distinct) {
            return replaceUnion(distinct.input(), handle, union);
        } else if (plan instanceof Plan.Append append) {
            return new Plan.Recursion(
                    handle,
                    append.parts().get(0),
                    append.parts().get(1),
                    List.copyOf(union.binding().columns()),
                    !union.all());
        }
        return plan.mapInputs(input -> replaceUnion(input, handle, union));
    }
}
