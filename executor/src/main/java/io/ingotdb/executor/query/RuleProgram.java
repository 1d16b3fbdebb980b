package io.ingotdb.executor.query;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.build.RuleRewriter;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The statements that rules have made of one. Each sees what those before it did.
 *
 * @param answering the one whose rows and count the client gets. If the rules have left none, it is a query without rows.
 */
public record RuleProgram(List<CompiledQuery> before, CompiledQuery answering, List<CompiledQuery> after) {
    private static final Select NOTHING = Select.of(List.of(), List.of()).withFrom(List.of(), Expr.Constant.of(false));

    public static RuleProgram compile(ResolvedStatement statement, ExecutionContext session) {
        Planning planning = new Planning(new SessionStatistics(session), statement.variableCount());
        RuleRewriter.Rewritten rewritten = new RuleRewriter(planning).rewrite(statement.query());
        Function<ResolvedQuery, CompiledQuery> compiler = query -> CompiledQuery.compile(
                new ResolvedStatement(query, planning.variableCount(), statement.parameterTypes()),
                planning.fork(),
                session);
        List<CompiledQuery> all = Lists.map(rewritten.queries(), compiler);
        int answering = rewritten.answering();
        return answering < 0
                ? new RuleProgram(all, compiler.apply(NOTHING), List.of())
                : new RuleProgram(
                        all.subList(0, answering), all.get(answering), all.subList(answering + 1, all.size()));
    }

    public List<CompiledQuery.TableLock> locks() {
        List<CompiledQuery.TableLock> locks = new ArrayList<>(answering.locks());
        Lists.concat(before, after).forEach(query -> locks.addAll(query.locks()));
        return locks;
    }

    /** Runs statements to their ends. Their rows go nowhere. */
    public static void run(List<CompiledQuery> queries, ExecutionContext session, @Nullable Object[] parameters) {
        for (CompiledQuery query : queries) {
            QueryRun run = query.start(session, parameters);
            while (run.next()) {
                session.checkInterrupt();
            }
            run.finish();
        }
    }
}
