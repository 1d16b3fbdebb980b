package io.ingotdb.catalog.tree;

import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.types.Collation;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resolved expression. Equal trees mean the same, which is how GROUP BY and indexes are matched. */
public sealed interface Expr
        permits Var,
                Expr.Constant,
                Expr.Parameter,
                Expr.Placeholder,
                Expr.Call,
                Expr.Cast,
                Expr.Comparison,
                Expr.Logical,
                Expr.Not,
                Expr.Is,
                Expr.Pairwise,
                Expr.Case,
                Expr.Choice,
                Expr.ArrayOf,
                Expr.RowOf,
                Expr.FieldOf,
                Expr.Subscript,
                Expr.Collate,
                Expr.Subquery {
    SqlType type();

    default int modifier() {
        return SqlType.NO_MODIFIER;
    }

    /** The volatility of this node, whatever that of its operands. */
    default Volatility ownVolatility() {
        return Volatility.IMMUTABLE;
    }

    /** This node with the expressions one level down rewritten. */
    Expr map(Rewriter rewriter);

    <R> R accept(ExprVisitor<R> visitor);

    /**
     * How a call was written, so that it is printed the same way.
     *
     * @param variadic whether the last argument was passed with VARIADIC
     * @param written how many leading arguments the statement gave; the rest are defaults
     * @param userOperator the operator's oid, or 0 if it is built in
     */
    record Notation(@Nullable String operator, boolean sqlSyntax, boolean variadic, int written, int userOperator) {
        public static final Notation FUNCTION = function(false, false, Integer.MAX_VALUE);

        public static Notation function(boolean sqlSyntax, boolean variadic, int written) {
            return new Notation(null, sqlSyntax, variadic, written, 0);
        }

        public static Notation operator(String symbol, int userOperator) {
            return new Notation(symbol, false, false, Integer.MAX_VALUE, userOperator);
        }
    }

    /** How a cast came about. */
    enum CastForm {
        EXPLICIT,
        TRY,
        IMPLICIT,
        /** Part of an operator that PostgreSQL defines across two types, and so never printed. */
        HIDDEN
    }

    /**
     * Where a converted value is read from. The place is a row: the oid of the table, the position of the column, the text of the
     * expression over it, and then any fields that identify the table's row.
     */
    record Origin(Expr place) {
        public static final int TABLE = 0;
        public static final int POSITION = 1;
        public static final int EXPRESSION = 2;
        public static final int FIRST_KEY = 3;
    }

    /** What IS tests for. A row is NULL when all of its fields are, and NOT NULL when none is. */
    enum Truth {
        NULL,
        NULL_ROW,
        TRUE,
        FALSE,
        UNKNOWN
    }

    /** IS DISTINCT FROM, NULLIF, and ANY or ALL over the elements of an array on the right. */
    enum PairwiseKind {
        DISTINCT,
        NULL_IF,
        ANY,
        ALL
    }

    /** Which operand a choice takes. */
    enum ChoiceKind {
        COALESCE,
        GREATEST,
        LEAST
    }

    /** What is made of a subquery's rows. */
    enum SubqueryKind {
        SCALAR,
        ARRAY,
        EXISTS,
        ANY,
        ALL
    }

    /** One subscript. Outside a slice it has only an upper bound. */
    record Bounds(@Nullable Expr lower, @Nullable Expr upper) {
        Bounds map(Rewriter rewriter) {
            return new Bounds(rewriter.applyOptional(lower), rewriter.applyOptional(upper));
        }
    }

    /** A value that is known at analysis; null is SQL NULL. */
    record Constant(SqlType type, int modifier, @Nullable Object value) implements Expr {
        public static Constant of(SqlType type, @Nullable Object value) {
            return new Constant(type, SqlType.NO_MODIFIER, value);
        }

        public static Constant of(boolean value) {
            return of(Types.BOOL, value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Constant that
                    && type.equals(that.type)
                    && modifier == that.modifier
                    && ValueIdentity.holds(value, that.value);
        }

        @Override
        public int hashCode() {
            return value == null || value instanceof byte[] ? 0 : value.hashCode();
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return this;
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** A statement's parameter or a routine's variable, counted from 0. */
    record Parameter(int index, SqlType type, int modifier) implements Expr {

        @Override
        public Expr map(Rewriter rewriter) {
            return this;
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.parameter(this);
        }
    }

    /** An operand of the nearest enclosing node that evaluates its operands once and then tests them. */
    record Placeholder(int index, SqlType type, int modifier) implements Expr {

        @Override
        public Expr map(Rewriter rewriter) {
            return this;
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.placeholder(this);
        }
    }

    /** A call of a function or operator, with an argument for each parameter and the collation of its inputs. */
    record Call(
            Callee callee,
            List<Expr> arguments,
            SqlType type,
            @Nullable Collation collation,
            Notation notation) implements Expr {
        @Override
        public Volatility ownVolatility() {
            return callee.volatility();
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Call(callee, rewriter.applyAll(arguments), type, collation, notation);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /**
     * A conversion, followed by fitting to the modifier.
     *
     * @param origin names the row when a value is refused; only plans have one
     * @param formats if there are any, they take the place of the conversion's rule
     * @param fallback the result for a value that is refused
     */
    record Cast(
            Expr operand,
            Conversion conversion,
            int modifier,
            CastForm form,
            @Nullable Origin origin,
            List<String> formats,
            @Nullable Expr fallback)
            implements Expr {
        public Cast(Expr operand, Conversion conversion, int modifier, CastForm form) {
            this(operand, conversion, modifier, form, null, List.of(), null);
        }

        public Cast withOrigin(Origin newOrigin) {
            return new Cast(operand, conversion, modifier, form, newOrigin, formats, fallback);
        }

        /** Whether a refused value gives a result, and no error. */
        public boolean isTolerant() {
            return form == CastForm.TRY || fallback != null;
        }

        @Override
        public Volatility ownVolatility() {
            return conversion.has(CastRule.Trait.STABLE) ? Volatility.STABLE : Volatility.IMMUTABLE;
        }

        @Override
        public SqlType type() {
            return conversion.target();
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Cast(
                    rewriter.apply(operand),
                    conversion,
                    modifier,
                    form,
                    origin == null ? null : new Origin(rewriter.apply(origin.place())),
                    formats,
                    rewriter.applyOptional(fallback));
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.cast(this);
        }
    }

    /** Compares two values of one type by that type's own equality or order. */
    record Comparison(ComparisonOperator operator, Expr left, Expr right, Collation collation) implements Expr {

        @Override
        public SqlType type() {
            return Types.BOOL;
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Comparison(operator, rewriter.apply(left), rewriter.apply(right), collation);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.comparison(this);
        }
    }

    /** AND or OR. */
    record Logical(boolean isAnd, List<Expr> operands) implements Expr {

        @Override
        public SqlType type() {
            return Types.BOOL;
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Logical(isAnd, rewriter.applyAll(operands));
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.logical(this);
        }
    }

    /** NOT. */
    record Not(Expr operand) implements Expr {

        @Override
        public SqlType type() {
            return Types.BOOL;
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Not(rewriter.apply(operand));
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** IS [NOT] NULL, TRUE, FALSE or UNKNOWN. */
    record Is(Expr operand, Truth truth, boolean negated) implements Expr {

        @Override
        public SqlType type() {
            return Types.BOOL;
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Is(rewriter.apply(operand), truth, negated);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.is(this);
        }
    }

    /** An operation that is defined by a test of two operands, which are placeholders 0 and 1 in it. */
    record Pairwise(PairwiseKind kind, Expr left, Expr right, Expr test) implements Expr {
        @Override
        public int modifier() {
            return kind == PairwiseKind.NULL_IF ? left.modifier() : SqlType.NO_MODIFIER;
        }

        @Override
        public SqlType type() {
            return kind == PairwiseKind.NULL_IF ? left.type() : Types.BOOL;
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Pairwise(kind, rewriter.apply(left), rewriter.apply(right), rewriter.apply(test));
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.pairwise(this);
        }
    }

    /** CASE. The subject, if there is one, is placeholder 0 in the conditions. */
    record Case(@Nullable Expr subject, List<Expr> conditions, List<Expr> results, Expr otherwise, int modifier)
            implements Expr {

        @Override
        public SqlType type() {
            return otherwise.type();
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Case(
                    rewriter.applyOptional(subject),
                    rewriter.applyAll(conditions),
                    rewriter.applyAll(results),
                    rewriter.apply(otherwise),
                    modifier);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** COALESCE, GREATEST or LEAST, over operands of one type. */
    record Choice(ChoiceKind kind, List<Expr> operands, int modifier) implements Expr {

        @Override
        public SqlType type() {
            return operands.get(0).type();
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Choice(kind, rewriter.applyAll(operands), modifier);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.choice(this);
        }
    }

    /** An array constructor. If it is nested, the elements are arrays and become its first dimension. */
    record ArrayOf(List<Expr> elements, boolean nested, SqlType type, int modifier) implements Expr {

        @Override
        public Expr map(Rewriter rewriter) {
            return new ArrayOf(rewriter.applyAll(elements), nested, type, modifier);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.array(this);
        }
    }

    /** A row constructor, with a value for each field, dropped ones included. */
    record RowOf(List<Expr> values, List<Field> fields, SqlType type) implements Expr {

        @Override
        public Expr map(Rewriter rewriter) {
            return new RowOf(rewriter.applyAll(values), fields, type);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.row(this);
        }
    }

    /** The field at a position of a row. */
    record FieldOf(Expr row, int position, String name, SqlType type, int modifier) implements Expr {

        @Override
        public Expr map(Rewriter rewriter) {
            return new FieldOf(rewriter.apply(row), position, name, type, modifier);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.field(this);
        }
    }

    /** Reads part of an array or a jsonb value. With a replacement, gives the container with that part replaced. */
    record Subscript(
            Expr container,
            List<Bounds> subscripts,
            boolean slice,
            @Nullable Expr replacement,
            SqlType type,
            int modifier)
            implements Expr {

        @Override
        public Expr map(Rewriter rewriter) {
            return new Subscript(
                    rewriter.apply(container),
                    Lists.map(subscripts, bounds -> bounds.map(rewriter)),
                    slice,
                    rewriter.applyOptional(replacement),
                    type,
                    modifier);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.subscript(this);
        }
    }

    /** COLLATE. */
    record Collate(Expr operand, Collation collation) implements Expr {
        @Override
        public int modifier() {
            return operand.modifier();
        }

        @Override
        public SqlType type() {
            return operand.type();
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Collate(rewriter.apply(operand), collation);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.collate(this);
        }
    }

    /** A subquery. The result is evaluated for each of its rows: the value, or for ANY and ALL the test. EXISTS has none. */
    record Subquery(
            SubqueryKind kind, Relational body, @Nullable Expr result, SqlType type, int modifier) implements Expr {
        @Override
        public Volatility ownVolatility() {
            return Volatility.STABLE;
        }

        @Override
        public Expr map(Rewriter rewriter) {
            return new Subquery(kind, body.map(rewriter), rewriter.applyOptional(result), type, modifier);
        }

        @Override
        public <R> R accept(ExprVisitor<R> visitor) {
            return visitor.subquery(this);
        }
    }
}
