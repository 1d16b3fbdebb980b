package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses operators and the tests built from them: row comparisons, BETWEEN, IN, ANY and IS DISTINCT FROM. */
final class Predicates {
    private final Scope scope;
    private final Analysis analysis;

    Predicates(Scope scope) {
        this.scope = scope;
        this.analysis = scope.analysis;
    }

    Expr operator(QualifiedName name, @Nullable Expression left, Expression right) {
        if (left instanceof Expression.Row leftRow && right instanceof Expression.Row rightRow) {
            return compareRows(name, fields(leftRow), fields(rightRow));
        }
        if (left instanceof Expression.Row row
                && right instanceof Expression.Subquery subquery
                && subquery.kind() == Expression.SubqueryKind.SCALAR) {
            return new Subqueries(scope).compareRow(name, fields(row), subquery.query());
        }
        Expr result = analysis.operators.apply(name, left == null ? null : scope.analyze(left), scope.analyze(right));
        if (result instanceof Expr.Call call && call.callee().returnsSet()) {
            scope.clause.checkSetReturning();
        }
        return result;
    }

    List<Expr> fields(Expression.Row row) {
        return new Constructors(scope).row(row).values();
    }

    /** Compares field by field. An ordering is decided by the first pair that is not equal. */
    Expr compareRows(QualifiedName name, List<Expr> left, List<Expr> right) {
        checkSameLength(left, right);
        if (left.isEmpty()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot compare rows of zero length");
        }
        List<Expr> tests = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Expr test = analysis.operators.apply(name, left.get(i), right.get(i));
            if (!test.type().equals(Types.BOOL)) {
                throw new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        "row comparison operator must yield type boolean, not type %s",
                        analysis.types.describe(test.type()));
            }
            tests.add(test);
        }
        if (tests.size() == 1) {
            return tests.get(0);
        }
        // The operators that order strings by their bytes are the usual ones between tildes.
        boolean byBytes = name.name().matches("~[<>]=?~");
        ComparisonOperator operator =
                ComparisonOperator.ofSymbol(byBytes ? name.name().replace("~", "") : name.name());
        if (operator == null) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "could not determine interpretation of row comparison operator %s",
                            name.name())
                    .hint("Row comparison operators must be associated with btree operator families.");
        }
        if (!operator.needsOrder()) {
            return new Expr.Logical(operator == ComparisonOperator.EQUAL, tests);
        }
        Expr result = tests.get(tests.size() - 1);
        for (int i = tests.size() - 2; i >= 0; i--) {
            Expr decided = analysis.operators.apply(name.name().replace("=", ""), left.get(i), right.get(i));
            Expr tied = analysis.operators.apply("=", left.get(i), right.get(i));
            result = new Expr.Case(null, List.of(tied), List.of(result), decided, SqlType.NO_MODIFIER);
        }
        // Implied by the whole, and lets an index on the first field narrow the scan.
        Expr leading = analysis.operators.apply(name.name().replaceFirst("([<>])=?", "$1="), left.get(0), right.get(0));
        return new Expr.Logical(true, List.of(leading, result));
    }

    Expr distinct(Expression.DistinctTest test) {
        if (isNull(test.left()) || isNull(test.right())) {
            return new Expr.Is(scope.analyze(isNull(test.right()) ? test.left() : test.right()), Expr.Truth.NULL, true);
        }
        QualifiedName equal = QualifiedName.of("=", test.position());
        if (!(test.left() instanceof Expression.Row leftRow && test.right() instanceof Expression.Row rightRow)) {
            return pairwise(Expr.PairwiseKind.DISTINCT, equal, scope.analyze(test.left()), scope.analyze(test.right()));
        }
        List<Expr> left = fields(leftRow);
        List<Expr> right = fields(rightRow);
        checkSameLength(left, right);
        return new Expr.Logical(
                false,
                IntStream.range(0, left.size())
                        .mapToObj(i -> pairwise(Expr.PairwiseKind.DISTINCT, equal, left.get(i), right.get(i)))
                        .toList());
    }

    Expr between(Expression.Between node) {
        Expr within = within(node, node.low(), node.high());
        return node.symmetric()
                ? new Expr.Logical(node.negated(), List.of(within, within(node, node.high(), node.low())))
                : within;
    }

    private Expr within(Expression.Between node, Expression low, Expression high) {
        Expr lower = operator(QualifiedName.of(node.negated() ? "<" : ">=", node.position()), node.operand(), low);
        Expr upper = operator(QualifiedName.of(node.negated() ? ">" : "<=", node.position()), node.operand(), high);
        return new Expr.Logical(!node.negated(), List.of(lower, upper));
    }

    /** Values that need no column of this query become one array, if they have a type in common with the operand. */
    Expr in(Expression.InList node) {
        QualifiedName operator = QualifiedName.of(node.negated() ? "<>" : "=", node.position());
        List<Expr> tests = new ArrayList<>();
        if (node.operand() instanceof Expression.Row) {
            node.values().forEach(value -> tests.add(operator(operator, node.operand(), value)));
            return new Expr.Logical(node.negated(), tests);
        }
        Expr operand = scope.analyze(node.operand());
        List<Expr> values = scope.analyzeAll(node.values());
        Map<Boolean, List<Expr>> byUse = values.stream().collect(Collectors.partitioningBy(this::usesLocalColumn));
        List<Expr> fixed = requireNonNull(byUse.get(false));
        SqlType common = fixed.size() < 2
                ? null
                : analysis.commonTypes.find(Stream.concat(Stream.of(operand), fixed.stream())
                        .map(Expr::type)
                        .toList());
        ArrayType arrayType = common == null || common.equals(Types.RECORD) ? null : common.array();
        if (arrayType != null) {
            Expr array = new Expr.ArrayOf(
                    Lists.map(fixed, value -> analysis.commonTypes.convert(value, arrayType.element(), "IN")),
                    false,
                    arrayType,
                    SqlType.NO_MODIFIER);
            tests.add(quantified(operator, node.negated(), operand, array));
            values = requireNonNull(byUse.get(true));
        }
        for (Expr value : values) {
            tests.add(
                    analysis.coercions.required(analysis.operators.apply(operator, operand, value), Types.BOOL, "IN"));
        }
        return tests.size() == 1 ? tests.get(0) : new Expr.Logical(node.negated(), tests);
    }

    private boolean usesLocalColumn(Expr value) {
        return !(value instanceof Expr.Constant)
                && Trees.freeVariables(value).stream()
                        .mapToObj(analysis::owner)
                        .anyMatch(owner -> owner == null || owner == scope);
    }

    Expr quantified(QualifiedName operator, boolean all, Expr left, Expr array) {
        SqlType element = array.type().base() instanceof ArrayType type ? type.element() : array.type();
        if (!(array.type().base() instanceof ArrayType) && !element.equals(Types.UNKNOWN)) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "op ANY/ALL (array) requires array on right side");
        }
        // An untyped array stands in as an untyped NULL, which comes back with the element type that the operator
        // wants.
        Expr standIn = element.equals(Types.UNKNOWN)
                ? Expr.Constant.of(element, null)
                : new Expr.Placeholder(1, element, SqlType.NO_MODIFIER);
        Expr test = collatedAs(analysis.operators.apply(operator, left, standIn), left, array);
        if (!test.type().equals(Types.BOOL)) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "op ANY/ALL (array) requires operator to yield boolean");
        }
        List<Expr> operands = Trees.children(test);
        Expr right = operands.get(1);
        boolean converts = !right.type().equals(element)
                && !(right instanceof Expr.Cast cast && cast.conversion().context() == CastContext.COMPARISON);
        Expr elements = converts ? analysis.coercions.implicit(array, analysis.types.arrayOf(right.type())) : array;
        Expr each = converts ? new Expr.Placeholder(1, right.type(), SqlType.NO_MODIFIER) : right;
        return new Expr.Pairwise(
                all ? Expr.PairwiseKind.ALL : Expr.PairwiseKind.ANY,
                operands.get(0),
                elements,
                withOperands(test, placeholder(0, operands.get(0)), each));
    }

    Expr pairwise(Expr.PairwiseKind kind, QualifiedName operator, Expr left, Expr right) {
        Expr test = analysis.operators.apply(operator, left, right);
        if (!test.type().equals(Types.BOOL)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "%s requires = operator to yield boolean",
                    kind == Expr.PairwiseKind.NULL_IF ? "NULLIF" : "IS DISTINCT FROM");
        }
        List<Expr> operands = Trees.children(test);
        Expr first = operands.get(0);
        Expr second = operands.get(1);
        // NULLIF gives its first operand as the operator takes it, before any widening inside the operator.
        if (first instanceof Expr.Cast cast
                && cast.form() == Expr.CastForm.HIDDEN
                && kind == Expr.PairwiseKind.NULL_IF) {
            Expr widened = cast.map(operand -> placeholder(0, operand));
            return new Expr.Pairwise(kind, cast.operand(), second, withOperands(test, widened, placeholder(1, second)));
        }
        return new Expr.Pairwise(
                kind, first, second, withOperands(test, placeholder(0, first), placeholder(1, second)));
    }

    /** Gives a comparison of placeholders the collation of the operands that they stand for. */
    static Expr collatedAs(Expr test, Expr left, Expr right) {
        if (!(test instanceof Expr.Comparison comparison)
                || !comparison.left().type().isCollatable()) {
            return test;
        }
        Collation collation = Collations.common(List.of(left, right));
        if (collation == null) {
            throw Collations.indeterminate();
        }
        return new Expr.Comparison(comparison.operator(), comparison.left(), comparison.right(), collation);
    }

    static Expr placeholder(int index, Expr value) {
        return new Expr.Placeholder(index, value.type(), value.modifier());
    }

    private static Expr withOperands(Expr test, Expr left, Expr right) {
        Iterator<Expr> operands = List.of(left, right).iterator();
        return test.map(operand -> operands.next());
    }

    private static boolean isNull(Expression expression) {
        return expression instanceof Expression.Literal literal && literal.kind() == Expression.LiteralKind.NULL;
    }

    private static void checkSameLength(List<Expr> left, List<Expr> right) {
        if (left.size() != right.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "unequal number of entries in row expressions");
        }
    }
}
