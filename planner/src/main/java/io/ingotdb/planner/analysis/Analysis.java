package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.CommonTypes;
import io.ingotdb.planner.resolve.FunctionResolver;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.planner.resolve.OperatorResolver;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.planner.resolve.TypeNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all the scopes of one statement share: the resolvers, and the variables made so far. */
final class Analysis {
    final AnalysisContext context;
    final Catalog catalog;
    final Parameters parameters;
    final Names names;
    final TypeNames types;
    final Coercions coercions;
    final CommonTypes commonTypes;
    final OperatorResolver operators;
    final FunctionResolver functions;

    private final int firstId;
    private final List<@Nullable Scope> owners = new ArrayList<>();

    /** Ids below the first are left to the columns of a stored expression's table. */
    Analysis(AnalysisContext context, Parameters parameters, int firstId) {
        this.context = context;
        this.catalog = context.catalog();
        this.parameters = parameters;
        this.firstId = firstId;
        this.names = new Names(context);
        this.coercions = new Coercions(context, parameters);
        this.types = coercions.typeNames();
        this.commonTypes = new CommonTypes(coercions);
        this.operators = new OperatorResolver(context, coercions);
        this.functions = new FunctionResolver(context, coercions);
    }

    /** A variable that has no value, such as the handle of a WITH query, belongs to no scope. */
    int newId(@Nullable Scope owner) {
        owners.add(owner);
        return variableCount() - 1;
    }

    int variableCount() {
        return firstId + owners.size();
    }

    /** Hands a subquery's column to the query that selects from it. */
    void adopt(Var variable, Scope owner) {
        owners.set(variable.id() - firstId, owner);
    }

    @Nullable
    Scope owner(int id) {
        return id < firstId ? null : owners.get(id - firstId);
    }
}
