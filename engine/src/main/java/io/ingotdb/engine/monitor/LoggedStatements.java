package io.ingotdb.engine.monitor;

import io.ingotdb.parser.Dialect;
import io.ingotdb.parser.SqlParser;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.collection.Lists;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of {@code log_statement}. Each covers those before it. */
enum LoggedStatements {
    NONE,
    DDL,
    MOD,
    ALL;

    /** A text that does not parse is left to be logged with its error. */
    boolean covers(String sql, Dialect dialect, Function<String, @Nullable Statement> prepared) {
        if (this == NONE) {
            return false;
        }
        try {
            return Lists.any(
                    SqlParser.parse(sql, dialect, notice -> {}),
                    parsed -> compareTo(leastCovering(parsed.statement(), prepared)) >= 0);
        } catch (SqlException unreadable) {
            return false;
        }
    }

    private static LoggedStatements leastCovering(
            @Nullable Statement statement, Function<String, @Nullable Statement> prepared) {
        if (statement instanceof SessionCommand.Prepare prepare) {
            return leastCovering(prepare.statement(), prepared);
        } else if (statement instanceof SessionCommand.Execute execute) {
            return leastCovering(prepared.apply(execute.name()), prepared);
        } else if (statement instanceof Statement.Copy copy) {
            return copy.from() ? MOD : ALL;
        } else if (statement instanceof RelationDefinition.Truncate) {
            return MOD;
        } else if (statement instanceof Definition || statement instanceof SessionCommand.AlterSystem) {
            return DDL;
        }
        return statement != null && Analyzer.accepts(statement) && !(statement instanceof Query) ? MOD : ALL;
    }
}
