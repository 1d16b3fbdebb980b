package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Expression.LiteralKind;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.XmlExpression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operators and predicates, by precedence climbing. */
public final class Expressions {
    private static final int NONE = 0;
    private static final int OR = 1;
    private static final int AND = 2;
    private static final int NOT = 3;
    private static final int IS = 4;
    private static final int COMPARISON = 5;
    private static final int MEMBERSHIP = 6;
    private static final int OTHER = 7;
    private static final int SUM = 8;
    private static final int PRODUCT = 9;
    private static final int POWER = 10;
    private static final int AT = 11;
    private static final int COLLATE = 12;
    private static final int SIGN = 13;
    private static final int CAST = 14;

    /** Where an expression stands, which decides the words that end it. */
    private enum Place {
        ANYWHERE,
        /** Where a keyword may follow, as after DEFAULT: of the operators spelled as words, only IS DISTINCT FROM. */
        BEFORE_KEYWORD,
        /** In a select list, where a last word such as AND is the column's name. */
        BEFORE_LABEL
    }

    private Expressions() {}

    public static Expression expression(Tokens in) {
        return climb(in, OR, Place.ANYWHERE);
    }

    static Expression restricted(Tokens in) {
        return climb(in, OR, Place.BEFORE_KEYWORD);
    }

    static Expression beforeLabel(Tokens in) {
        return climb(in, OR, Place.BEFORE_LABEL);
    }

    static List<Expression> list(Tokens in) {
        return in.list(Expressions::expression);
    }

    static List<Expression> parenthesizedList(Tokens in) {
        return in.parenthesized(Expressions::expression);
    }

    static Expression parenthesized(Tokens in) {
        in.expect("(");
        Expression expression = expression(in);
        in.expect(")");
        return expression;
    }

    /** The expression after a keyword such as WHERE, if the keyword is there. */
    static @Nullable Expression after(Tokens in, String keyword) {
        return in.accept(keyword) ? expression(in) : null;
    }

    private static Expression climb(Tokens in, int lowest, Place place) {
        in.descend();
        Place inner = place == Place.BEFORE_LABEL ? Place.ANYWHERE : place;
        Expression left = prefixed(in, inner);
        for (int level = precedence(in, place); level >= lowest; level = precedence(in, place)) {
            left = switch (level) {
                case OR, AND -> junction(in, left, level, place);
                case IS -> test(in, left, inner);
                case MEMBERSHIP -> membership(in, left);
                case AT -> atTimeZone(in, left);
                case COLLATE -> collate(in, left);
                case CAST -> cast(in, left);
                default -> binary(in, left, level, inner);
            };
        }
        in.ascend();
        return left;
    }

    /** The precedence of the infix or postfix operator at the cursor. */
    private static int precedence(Tokens in, Place place) {
        return switch (in.peek().kind()) {
            case OPERATOR -> OTHER;
            case SYMBOL ->
                switch (in.symbol()) {
                    case "=", "<", ">", "<=", ">=", "<>" -> COMPARISON;
                    case "+", "-" -> SUM;
                    case "*", "/", "%" -> PRODUCT;
                    case "^" -> POWER;
                    case "::" -> CAST;
                    default -> NONE;
                };
            case WORD -> wordPrecedence(in, place);
            default -> NONE;
        };
    }

    private static int wordPrecedence(Tokens in, Place place) {
        int level = switch (in.symbol()) {
            case "or" -> OR;
            case "and" -> AND;
            case "is", "isnull", "notnull" -> IS;
            case "between", "in", "like", "ilike" -> MEMBERSHIP;
            case "similar" -> in.peek(1).is("to") ? MEMBERSHIP : NONE;
            case "not" ->
                switch (in.peek(1).symbol()) {
                    case "between", "in", "like", "ilike", "similar" -> MEMBERSHIP;
                    default -> NONE;
                };
            case "operator" -> OTHER;
            case "at" -> AT;
            case "collate" -> COLLATE;
            default -> NONE;
        };
        if (level == NONE || place == Place.ANYWHERE) {
            return level;
        }
        if (place == Place.BEFORE_KEYWORD) {
            return level == OTHER || in.at("is") ? level : NONE;
        }
        return in.peek().isBareLabel() && (in.peek(1).is(",") || Selects.endsSelectList(in.peek(1))) ? NONE : level;
    }

