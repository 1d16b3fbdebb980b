package io.ingotdb.executor.query;

import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.executor.operator.PlanCompiler;
import io.ingotdb.planner.plan.Plan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IdentityHashMap;

/** Counts the rows and the time of each plan node, for EXPLAIN ANALYZE. */
final class Measurements implements PlanCompiler.Observer {
    private static final double NANOS_PER_MILLI = 1e6;

    private static final class Counts {
        long loops;
        long rows;
        long firstRowNanos;
        long totalNanos;
    }

    private final IdentityHashMap<Plan, Counts> counts = new IdentityHashMap<>();

    static BigDecimal millis(double nanos) {
        return rounded(nanos / NANOS_PER_MILLI, 3);
    }

    static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    }

    @Override
    public RowSource observe(Plan plan, RowSource operator) {
        Counts own = counts.computeIfAbsent(plan, key -> new Counts());
        return frame -> {
            long opened = System.nanoTime();
            Rows rows = operator.open(frame);
            own.loops++;
            own.totalNanos += System.nanoTime() - opened;
            long before = own.rows;
            return () -> {
                long start = System.nanoTime();
                boolean found = rows.next();
                long end = System.nanoTime();
                own.firstRowNanos += own.rows == before ? end - opened : 0;
                own.totalNanos += end - start;
                own.rows += found ? 1 : 0;
                return found;
            };
        };
    }

    /** Adds what a node did, on average for each time that it ran. */
    void report(Plan plan, PlanLine line, boolean timing) {
        Counts own = counts.get(plan);
        if (own == null || own.loops == 0) {
            line.fact("Actual Loops", 0, " (never executed)");
            return;
        }
        line.heading += " (actual";
        if (timing) {
            BigDecimal first = millis((double) own.firstRowNanos / (double) own.loops);
            BigDecimal total = millis((double) own.totalNanos / (double) own.loops);
            line.fact("Actual Startup Time", first, " time=" + first).fact("Actual Total Time", total, ".." + total);
        }
        BigDecimal rows = rounded((double) own.rows / (double) own.loops, 2);
        line.fact("Actual Rows", rows, " rows=" + rows).fact("Actual Loops", own.loops, " loops=" + own.loops + ")");
    }
}
