package io.ingotdb.planner.analysis;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.EngineDialect;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.parser.tree.Aggregation;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.FunctionResolver;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Analyses what is written like a call: a function, an aggregate, a cast by a type's name, or a field of a row. */
final class CallAnalyzer {
    private static final int MOST_ARGUMENTS = 100;

    private final Scope scope;
    private final Analysis analysis;

    CallAnalyzer(Scope scope) {
        this.scope = scope;
        this.analysis = scope.analysis;
    }

    Expr analyze(Expression.FunctionCall node) {
        Aggregation aggregation = node.aggregation();
        List<Expr> arguments = new ArrayList<>(scope.analyzeAll(node.arguments()));
        if (aggregation.withinGroup()) {
            aggregation.orderBy().forEach(key -> arguments.add(scope.analyze(key.expression())));
        } else {
            // Drivers send a parameter of this type in the place of each OUT parameter, and of the result.
            arguments
                    .subList(0, arguments.size() - node.argumentNames().size())
                    .removeIf(CallAnalyzer::isVoidParameter);
        }
        FunctionResolver.Request request = request(node, arguments, false);
        boolean plain = aggregation.equals(Aggregation.NONE) && node.over() == null;
        boolean unary = plain && arguments.size() == 1 && node.argumentNames().isEmpty() && !node.variadic();
        FunctionResolver.Match match = unary ? analysis.functions.find(request, true) : null;
        Expr cast = match == null && unary ? asCast(node.name(), arguments.get(0)) : null;
        if (cast != null) {
            return cast;
        }
        match = match != null ? match : analysis.functions.find(request, false);
        if (match == null) {
            Expr field = unary && node.name().schema() == null
                    ? new Selections(scope)
                            .findField(arguments.get(0), node.name().name())
                    : null;
            Expr other = field != null || !plain ? field : extendedSyntax(node.name(), arguments);
            if (other == null) {
                throw analysis.functions.undefined(request);
            }
            return other;
        }
        return switch (match.routine().kind()) {
            case FUNCTION -> function(node, match);
            case PROCEDURE ->
                throw new SqlException(
                                SqlState.WRONG_OBJECT_TYPE, "%s is a procedure", analysis.functions.describe(request))
                        .hint("To call a procedure, use CALL.");
            case AGGREGATE, ORDERED_SET_AGGREGATE, WINDOW -> new AggregateAnalyzer(scope).analyze(node, match);
        };
    }

    /** The call in a CALL statement. It has an argument for every parameter, output parameters included. */
    Expr.Call procedure(Expression.FunctionCall node) {
        List<Expr> arguments = Lists.map(
                scope.analyzeAll(node.arguments()),
                argument ->
                        isVoidParameter(argument) ? analysis.parameters.untyped((Expr.Parameter) argument) : argument);
        FunctionResolver.Request request = request(node, arguments, true);
        FunctionResolver.Match match = analysis.functions.find(request, false);
        if (match == null) {
            throw analysis.functions.undefined(request);
        }
        if (match.routine().kind() != Routine.Kind.PROCEDURE) {
            throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE, "%s is not a procedure", analysis.functions.describe(request))
                    .hint("To call a function, use SELECT.")
                    .at(node.position());
        }
        return match.toCall(false);
    }

    /** {@code row.name} as the call {@code name(row)}, if there is such a function. */
    @Nullable
    Expr asAttribute(Expr row, String name, int position) {
        QualifiedName qualified = QualifiedName.of(name, position);
        FunctionResolver.Match match = analysis.functions.find(
                new FunctionResolver.Request(qualified, List.of(row), List.of(), false, false), false);
        if (match == null) {
            return asCast(qualified, row);
        }
        Expression.FunctionCall node = new Expression.FunctionCall(
                qualified, List.of(), List.of(), false, false, Aggregation.NONE, null, position);
        return match.routine().kind() == Routine.Kind.FUNCTION
                ? function(node, match)
                : new AggregateAnalyzer(scope).analyze(node, match);
    }

    /** The calls that PostgreSQL lacks. A function of the same name comes first. */
    private @Nullable Expr extendedSyntax(QualifiedName name, List<Expr> arguments) {
        EngineDialect dialect = analysis.context.castProfile().dialect();
        if (!dialect.hasAdditions() || name.schema() != null) {
            return null;
        }
        if (name.name().equals("typeof") && arguments.size() == 1) {
            return Expr.Constant.of(
                    Types.TEXT,
                    dialect.typeName(analysis.coercions.typed(arguments.get(0)).type()));
        }
        return name.name().equals("list_value") ? new Constructors(scope).arrayOf(arguments) : null;
    }

    private FunctionResolver.Request request(Expression.FunctionCall node, List<Expr> arguments, boolean procedure) {
        if (arguments.size() > MOST_ARGUMENTS) {
            throw new SqlException(
                    SqlState.TOO_MANY_ARGUMENTS, "cannot pass more than %s arguments to a function", MOST_ARGUMENTS);
        }
        QualifiedName name = node.name().schema() != null
                ? node.name()
                : QualifiedName.of(
                        analysis.context
                                .castProfile()
                                .dialect()
                                .functionName(node.name().name(), arguments.size()),
                        node.position());
        return new FunctionResolver.Request(name, arguments, node.argumentNames(), node.variadic(), procedure);
    }

    private @Nullable Expr asCast(QualifiedName name, Expr operand) {
        SqlType type = analysis.types.find(name);
        boolean fromRow = operand.type().equals(Types.RECORD) || operand.type().base() instanceof CompositeType;
        if (type == null
                || isInUnnamedTemporarySchema(name, type)
                || type instanceof CompositeType
                || (fromRow && type.category() == TypeCategory.STRING)) {
            return null;
        }
        return analysis.coercions.coerce(operand, ModifiedType.of(type), CastContext.EXPLICIT, Expr.CastForm.EXPLICIT);
    }

    private Expr function(Expression.FunctionCall node, FunctionResolver.Match match) {
        String misplaced = aggregateClause(node);
        if (misplaced != null) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "%s specified, but %s is not an aggregate function",
                    misplaced,
                    node.name());
        }
        if (node.over() != null) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "OVER specified, but %s is not a window function nor an aggregate function",
                    node.name());
        }
        if (match.routine().returnsSet()) {
            scope.clause.checkSetReturning();
        }
        return match.toCall(node.sqlSyntax());
    }

    private static boolean isVoidParameter(Expr argument) {
        return argument instanceof Expr.Parameter && argument.type().equals(Types.VOID);
    }

    /** The first part of a call that only an aggregate may have. */
    private static @Nullable String aggregateClause(Expression.FunctionCall node) {
        Aggregation aggregation = node.aggregation();
        if (aggregation.star()) {
            return node.name() + "(*)";
        } else if (aggregation.distinct()) {
            return "DISTINCT";
        } else if (aggregation.withinGroup()) {
            return "WITHIN GROUP";
        } else if (!aggregation.orderBy().isEmpty()) {
            return "ORDER BY";
        }
        return aggregation.filter() == null ? null : "FILTER";
    }

    /** Like a function, a type that is called as one is found in the temporary schema only if that is named. */
    private boolean isInUnnamedTemporarySchema(QualifiedName name, SqlType type) {
        TypeDefinition definition = analysis.catalog.definitionOf(type.oid());
        return name.schema() == null
                && definition != null
                && definition.header().parent() == analysis.context.temporarySchema();
    }
}
