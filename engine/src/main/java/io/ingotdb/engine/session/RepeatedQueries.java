package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.QueryShape;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.InferredParameters;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the plans of queries that a client sends again and again with other literals, as drivers without server-side parameters do.
 *
 * <p>Nothing is assumed about where a literal may be replaced. A plan is kept only if the query with parameters is analysed into the
 * same tree as the query that was sent, and if it reads rows only by whole unique keys, so that no other values could have a better plan.
 */
final class RepeatedQueries {
    private static final int LONGEST = 2_000;
    private static final int MOST_KEPT = 200;

    private final Session session;

    /** By the keys of their shapes, the least recently used first. */
    private final Map<String, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    /** It has no plan until its second sighting, and none after that if it cannot be kept. */
    private record Entry(boolean examined, @Nullable Plan plan) {}

    RepeatedQueries(Session session) {
        this.session = session;
    }

    /** Starts a query with a kept plan. Null if it must be parsed and planned as any other. The transaction has not failed. */
    @Nullable
    Result start(String sql) {
        QueryShape shape = sql.length() > LONGEST ? null : QueryShape.of(sql, session.values().dialect);
        if (shape == null) {
            return null;
        }
        Entry entry = entries.get(shape.key());
        if (entry == null || (entry.plan != null && !entry.plan.isCurrent(session))) {
            remember(shape, new Entry(false, null));
            return null;
        } else if (!entry.examined) {
            entry = new Entry(true, planFor(sql, shape));
            remember(shape, entry);
        }
        Plan plan = entry.plan;
        @Nullable Object[] values = plan == null ? null : values(shape, plan.parameterTypes());
        if (plan == null || values == null) {
            return null;
        }
        session.transactions.beginQuery();
        return plan.lock(session) ? plan.run(session, values) : null;
    }

    private void remember(QueryShape shape, Entry entry) {
        entries.put(shape.key(), entry);
        if (entries.size() > MOST_KEPT) {
            entries.remove(entries.keySet().iterator().next());
        }
    }

    private @Nullable Plan planFor(String sql, QueryShape shape) {
        try {
            Statement sent = only(sql);
            Statement general = sent == null ? null : only(shape.text());
            if (sent == null || general == null) {
                return null;
            }
            Catalog catalog = session.catalog();
            List<SqlType> declared =
                    Lists.map(shape.literals(), literal -> literal instanceof Integer ? Types.INT4 : Types.UNKNOWN);
            ResolvedStatement resolved = new Analyzer(session, new InferredParameters(declared)).statement(general);
            @Nullable Object[] values = values(shape, resolved.parameterTypes());
            if (values == null
                    || foldsLiterals(resolved)
                    || !withValues(resolved, values)
                            .equals(new Analyzer(session, Parameters.NONE)
                                    .statement(sent)
                                    .query())) {
                return null;
            }
            Plan plan = Plan.of(session, () -> resolved);
            return plan.readsOnlyByKeys() && session.catalog() == catalog ? plan : null;
        } catch (SqlException e) {
            // If the query itself is at fault, it fails again as it was sent, and with the right position.
            return null;
        }
    }

    private @Nullable Statement only(String sql) {
        List<ParsedStatement> parsed = SqlParser.parse(sql, session.values().dialect, notice -> {});
        return parsed.size() == 1 && Analyzer.accepts(parsed.get(0).statement())
                ? parsed.get(0).statement()
                : null;
    }

    /** Null if a string is not a value of its type. */
    private @Nullable Object @Nullable [] values(QueryShape shape, List<SqlType> types) {
        @Nullable Object[] values = shape.literals().toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] instanceof String text ? types.get(i).read(text, session) : values[i];
            if (values[i] instanceof Rejection) {
                return null;
            }
        }
        return values;
    }

    private static ResolvedQuery withValues(ResolvedStatement statement, @Nullable Object[] values) {
        return statement
                .query()
                .map(Trees.replacing(node -> node instanceof Expr.Parameter parameter
                        ? Expr.Constant.of(parameter.type(), values[parameter.index()])
                        : null));
    }

    /** A call on nothing but literals is made while planning, and so fails even if there is no row. */
    private static boolean foldsLiterals(ResolvedStatement statement) {
        boolean[] found = {false};
        statement
                .query()
                .map(Trees.visiting(node -> found[0] |= node instanceof Expr.Call
                        && Trees.volatility(node) == Volatility.IMMUTABLE
                        && Trees.freeVariables(node).isEmpty()));
        return found[0];
    }
}
