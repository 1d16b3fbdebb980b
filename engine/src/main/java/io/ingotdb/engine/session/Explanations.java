package io.ingotdb.engine.session;

import io.ingotdb.ddl.view.SelectInto;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.executor.query.Explanation;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.types.SqlException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** EXPLAIN, of a query or of a command that holds or names one. */
final class Explanations {
    private Explanations() {}

    static List<ResultColumn> columns(Statement.Explain explain) {
        return Explanation.columns(explain).stream()
                .map(field -> new ResultColumn(field.name(), field.type(), field.modifier(), 0, 0))
                .toList();
    }

    static Result run(Session session, Statement.Explain explain, Prepared outer, @Nullable Object[] outerParameters) {
        Prepared prepared = outer;
        @Nullable Object[] parameters = outerParameters;
        Statement query = explain.statement();
        if (query instanceof SessionCommand.Execute execute) {
            prepared = session.statements.get(execute.name());
            parameters = session.statements.arguments(execute);
            query = prepared.statement;
        } else if (query instanceof SessionCommand.DeclareCursor cursor) {
            query = cursor.query();
        } else if (query != null
                && !Explanation.analyzes(explain)
                && SelectInto.normalized(query) instanceof RelationDefinition.CreateTableAs create) {
            query = create.source();
        }
        if (query == null || !Analyzer.accepts(query)) {
            throw SqlException.unsupported("EXPLAIN of this kind of statement");
        } else if (Explanation.isGeneric(explain)) {
            prepared = Prepared.analyse(session, query, prepared.source, prepared.parameterTypes());
        }
        prepared.lockedPlan(session, query);
        List<@Nullable Object[]> rows =
                new Explanation(session).explain(explain, prepared.resolve(session, query), parameters);
        return StoredResult.of(columns(explain), rows, "EXPLAIN");
    }
}
