package io.ingotdb.parser.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value expression. The position of an operator, a test or a {@code ::} cast is that of its operator, not of its
 * left operand. Parentheses leave no node.
 */
public sealed interface Expression
        permits Expression.Literal,
                Expression.Parameter,
                Expression.ColumnReference,
                Expression.Star,
                Expression.Indirection,
                Expression.Operator,
                Expression.And,
                Expression.Or,
                Expression.Not,
                Expression.NullTest,
                Expression.BooleanTest,
                Expression.DistinctTest,
                Expression.Between,
                Expression.InList,
                Expression.QuantifiedArray,
                Expression.QuantifiedSubquery,
                Expression.Subquery,
                Expression.Cast,
                Expression.Collate,
                Expression.FunctionCall,
                Expression.Conditional,
                Expression.Case,
                Expression.ArrayConstructor,
                Expression.Row,
                Expression.Grouping,
                Expression.ValueFunction,
                Expression.MergeAction,
                Expression.Default,
                Expression.CurrentOf,
                Expression.StructConstructor,
                Expression.MapConstructor,
                JsonExpression,
                XmlExpression {
    int position();

    <R> R accept(Visitor<R> visitor);

    /** One method for each kind of expression. */
    interface Visitor<R> extends JsonExpression.JsonVisitor<R> {
        R visitXml(XmlExpression node);

        R visitLiteral(Literal node);

        R visitParameter(Parameter node);

        R visitColumnReference(ColumnReference node);

        R visitStar(Star node);

        R visitIndirection(Indirection node);

        R visitOperator(Operator node);

        R visitAnd(And node);

        R visitOr(Or node);

        R visitNot(Not node);

        R visitNullTest(NullTest node);

        R visitBooleanTest(BooleanTest node);

        R visitDistinctTest(DistinctTest node);

        R visitBetween(Between node);

        R visitInList(InList node);

        R visitQuantifiedArray(QuantifiedArray node);

        R visitQuantifiedSubquery(QuantifiedSubquery node);

        R visitSubquery(Subquery node);

        R visitCast(Cast node);

        R visitCollate(Collate node);

        R visitFunctionCall(FunctionCall node);

        R visitConditional(Conditional node);

        R visitCase(Case node);

        R visitArrayConstructor(ArrayConstructor node);

        R visitRow(Row node);

        R visitGrouping(Grouping node);

        R visitValueFunction(ValueFunction node);

        R visitMergeAction(MergeAction node);

        R visitDefault(Default node);

        R visitCurrentOf(CurrentOf node);

        R visitStructConstructor(StructConstructor node);

        R visitMapConstructor(MapConstructor node);
    }

    /** What a literal's text holds. */
    enum LiteralKind {
        /** Decimal digits of any length with an optional minus sign; other bases are converted, underscores removed. */
        INTEGER,
        /** A number with a point or an exponent. */
        DECIMAL,
        /** The digits of {@code 3L}. */
        LONG,
        STRING,
        /** {@code b} or {@code x}, and then the unchecked digits. */
        BIT_STRING,
        /** {@code true} or {@code false}. */
        BOOLEAN,
        NULL
    }

    record Literal(LiteralKind kind, String text, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLiteral(this);
        }
    }

    /** {@code $1} has the number 1. */
    record Parameter(int number, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitParameter(this);
        }
    }

    record ColumnReference(List<String> parts, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitColumnReference(this);
        }
    }

    /** {@code *}, whose qualifier is empty, or {@code table.*}. */
    record Star(List<String> qualifier, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitStar(this);
        }
    }

    /** Subscripts and field selections, applied from left to right. */
    record Indirection(Expression base, List<Selector> selectors, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIndirection(this);
        }
    }

    /** A prefix operator has no left operand. {@code !=} is named {@code <>}, and LIKE {@code ~~}. */
    record Operator(QualifiedName name, @Nullable Expression left, Expression right, int position)
            implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOperator(this);
        }
    }

    record And(List<Expression> operands, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAnd(this);
        }
    }

    record Or(List<Expression> operands, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitOr(this);
        }
    }

    record Not(Expression operand, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNot(this);
        }
    }

    record NullTest(Expression operand, boolean negated, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNullTest(this);
        }
    }

    /** What {@code IS [NOT]} compares a boolean with. */
    enum Truth {
        TRUE,
        FALSE,
        UNKNOWN
    }

    record BooleanTest(Expression operand, Truth truth, boolean negated, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBooleanTest(this);
        }
    }

    /** {@code IS DISTINCT FROM}, or {@code IS NOT DISTINCT FROM} when negated. */
    record DistinctTest(Expression left, Expression right, boolean negated, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDistinctTest(this);
        }
    }

    record Between(
            Expression operand, Expression low, Expression high, boolean negated, boolean symmetric, int position)
            implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBetween(this);
        }
    }

    record InList(Expression operand, List<Expression> values, boolean negated, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitInList(this);
        }
    }

    /** {@code left operator ANY (array)}, or {@code ALL}. */
    record QuantifiedArray(QualifiedName operator, boolean all, Expression left, Expression array, int position)
            implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitQuantifiedArray(this);
        }
    }

    /** {@code left operator ANY (query)}, or {@code ALL}. IN is {@code = ANY}, and NOT IN a {@link Not} around that. */
    record QuantifiedSubquery(QualifiedName operator, boolean all, Expression left, Query query, int position)
            implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitQuantifiedSubquery(this);
        }
    }

    /** How a subquery's rows become a value. */
    enum SubqueryKind {
        SCALAR,
        EXISTS,
        ARRAY
    }

    record Subquery(SubqueryKind kind, Query query, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSubquery(this);
        }
    }

    /** {@code CAST}, {@code ::} and {@code type 'literal'}; {@code TRY_CAST} when {@code nullOnFailure}. */
    record Cast(
            Expression operand,
            TypeName type,
            boolean nullOnFailure,
            @Nullable CastClauses clauses,
            int position) implements Expression {
        public Cast(Expression operand, TypeName type, boolean nullOnFailure, int position) {
            this(operand, type, nullOnFailure, null, position);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCast(this);
        }
    }

    record Collate(Expression operand, QualifiedName collation, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCollate(this);
        }
    }

    /**
     * A call of a function, aggregate or window function.
     *
     * @param argumentNames the names of the last arguments, those written {@code name => value}
     * @param variadic whether the last argument was marked VARIADIC
     * @param sqlSyntax whether the call stands for special syntax, such as {@code EXTRACT(x FROM y)}
     */
    record FunctionCall(
            QualifiedName name,
            List<Expression> arguments,
            List<String> argumentNames,
            boolean variadic,
            boolean sqlSyntax,
            Aggregation aggregation,
            @Nullable Window over,
            int position)
            implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFunctionCall(this);
        }
    }

    /** The constructs that look like functions but resolve their arguments to a common type. */
    enum ConditionalKind {
        COALESCE,
        NULLIF,
        GREATEST,
        LEAST
    }

    record Conditional(ConditionalKind kind, List<Expression> arguments, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConditional(this);
        }
    }

    /** One arm of a CASE. Where the CASE has an operand, the condition is the value to compare it with. */
    record When(Expression condition, Expression result, int position) {}

    record Case(
            @Nullable Expression operand,
            List<When> arms,
            @Nullable Expression otherwise,
            int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCase(this);
        }
    }

    /** {@code ARRAY[...]} and the brackets nested in it; {@code list} marks the extended syntax's bare {@code [...]}. */
    record ArrayConstructor(List<Expression> elements, boolean list, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitArrayConstructor(this);
        }
    }

    /** {@code (a, b)}, or {@code ROW(a, b)} when explicit. */
    record Row(List<Expression> fields, boolean explicit, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRow(this);
        }
    }

    record Grouping(List<Expression> arguments, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitGrouping(this);
        }
    }

    /** The functions that are called without parentheses. */
    enum ValueFunctionKind {
        CURRENT_DATE,
        CURRENT_TIME,
        CURRENT_TIMESTAMP,
        LOCALTIME,
        LOCALTIMESTAMP,
        CURRENT_ROLE,
        CURRENT_USER,
        USER,
        SESSION_USER,
        CURRENT_CATALOG,
        CURRENT_SCHEMA
    }

    /** The precision is -1 where none was given. */
    record ValueFunction(ValueFunctionKind kind, int precision, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitValueFunction(this);
        }
    }

    record MergeAction(int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMergeAction(this);
        }
    }

    /** {@code DEFAULT}. It parses wherever an expression does. */
    record Default(int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitDefault(this);
        }
    }

    /** {@code WHERE CURRENT OF cursor}: only ever the whole condition of an UPDATE or DELETE. */
    record CurrentOf(String cursor, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCurrentOf(this);
        }
    }

    record StructConstructor(List<String> names, List<Expression> values, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitStructConstructor(this);
        }
    }

    record MapConstructor(List<Expression> keys, List<Expression> values, int position) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMapConstructor(this);
        }
    }
}
