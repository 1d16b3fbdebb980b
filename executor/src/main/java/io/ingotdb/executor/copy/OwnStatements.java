package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.runtime.NestedStatement;
import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.resolve.InferredParameters;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.List;

/** The statements that COPY runs for the user, to make and fill tables. */
final class OwnStatements {
    private OwnStatements() {}

    static NestedStatement prepare(ExecutionContext session, String sql, List<SqlType> parameters) {
        Statement statement =
                SqlParser.parse(sql, Dialect.POSTGRES, session::notice).get(0).statement();
        return session.nested().prepare(statement, sql, () -> new InferredParameters(parameters));
    }

    static void createTable(ExecutionContext session, QualifiedName name, String columns) {
        String sql = "CREATE TABLE " + quote(name) + " (" + columns + ")";
        try {
            prepare(session, sql, List.of()).start(new Object[0], false);
        } catch (SqlException e) {
            throw e.inInternalQuery(sql);
        }
    }

    static String quote(QualifiedName name) {
        return String.join(".", Lists.map(name.parts(), Identifiers::quote));
    }
}
