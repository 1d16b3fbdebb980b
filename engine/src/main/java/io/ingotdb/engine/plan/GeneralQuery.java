package io.ingotdb.engine.plan;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.ddl.view.SelectInto;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.QueryShape;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.InferredParameters;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query that clients send again and again with other literals, as drivers without server-side parameters do. It is analysed
 * and planned once, with parameters in their places.
 *
 * <p>Nothing is assumed about where a literal may be replaced: the query with parameters must be analysed into the same tree as
 * one that was sent. Whatever might fail for some values is tried before the plan runs, and then the query is left to fail as it
 * was sent, with the right position.
 *
 * @param folded the parts that the planner would have computed from the literals, even for a table without rows
 */
public record GeneralQuery(AnalysedQuery analysis, List<RowExpression> folded) implements Cached {
    /** A plan whose tables are locked, with the values of its parameters. */
    @SuppressWarnings("ArrayRecordComponent") // It is only passed along, and never compared.
    public record Instance(Plan plan, @Nullable Object[] values) {}

    /** Null if there is none for the text's shape. One is tried for when the shape comes for the second time, and after that ever more seldom. */
    public static @Nullable GeneralQuery find(PlanningSession session, String sql, QueryShape shape) {
        if (shape.literals().isEmpty()) {
            return null;
        }
        PlanCache.Key key = PlanCache.Key.of(shape.key(), List.of(), session);
        GeneralQuery query = session.plans().find(key, GeneralQuery.class, session);
        if (query != null) {
            return query;
        }
        int misses = session.plans().countMiss(key);
        query = misses > 1 && Integer.bitCount(misses) == 1 ? generalise(session, sql, shape) : null;
        if (query != null) {
            query.analysis.share(session, key, query);
        }
        return query;
    }

    @Override
    public boolean isCurrent(PlanningSession session) {
        return analysis.isCurrent(session);
    }

    /** Null if the text must be planned as any other. */
    public @Nullable Instance instantiate(PlanningSession session, QueryShape shape) {
        @Nullable Object[] values;
        Plan plan;
        try {
            values = values(session, shape, analysis.resolved().parameterTypes());
            for (int i = 0; i < folded.size(); i++) {
                folded.get(i).evaluateWith(session, values);
            }
            plan = analysis.plan(session);
        } catch (SqlException e) {
            rethrowInterrupt(e);
            return null;
        }
        return plan.suitsAllValues(session) && plan.lock(session) ? new Instance(plan, values) : null;
    }

    private static @Nullable GeneralQuery generalise(PlanningSession session, String sql, QueryShape shape) {
        try {
            Statement sent = onlyQuery(session, sql);
            Statement general = sent == null ? null : onlyQuery(session, shape.text());
            if (sent == null || general == null) {
                return null;
            }
            List<SqlType> declared =
                    Lists.map(shape.literals(), literal -> literal instanceof Integer ? Types.INT4 : Types.UNKNOWN);
            InferredParameters parameters = new InferredParameters(declared);
            AnalysedQuery analysis =
                    AnalysedQuery.of(session, () -> new Analyzer(session, parameters).statement(general));
            ResolvedStatement resolved = analysis.resolved();
            if (!analysis.isShareable()
                    || !parameters.readers().isEmpty()
                    || !Lists.all(resolved.parameterTypes(), GeneralQuery::isReadQuietly)) {
                return null;
            }
            ResolvedQuery expected =
                    new Analyzer(session, Parameters.NONE).statement(sent).query();
            List<Expr> folded = foldedParts(resolved.query());
            if (!withValues(resolved, values(session, shape, resolved.parameterTypes()))
                            .equals(expected)
                    || !Lists.all(folded, GeneralQuery::canBeTried)) {
                return null;
            }
            return new GeneralQuery(analysis, Lists.map(folded, part -> RowExpression.compile(part, session)));
        } catch (SqlException e) {
            rethrowInterrupt(e);
            return null;
        }
    }

    /** Any other error is raised again when the query is run as it was sent. */
    private static void rethrowInterrupt(SqlException error) {
        if (error.is(SqlState.QUERY_CANCELED)) {
            throw error;
        }
    }

    /** Null unless the text is one statement, and that is a query. */
    public static @Nullable Statement onlyQuery(PlanningSession session, String sql) {
        List<ParsedStatement> parsed = SqlParser.parse(sql, session.values().dialect, notice -> {});
        Statement only =
                parsed.size() == 1 ? SelectInto.normalized(parsed.get(0).statement()) : null;
        return only != null && Analyzer.accepts(only) ? only : null;
    }

    /** Reading a value of a domain, or of a type that may hold one, runs its constraints, which must happen only once. */
    private static boolean isReadQuietly(SqlType type) {
        return type instanceof ArrayType array
                ? isReadQuietly(array.element())
                : !(type instanceof DomainType || type instanceof CompositeType);
    }

    private static @Nullable Object[] values(PlanningSession session, QueryShape shape, List<SqlType> types) {
        @Nullable Object[] values = shape.literals().toArray();
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof String text) {
                values[i] = types.get(i).parse(text, session);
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

    /** The largest expressions that are computed from parameters and constants alone. */
    private static List<Expr> foldedParts(ResolvedQuery query) {
        List<Expr> parts = new ArrayList<>();
        query.map(Trees.replacing(node -> {
            if (node instanceof Expr.Parameter
                    || Trees.contains(node, GeneralQuery::varies)
                    || !Trees.contains(node, Expr.Parameter.class::isInstance)) {
                return null;
            }
            parts.add(node);
            return node;
        }));
        return parts;
    }

    private static boolean varies(Expr node) {
        return node instanceof Var
                || node instanceof Expr.Subquery
                || node instanceof Expr.Placeholder
                || node.ownVolatility() != Volatility.IMMUTABLE
                || (node instanceof Expr.Call call && call.callee().returnsSet());
    }

    /** A constant condition would have removed a part of the plan, and a user's function must not be called twice. */
    private static boolean canBeTried(Expr part) {
        return !part.type().equals(Types.BOOL)
                && !Trees.contains(
                        part,
                        node -> !isReadQuietly(node.type())
                                || (node instanceof Expr.Call call
                                        && call.callee().oid() >= CatalogObject.FIRST_USER_OID));
    }
}
