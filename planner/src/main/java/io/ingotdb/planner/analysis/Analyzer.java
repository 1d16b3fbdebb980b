package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.Collation;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Analyses statements, and the expressions that commands hold. */
public final class Analyzer {
    /** The first id past those of a row in stored form. */
    public static final int NEW_ROW = Var.STORED_ROW_ID + 1;

    private final AnalysisContext context;
    private final Parameters parameters;

    public Analyzer(AnalysisContext context, Parameters parameters) {
        this.context = context;
        this.parameters = parameters;
    }

    /** Whether a statement is a query, an INSERT, an UPDATE, a DELETE or a MERGE. */
    public static boolean accepts(Statement statement) {
        return statement instanceof Query
                || statement instanceof Statement.Insert
                || statement instanceof Statement.Update
                || statement instanceof Statement.Delete
                || statement instanceof Statement.Merge;
    }

    /** The query for some columns of a table. */
    public static ResolvedStatement columnsOf(Relation table, List<Integer> positions) {
        Source.Table source = table.storedForm();
        List<Target> targets = new ArrayList<>();
        for (int position : positions) {
            Var column = source.binding().columns().get(position);
            targets.add(
                    new Target(table.column(position).name(), column.withId(NEW_ROW + targets.size()), column, false));
        }
        return new ResolvedStatement(Select.of(List.of(source), targets), NEW_ROW + targets.size(), List.of());
    }

    /** The name that an expression gives to a column. */
    public static String columnName(Expression expression) {
        return ColumnNames.of(expression);
    }

    public ResolvedStatement statement(Statement statement) {
        try {
            return statement(statement, context);
        } catch (FromAnalyzer.ReadsSystemCatalog e) {
            return statement(statement, context.withoutForeignDialect());
        }
    }

    private ResolvedStatement statement(Statement statement, AnalysisContext chosen) {
        Analysis analysis = new Analysis(chosen, parameters, 0);
        Scope scope = new Scope(analysis, null);
        ResolvedQuery query = statement instanceof Query select
                ? new QueryAnalyzer(scope).analyze(select)
                : new ModificationAnalyzer(scope).analyze(statement);
        return new ResolvedStatement(query, analysis.variableCount(), parameters.types());
    }

    /** An expression that has no table. It has the type {@code unknown} if it is a bare literal. */
    public Expr expression(Expression expression, Clause clause) {
        return storedScope().analyze(expression, clause);
    }

    /** An expression over the columns of a table, in the form that the catalog stores. */
    public Expr tableExpression(Expression expression, Clause clause, Relation relation) {
        Scope scope = storedScope();
        scope.visible = List.of(scope.enter(relation.name(), relation, relation.storedForm()));
        Expr value = scope.analyze(expression, clause);
        return clause == Clause.INDEX_EXPRESSION ? scope.analysis.coercions.plainResult(value) : value;
    }

    /** A condition over the columns of a table, in stored form. The construct is what a message about its type calls it. */
    public Expr tableCondition(Expression expression, Clause clause, Relation relation, String construct) {
        return new Coercions(context, parameters)
                .required(tableExpression(expression, clause, relation), Types.BOOL, construct);
    }

    /** A trigger's WHEN. The old row is in stored form, and the new row has the ids of {@link #NEW_ROW} and above. */
    public Expr triggerCondition(Expression expression, Relation relation) {
        Scope scope = new Scope(new Analysis(context, parameters, 2 * NEW_ROW), null);
        Source.Table row = relation.storedForm();
        scope.visible = List.of(
                scope.enter("old", relation, row),
                scope.enter("new", relation, row.map(Trees.renumbering(id -> id + NEW_ROW))));
        return scope.in(Clause.TRIGGER_CONDITION, () -> scope.condition(expression, "WHEN"));
    }

    /** A domain's check, in which VALUE has the type under the domain. */
    public Expr domainCheck(Expression expression, ModifiedType underlying, Collation collation) {
        Scope scope = storedScope();
        Var value = new Var(0, underlying.type(), underlying.modifier(), collation);
        scope.visible = List.of(RangeEntry.of(null, List.of("value"), List.of(value), scope.newVariable(Types.RECORD)));
        return scope.in(Clause.CHECK, () -> scope.condition(expression, "CHECK"));
    }

    /** The call in a CALL statement. It has an argument for every parameter, output parameters included. */
    public Expr.Call procedureCall(Expression.FunctionCall call) {
        Scope scope = storedScope();
        return scope.in(Clause.CALL_ARGUMENT, () -> new CallAnalyzer(scope).procedure(call));
    }

    /**
     * The new value of a routine's variable after an assignment to a part of it.
     *
     * @param convert gives the assigned value the type of that part
     */
    public Expr assignment(String name, Expr variable, List<Selector> selectors, Function<ModifiedType, Expr> convert) {
        return new Selections(storedScope())
                .replace(name, variable, selectors, (type, mismatch) -> convert.apply(type));
    }

    private Scope storedScope() {
        return new Scope(new Analysis(context, parameters, Var.STORED_ROW_ID + 1), null);
    }
}