    private static Expression prefixed(Tokens in, Place place) {
        Token token = in.peek();
        int position = token.start();
        if (token.is("-") || token.is("+")) {
            in.next();
            Expression operand = climb(in, SIGN, place);
            if (token.is("-") && operand instanceof Expression.Literal literal && isNumber(literal.kind())) {
                String text = literal.text();
                return new Expression.Literal(
                        literal.kind(), text.startsWith("-") ? text.substring(1) : "-" + text, position);
            }
            return new Expression.Operator(QualifiedName.of(token.value(), position), null, operand, position);
        }
        if (token.kind() == Token.Kind.OPERATOR || in.at("operator", "(")) {
            return new Expression.Operator(Names.operator(in), null, climb(in, OTHER + 1, place), position);
        }
        if (place != Place.BEFORE_KEYWORD && token.keyword() != null) {
            if (in.accept("not")) {
                return new Expression.Not(climb(in, NOT, place), position);
            }
            if (in.accept("default")) {
                return new Expression.Default(position);
            }
        }
        Expression operand = Primaries.primary(in);
        return operand instanceof Expression.Row row && in.at("overlaps") ? overlaps(in, row) : operand;
    }

    private static boolean isNumber(LiteralKind kind) {
        return kind == LiteralKind.INTEGER || kind == LiteralKind.DECIMAL || kind == LiteralKind.LONG;
    }

    private static Expression overlaps(Tokens in, Expression.Row left) {
        int position = in.next().start();
        int rightPosition = in.position();
        in.accept("row");
        List<Expression> right = in.enclosed("(", Expressions::expression, ")");
        if (left.fields().size() != 2) {
            throw Refusals.invalid("wrong number of parameters on left side of OVERLAPS expression", left.position());
        }
        if (right.size() != 2) {
            throw Refusals.invalid("wrong number of parameters on right side of OVERLAPS expression", rightPosition);
        }
        return Nodes.syntaxCall(
                "overlaps", List.of(left.fields().get(0), left.fields().get(1), right.get(0), right.get(1)), position);
    }

    private static Expression junction(Tokens in, Expression left, int level, Place place) {
        int position = in.position();
        List<Expression> operands = new ArrayList<>();
        if (level == AND && left instanceof Expression.And and) {
            operands.addAll(and.operands());
        } else if (level == OR && left instanceof Expression.Or or) {
            operands.addAll(or.operands());
        } else {
            operands.add(left);
        }
        while (precedence(in, place) == level) {
            in.next();
            operands.add(climb(in, level + 1, Place.ANYWHERE));
        }
        List<Expression> all = Collections.unmodifiableList(operands);
        return level == AND ? new Expression.And(all, position) : new Expression.Or(all, position);
    }

    private static Expression binary(Tokens in, Expression left, int level, Place place) {
        int position = in.position();
        QualifiedName operator = Names.operator(in);
        if (place != Place.BEFORE_KEYWORD && atQuantifier(in)) {
            return quantified(in, operator, left, position);
        }
        Expression right = level == COMPARISON ? lastOperand(in, level, place) : climb(in, level + 1, place);
        return new Expression.Operator(operator, left, right, position);
    }

    /** The right operand of an operator that does not associate, so that another of its level cannot follow. */
    private static Expression lastOperand(Tokens in, int level, Place place) {
        Expression operand = climb(in, level + 1, place);
        if (precedence(in, place) == level) {
            throw in.syntaxError();
        }
        return operand;
    }

    private static boolean atQuantifier(Tokens in) {
        return in.at("any") || in.at("all") || in.at("some");
    }

    private static Expression quantified(Tokens in, QualifiedName operator, Expression left, int position) {
        boolean all = in.next().is("all");
        if (Queries.atParenthesized(in)) {
            return new Expression.QuantifiedSubquery(operator, all, left, Queries.parenthesized(in), position);
        }
        return new Expression.QuantifiedArray(operator, all, left, parenthesized(in), position);
    }

