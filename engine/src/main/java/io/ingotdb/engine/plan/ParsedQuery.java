package io.ingotdb.engine.plan;

import io.ingotdb.cast.Conversion;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.InferredParameters;
import io.ingotdb.types.SqlType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the Parse message makes of a query.
 *
 * @param readers by index, the cast profile's rules for the text of untyped parameters
 */
public record ParsedQuery(Statement statement, AnalysedQuery analysis, Map<Integer, Conversion> readers)
        implements Cached {
    /** Infers the types of the parameters that are declared {@code unknown} or not at all. */
    public static ParsedQuery of(PlanningSession session, Statement query, List<SqlType> declared) {
        Map<Integer, Conversion> readers = new HashMap<>();
        AnalysedQuery analysis = AnalysedQuery.of(session, () -> {
            InferredParameters parameters = new InferredParameters(declared);
            ResolvedStatement resolved = new Analyzer(session, parameters).statement(query);
            readers.putAll(parameters.readers());
            return resolved;
        });
        return new ParsedQuery(query, analysis, readers);
    }

    @Override
    public boolean isCurrent(PlanningSession session) {
        return analysis.isCurrent(session);
    }
}
