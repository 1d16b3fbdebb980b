package io.ingotdb.executor.query;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.build.PlanBuilder;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** EXPLAIN (CASTS): every conversion that a statement would make, those in its views included. */
final class CastReport {
    static final List<Field> COLUMNS = List.of(
            new Field("expression", Types.TEXT),
            new Field("source", Types.TEXT),
            new Field("target", Types.TEXT),
            new Field("context", Types.TEXT),
            new Field("can_fail", Types.BOOL));

    private final ExecutionContext session;

    CastReport(ExecutionContext session) {
        this.session = session;
    }

    List<@Nullable Object[]> rows(ResolvedStatement statement) {
        // The plan is not optimised, so that no conversion is folded away or repeated.
        PlanBuilder builder = new PlanBuilder(new Planning(new SessionStatistics(session), statement.variableCount()));
        Plan plan = builder.withSubqueries(builder.statement(statement.query()));
        PlanDescriber names = new PlanDescriber(session, true, (node, line) -> {});
        names.describe(plan);
        Set<Expr.Cast> casts = new LinkedHashSet<>();
        plan.map(Trees.visiting(node -> {
            if (node instanceof Expr.Cast cast
                    && !(cast.operand() instanceof Expr.Constant constant
                            && constant.value() == null
                            && cast.form() == Expr.CastForm.IMPLICIT)) {
                casts.add(cast);
            }
        }));
        TypeNames types = new TypeNames(session);
        return casts.stream()
                .map(cast -> new Object[] {
                    names.textOf(cast.operand()),
                    types.describe(cast.operand().type(), cast.operand().modifier()),
                    types.describe(cast.type(), cast.modifier()),
                    cast.conversion().context().label(),
                    canFail(cast)
                })
                .toList();
    }

    private static boolean canFail(Expr.Cast cast) {
        return !cast.isTolerant()
                && (!cast.conversion().has(CastRule.Trait.INFALLIBLE)
                        || (cast.modifier() != SqlType.NO_MODIFIER && mayNotFit(cast)));
    }

    /** Times are rounded to their precision, and an explicit cast cuts a string to its length. */
    private static boolean mayNotFit(Expr.Cast cast) {
        return switch (cast.type().category()) {
            case DATETIME, TIMESPAN -> false;
            case STRING, BIT_STRING -> cast.conversion().context() != CastContext.EXPLICIT;
            default -> true;
        };
    }
}
