package io.ingotdb.engine.session;

import io.ingotdb.ddl.view.SelectInto;
import io.ingotdb.engine.plan.GeneralQuery;
import io.ingotdb.engine.plan.ParsedQuery;
import io.ingotdb.engine.plan.PlanCache;
import io.ingotdb.parser.ParsedStatement;
import io.ingotdb.parser.QueryShape;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a client's texts into statements, through the plan cache where it can.
 *
 * @param admission opens the transaction in which a statement is analysed, or refuses the statement
 */
record StatementTexts(Session session, Consumer<@Nullable Statement> admission) {
    /** A parameter type of 0 is inferred. */
    Prepared prepare(String sql, int[] parameterTypes) {
        PlanCache.Key key = PlanCache.Key.of(sql, declaredTypes(parameterTypes), session);
        ParsedQuery known = session.plans().find(key, ParsedQuery.class, session);
        if (known == null) {
            return prepareAnew(key);
        }
        admission.accept(known.statement());
        return Prepared.of(known, sql);
    }

    private List<SqlType> declaredTypes(int[] oids) {
        List<SqlType> declared = new ArrayList<>(oids.length);
        for (int oid : oids) {
            SqlType type = oid == 0 ? Types.UNKNOWN : session.type(oid);
            if (type == null) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT, "type with OID %s does not exist", Integer.toUnsignedString(oid));
            }
            declared.add(type);
        }
        return declared;
    }

    private Prepared prepareAnew(PlanCache.Key key) {
        long noticesBefore = session.noticeCount;
        List<ParsedStatement> parsed = SqlParser.parse(key.text(), session.values().dialect, session::notice);
        if (parsed.size() > 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "cannot insert multiple commands into a prepared statement");
        }
        Statement statement =
                parsed.isEmpty() ? null : SelectInto.normalized(parsed.get(0).statement());
        admission.accept(statement);
        if (statement == null || !Analyzer.accepts(statement)) {
            return Prepared.analyse(session, statement, key.text(), key.declaredTypes());
        }
        ParsedQuery query = ParsedQuery.of(session, statement, key.declaredTypes());
        if (session.noticeCount == noticesBefore) {
            query.analysis().share(session, key, query);
        }
        return Prepared.of(query, key.text());
    }

    /** Starts a simple query with a kept plan: its own, or that of those that differ from it only in their literals. Null if there is none. */
    @Nullable
    Result startKnown(String sql) {
        if (sql.length() > PlanCache.LONGEST_TEXT) {
            return null;
        }
        PlanCache.Key key = PlanCache.Key.of(sql, List.of(), session);
        ParsedQuery same = session.plans().find(key, ParsedQuery.class, session);
        if (same != null && same.analysis().resolved().parameterTypes().isEmpty()) {
            return session.commands.run(Prepared.of(same, sql), Prepared.NO_PARAMETERS);
        }
        QueryShape shape = QueryShape.of(sql, session.values().dialect);
        if (shape == null) {
            return null;
        }
        GeneralQuery general = GeneralQuery.find(session, sql, shape);
        if (general != null) {
            session.transactions.beginQuery();
            GeneralQuery.Instance instance = general.instantiate(session, shape);
            if (instance != null) {
                return QueryResult.run(session, instance.plan(), instance.values());
            }
        }
        // A text that comes again has a plan of its own.
        Statement query = session.plans().countMiss(key) > 1 ? GeneralQuery.onlyQuery(session, sql) : null;
        if (query == null) {
            return null;
        }
        session.transactions.beginQuery();
        ParsedQuery parsed = ParsedQuery.of(session, query, List.of());
        parsed.analysis().share(session, key, parsed);
        return session.commands.run(Prepared.of(parsed, sql), Prepared.NO_PARAMETERS);
    }
}
