package io.ingotdb.executor.query;

import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.Planner;
import io.ingotdb.planner.build.RuleRewriter;
import io.ingotdb.planner.optimize.Estimator;
import io.ingotdb.planner.plan.PlannedStatement;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** EXPLAIN. Costs are in rows handled, and are not comparable with PostgreSQL's. */
public final class Explanation {
    private static final Set<String> SWITCHES = Set.of(
            "analyze",
            "verbose",
            "costs",
            "timing",
            "summary",
            "buffers",
            "wal",
            "settings",
            "memory",
            "generic_plan",
            "casts");

    /** The width that a column of no fixed length is taken to have. */
    private static final int VARIABLE_WIDTH = 32;

    private final ExecutionContext session;

    public Explanation(ExecutionContext session) {
        this.session = session;
    }

    public static List<Field> columns(Statement.Explain explain) {
        return isOn(explain, "casts", false)
                ? CastReport.COLUMNS
                : List.of(new Field("QUERY PLAN", format(explain).type()));
    }

    /** Whether the statement is also run. */
    public static boolean analyzes(Statement.Explain explain) {
        return isOn(explain, "analyze", false);
    }

    /** Whether the statement may have parameters that are given no values. */
    public static boolean isGeneric(Statement.Explain explain) {
        return isOn(explain, "generic_plan", false);
    }

    /** The caller holds the statement's locks. */
    public List<@Nullable Object[]> explain(
            Statement.Explain explain, ResolvedStatement statement, @Nullable Object[] parameters) {
        boolean analyze = analyzes(explain);
        check(explain, analyze);
        if (isOn(explain, "casts", false)) {
            return new CastReport(session).rows(statement);
        }
        if (RuleRewriter.mayApply(statement.query(), session.catalog())) {
            throw SqlException.unsupported("EXPLAIN of a statement that rules may rewrite");
        }
        long start = System.nanoTime();
        Planning planning = new Planning(new SessionStatistics(session), statement.variableCount());
        PlannedStatement planned = Planner.plan(statement, planning);
        Measurements measurements = new Measurements();
        CompiledQuery query = new CompiledQuery(planned, session, measurements);
        Map<String, Object> summary =
                new LinkedHashMap<>(Map.of("Planning Time", Measurements.millis((double) (System.nanoTime() - start))));
        if (analyze) {
            summary.put("Execution Time", Measurements.millis((double) run(query, parameters)));
        }
        Estimator estimator = new Estimator(planning);
        int width = planned.columns().stream()
                .mapToInt(column -> column.variable().type().length() > 0
                        ? column.variable().type().length()
                        : VARIABLE_WIDTH)
                .sum();
        PlanDescriber describer = new PlanDescriber(
                session, isOn(explain, "verbose", false) || planning.scanCount() > 1, (plan, line) -> {
                    if (isOn(explain, "costs", true)) {
                        BigDecimal cost = Measurements.rounded(estimator.cost(plan), 2);
                        long rows = Math.round(estimator.rows(plan));
                        line.fact("Startup Cost", 0, "  (cost=0.00")
                                .fact("Total Cost", cost, ".." + cost)
                                .fact("Plan Rows", rows, " rows=" + rows)
                                .fact("Plan Width", width, " width=" + width + ")");
                    }
                    if (analyze) {
                        measurements.report(plan, line, isOn(explain, "timing", true));
                    }
                });
        return format(explain)
                .render(describer.describe(planned.plan()), isOn(explain, "summary", analyze) ? summary : Map.of())
                .stream()
                .map(line -> new Object[] {line})
                .toList();
    }

    private long run(CompiledQuery query, @Nullable Object[] parameters) {
        long start = System.nanoTime();
        QueryRun run = query.start(session, parameters);
        while (run.next()) {
            session.checkInterrupt();
        }
        run.finish();
        return System.nanoTime() - start;
    }

    private static void check(Statement.Explain explain, boolean analyze) {
        if (analyze && isGeneric(explain)) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "EXPLAIN options ANALYZE and GENERIC_PLAN cannot be used together");
        }
        for (Option option : explain.options()) {
            if (!SWITCHES.contains(option.name())
                    && !option.name().equals("format")
                    && !option.name().equals("serialize")) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "unrecognized EXPLAIN option \"%s\"", option.name())
                        .at(option.position());
            } else if (!analyze
                    && (option.name().equals("timing") || option.name().equals("wal"))
                    && option.isOn()) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE,
                        "EXPLAIN option %s requires ANALYZE",
                        option.name().toUpperCase(Locale.ROOT));
            }
        }
    }

    private static boolean isOn(Statement.Explain explain, String name, boolean otherwise) {
        return explain.options().stream()
                .filter(option -> option.name().equals(name))
                .reduce((earlier, later) -> later)
                .map(Option::isOn)
                .orElse(otherwise);
    }

    private static PlanFormat format(Statement.Explain explain) {
        return PlanFormat.named(explain.options().stream()
                .filter(option -> option.name().equals("format"))
                .reduce((earlier, later) -> later)
                .map(Option::text)
                .orElse("text"));
    }
}
