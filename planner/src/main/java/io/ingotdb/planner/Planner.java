package io.ingotdb.planner;

import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.planner.build.PlanBuilder;
import io.ingotdb.planner.optimize.Optimizer;
import io.ingotdb.planner.optimize.RowOrigins;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.PlannedStatement;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.planner.plan.PlanningContext;

/** Plans a resolved statement. */
public final class Planner {
    /** The setting that turns the optimiser off, so that tests can compare a plan's rows with the first plan's. */
    public static final String OPTIMIZER = "ingot.enable_optimizer";

    private Planner() {}

    public static PlannedStatement plan(ResolvedStatement statement, PlanningContext context) {
        return plan(statement, new Planning(context, statement.variableCount()));
    }

    public static PlannedStatement plan(ResolvedStatement statement, Planning planning) {
        PlanBuilder builder = new PlanBuilder(planning);
        Plan plan = builder.withSubqueries(builder.statement(statement.query()));
        if (planning.context().isOn(OPTIMIZER)) {
            plan = Optimizer.optimize(planning, plan);
        }
        return new PlannedStatement(
                RowOrigins.attach(planning, plan),
                statement.query().columns(),
                planning.variableCount(),
                planning.uses(),
                builder.writes());
    }
}