    private static Expression cast(Tokens in, Expression operand) {
        int position = in.next().start();
        return new Expression.Cast(operand, TypeNames.type(in), false, position);
    }

    private static Expression collate(Tokens in, Expression operand) {
        int position = in.next().start();
        return new Expression.Collate(operand, Names.dotted(in), position);
    }

    private static Expression atTimeZone(Tokens in, Expression operand) {
        int position = in.next().start();
        if (in.accept("local")) {
            return Nodes.syntaxCall("timezone", List.of(operand), position);
        }
        in.expect("time", "zone");
        return Nodes.syntaxCall("timezone", List.of(climb(in, AT + 1, Place.ANYWHERE), operand), position);
    }

    private static Expression test(Tokens in, Expression operand, Place place) {
        Token first = in.next();
        int position = first.start();
        if (!first.is("is")) {
            return new Expression.NullTest(operand, first.is("notnull"), position);
        }
        boolean negated = in.accept("not");
        if (in.acceptPhrase("distinct", "from")) {
            return new Expression.DistinctTest(operand, lastOperand(in, IS, place), negated, position);
        }
        if (in.accept("document")) {
            return Nodes.not(negated, new XmlExpression.IsDocument(operand, position), position);
        }
        if (place == Place.BEFORE_KEYWORD) {
            throw in.syntaxError();
        }
        if (in.accept("null")) {
            return new Expression.NullTest(operand, negated, position);
        }
        return switch (in.symbol()) {
            case "true", "false", "unknown" ->
                new Expression.BooleanTest(operand, in.oneOf(Expression.Truth.values()), negated, position);
            case "json" -> Nodes.not(negated, JsonSyntax.test(in, operand), position);
            default -> {
                List<Expression> arguments =
                        in.at("normalized") ? List.of(operand) : List.of(operand, SpecialCalls.normalForm(in));
                in.expect("normalized");
                yield Nodes.not(negated, Nodes.syntaxCall("is_normalized", arguments, position), position);
            }
        };
    }

    private static Expression membership(Tokens in, Expression operand) {
        int position = in.position();
        boolean negated = in.accept("not");
        if (in.accept("between")) {
            boolean symmetric = !in.accept("asymmetric") && in.accept("symmetric");
            Expression low = restricted(in);
            in.expect("and");
            return new Expression.Between(
                    operand, low, lastOperand(in, MEMBERSHIP, Place.ANYWHERE), negated, symmetric, position);
        }
        if (!in.accept("in")) {
            return patternMatch(in, operand, negated, position);
        }
        if (Queries.atParenthesized(in)) {
            QualifiedName equals = QualifiedName.of("=", position);
            return Nodes.not(
                    negated,
                    new Expression.QuantifiedSubquery(equals, false, operand, Queries.parenthesized(in), position),
                    position);
        }
        return new Expression.InList(operand, parenthesizedList(in), negated, position);
    }

    private static Expression patternMatch(Tokens in, Expression operand, boolean negated, int position) {
        boolean similar = in.acceptPhrase("similar", "to");
        String positive;
        if (similar) {
            positive = "~";
        } else if (in.either("like", "ilike")) {
            positive = "~~";
        } else {
            positive = "~~*";
        }
        QualifiedName operator = QualifiedName.of(negated ? "!" + positive : positive, position);
        if (!similar && atQuantifier(in)) {
            return quantified(in, operator, operand, position);
        }
        Expression pattern = lastOperand(in, MEMBERSHIP, Place.ANYWHERE);
        Expression escape = in.accept("escape") ? lastOperand(in, MEMBERSHIP, Place.ANYWHERE) : null;
        if (similar || escape != null) {
            QualifiedName function = QualifiedName.system(similar ? "similar_to_escape" : "like_escape", position);
            pattern = Nodes.call(function, escape == null ? List.of(pattern) : List.of(pattern, escape), false);
        }
        return new Expression.Operator(operator, operand, pattern, position);
    }
}
