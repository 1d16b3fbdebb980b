package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.XmlExpression;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;

/** Analyses each kind of expression, itself if it is simple and through its specialist otherwise. */
final class ExpressionAnalyzer extends JsonAnalyzer implements Expression.Visitor<Expr> {
    ExpressionAnalyzer(Scope scope) {
        super(scope);
    }

    @Override
    public Expr visitLiteral(Expression.Literal node) {
        return Literals.analyze(node, scope.analysis);
    }

    @Override
    public Expr visitParameter(Expression.Parameter node) {
        Expr parameter = scope.analysis.parameters.numbered(node.number());
        if (parameter == null) {
            throw new SqlException(SqlState.UNDEFINED_PARAMETER, "there is no parameter $%s", node.number());
        }
        return parameter;
    }

    @Override
    public Expr visitColumnReference(Expression.ColumnReference node) {
        return new ColumnResolver(scope).resolve(node.parts(), node.position());
    }

    @Override
    public Expr visitStar(Expression.Star node) {
        if (node.qualifier().isEmpty()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "syntax error at or near \"*\"");
        }
        return new ColumnResolver(scope).row(node.qualifier());
    }

    @Override
    public Expr visitIndirection(Expression.Indirection node) {
        return new Selections(scope).select(scope.analyze(node.base()), node.selectors(), node.position());
    }

    @Override
    public Expr visitOperator(Expression.Operator node) {
        return scope.analysis.coercions.result(new Predicates(scope).operator(node.name(), node.left(), node.right()));
    }

    @Override
    public Expr visitAnd(Expression.And node) {
        return new Expr.Logical(true, Lists.map(node.operands(), operand -> scope.condition(operand, "AND")));
    }

    @Override
    public Expr visitOr(Expression.Or node) {
        return new Expr.Logical(false, Lists.map(node.operands(), operand -> scope.condition(operand, "OR")));
    }

    @Override
    public Expr visitNot(Expression.Not node) {
        return new Expr.Not(scope.condition(node.operand(), "NOT"));
    }

    @Override
    public Expr visitNullTest(Expression.NullTest node) {
        Expr operand = scope.analyze(node.operand());
        boolean isRow =
                operand.type().base() instanceof CompositeType || operand.type().equals(Types.RECORD);
        return new Expr.Is(operand, isRow ? Expr.Truth.NULL_ROW : Expr.Truth.NULL, node.negated());
    }

    @Override
    public Expr visitBooleanTest(Expression.BooleanTest node) {
        Expr operand = scope.condition(node.operand(), (node.negated() ? "IS NOT " : "IS ") + node.truth());
        return new Expr.Is(operand, Expr.Truth.valueOf(node.truth().name()), node.negated());
    }

    @Override
    public Expr visitDistinctTest(Expression.DistinctTest node) {
        Expr distinct = new Predicates(scope).distinct(node);
        return node.negated() ? new Expr.Not(distinct) : distinct;
    }

    @Override
    public Expr visitBetween(Expression.Between node) {
        return new Predicates(scope).between(node);
    }

    @Override
    public Expr visitInList(Expression.InList node) {
        return new Predicates(scope).in(node);
    }

    @Override
    public Expr visitQuantifiedArray(Expression.QuantifiedArray node) {
        return new Predicates(scope)
                .quantified(node.operator(), node.all(), scope.analyze(node.left()), scope.analyze(node.array()));
    }

    @Override
    public Expr visitQuantifiedSubquery(Expression.QuantifiedSubquery node) {
        return new Subqueries(scope).quantified(node);
    }

    @Override
    public Expr visitSubquery(Expression.Subquery node) {
        return new Subqueries(scope).analyze(node);
    }

    @Override
    public Expr visitCast(Expression.Cast node) {
        return new CastAnalyzer(scope).analyze(node);
    }

    @Override
    public Expr visitCollate(Expression.Collate node) {
        Expr operand = scope.analyze(node.operand());
        if (!operand.type().isCollatable() && !operand.type().equals(Types.UNKNOWN)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "collations are not supported by type %s",
                    scope.analysis.types.describe(operand.type()));
        }
        return new Expr.Collate(operand, scope.analysis.names.collation(node.collation()));
    }

    @Override
    public Expr visitFunctionCall(Expression.FunctionCall node) {
        return scope.analysis.coercions.result(new CallAnalyzer(scope).analyze(node));
    }

    @Override
    public Expr visitConditional(Expression.Conditional node) {
        List<Expr> operands = scope.analyzeAll(node.arguments());
        if (node.kind() == Expression.ConditionalKind.NULLIF) {
            return new Predicates(scope)
                    .pairwise(
                            Expr.PairwiseKind.NULL_IF,
                            QualifiedName.of("=", node.position()),
                            operands.get(0),
                            operands.get(1));
        }
        return new Constructors(scope)
                .choice(Expr.ChoiceKind.valueOf(node.kind().name()), operands);
    }

    @Override
    public Expr visitCase(Expression.Case node) {
        return new Constructors(scope).conditional(node);
    }

    @Override
    public Expr visitArrayConstructor(Expression.ArrayConstructor node) {
        return new Constructors(scope).array(node, null);
    }

    @Override
    public Expr visitRow(Expression.Row node) {
        return new Constructors(scope).row(node);
    }

    @Override
    public Expr visitGrouping(Expression.Grouping node) {
        return new AggregateAnalyzer(scope).grouping(scope.analyzeAll(node.arguments()));
    }

    @Override
    public Expr visitValueFunction(Expression.ValueFunction node) {
        Expr call = scope.analysis.functions.builtin(node.kind().name().toLowerCase(Locale.ROOT));
        if (node.precision() < 0) {
            return call;
        }
        ModifiedType rounded =
                new ModifiedType(call.type(), call.type().encodeModifier(List.of(Integer.toString(node.precision()))));
        return scope.analysis.coercions.explicit(call, rounded, Expr.CastForm.HIDDEN);
    }

    @Override
    public Expr visitMergeAction(Expression.MergeAction node) {
        for (Scope level = scope; level != null; level = level.parent) {
            if (level.clause == Clause.MERGE_RETURNING && level.mergeAction != null) {
                return level.mergeAction;
            }
        }
        throw new SqlException(
                SqlState.SYNTAX_ERROR, "MERGE_ACTION() can only be used in the RETURNING list of a MERGE command");
    }

    @Override
    public Expr visitDefault(Expression.Default node) {
        throw new SqlException(SqlState.SYNTAX_ERROR, "DEFAULT is not allowed in this context");
    }

    /** The statement's table is the first FROM item, and the cursor is asked which of its rows it is on. */
    @Override
    public Expr visitCurrentOf(Expression.CurrentOf node) {
        Source.Table table = scope.entries.get(0).table();
        if (table == null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "WHERE CURRENT OF on a view is not implemented");
        }
        Expr variable = scope.analysis.parameters.named(List.of(node.cursor()));
        Expr cursor = variable != null && variable.type().equals(Types.REFCURSOR)
                ? variable
                : Expr.Constant.of(Types.REFCURSOR, node.cursor());
        Expr current = scope.analysis.functions.builtin(
                "current_of", cursor, Expr.Constant.of(Types.OID, table.relation()), table.tableOid());
        return new Expr.Comparison(ComparisonOperator.EQUAL, table.rowId(), current, Collation.DEFAULT);
    }

    @Override
    public Expr visitStructConstructor(Expression.StructConstructor node) {
        List<Expr> values = Lists.map(scope.analyzeAll(node.values()), scope.analysis.coercions::typed);
        List<Field> fields = Constructors.record(node.names(), values).fields();
        return new Expr.RowOf(values, fields, new StructType(fields));
    }

    @Override
    public Expr visitMapConstructor(Expression.MapConstructor node) {
        return new Constructors(scope).map(scope.analyzeAll(node.keys()), scope.analyzeAll(node.values()));
    }

    @Override
    public Expr visitXml(XmlExpression node) {
        return new XmlAnalyzer(scope).analyze(node);
    }
}
