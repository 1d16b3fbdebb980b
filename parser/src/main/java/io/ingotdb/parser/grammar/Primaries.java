package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Expression.LiteralKind;
import io.ingotdb.parser.tree.Expression.SubqueryKind;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.parser.tree.TypeName;
import java.util.ArrayList;
import java.util.List;

/** The operands of expressions: literals, references, constructors and whatever stands in parentheses. */
public final class Primaries {
    private Primaries() {}

    static Expression primary(Tokens in) {
        int position = in.position();
        return switch (in.peek().kind()) {
            case INTEGER -> literal(in, LiteralKind.INTEGER);
            case DECIMAL -> literal(in, LiteralKind.DECIMAL);
            case LONG -> literal(in, LiteralKind.LONG);
            case STRING -> literal(in, LiteralKind.STRING);
            case BIT_STRING -> literal(in, LiteralKind.BIT_STRING);
            case PARAMETER ->
                selected(in, new Expression.Parameter(Integer.parseInt(in.next().value()), position));
            case WORD, QUOTED_NAME -> in.peek().keyword() == null ? named(in) : keyword(in);
            default -> bracketed(in);
        };
    }

    private static Expression literal(Tokens in, LiteralKind kind) {
        Token token = in.next();
        return new Expression.Literal(kind, token.value(), token.start());
    }

    private static Expression bracketed(Tokens in) {
        int position = in.position();
        if (in.extendedSyntax() && in.at("[")) {
            return selected(
                    in,
                    new Expression.ArrayConstructor(in.enclosed("[", Expressions::expression, "]"), true, position));
        }
        if (in.extendedSyntax() && in.at("{")) {
            return selected(in, struct(in));
        }
        if (Queries.atParenthesized(in)) {
            return selected(in, new Expression.Subquery(SubqueryKind.SCALAR, Queries.parenthesized(in), position));
        }
        in.expect("(");
        Expression first = Expressions.expression(in);
        if (in.accept(")")) {
            return selected(in, first);
        }
        List<Expression> fields = new ArrayList<>(List.of(first));
        in.expect(",");
        fields.addAll(Expressions.list(in));
        in.expect(")");
        return new Expression.Row(List.copyOf(fields), false, position);
    }

    private static Expression struct(Tokens in) {
        int position = in.next().start();
        List<String> names = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        do {
            names.add(in.at(Token.Kind.STRING) ? in.string() : in.label());
            in.expect(":");
            values.add(Expressions.expression(in));
        } while (in.accept(","));
        in.expect("}");
        return new Expression.StructConstructor(List.copyOf(names), List.copyOf(values), position);
    }

    private static Expression map(Tokens in, int position) {
        List<Expression> keys = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        if (!in.at("}")) {
            do {
                keys.add(Expressions.expression(in));
                in.expect(":");
                values.add(Expressions.expression(in));
            } while (in.accept(","));
        }
        in.expect("}");
        return new Expression.MapConstructor(List.copyOf(keys), List.copyOf(values), position);
    }

    private static Expression keyword(Tokens in) {
        int position = in.position();
        Expression expression = switch (in.symbol()) {
            case "true", "false" -> literal(in, LiteralKind.BOOLEAN);
            case "null" -> literal(in, LiteralKind.NULL);
            case "case" -> caseExpression(in);
            case "array" -> {
                in.next();
                yield in.at("[")
                        ? array(in, position)
                        : new Expression.Subquery(SubqueryKind.ARRAY, Queries.parenthesized(in), position);
            }
            case "exists", "row", "grouping" -> in.peek(1).is("(") ? keywordWithParentheses(in) : null;
            case "unique" -> {
                in.next();
                Queries.parenthesized(in);
                throw Refusals.unsupported("UNIQUE predicate is not yet implemented", position);
            }
            default -> SpecialCalls.optional(in);
        };
        if (expression != null) {
            return expression;
        }
        return TypeNames.atStandardType(in) && continuesTypedLiteral(in.peek(1), in) ? typedLiteral(in) : named(in);
    }

    private static Expression keywordWithParentheses(Tokens in) {
        Token word = in.next();
        return switch (word.symbol()) {
            case "exists" -> new Expression.Subquery(SubqueryKind.EXISTS, Queries.parenthesized(in), word.start());
            case "row" -> new Expression.Row(in.enclosed("(", Expressions::expression, ")"), true, word.start());
            default -> new Expression.Grouping(Expressions.parenthesizedList(in), word.start());
        };
    }

    /** Whether a type's keyword starts a literal, and is not the name of a column. */
    private static boolean continuesTypedLiteral(Token second, Tokens in) {
        return switch (second.symbol()) {
            case "(", "precision", "varying", "character", "char" -> true;
            case "with", "without" -> in.peek(2).is("time");
            default -> second.kind() == Token.Kind.STRING;
        };
    }

    static Expression.Cast typedLiteral(Tokens in) {
        boolean fieldsMayFollow = in.at("interval") && !in.peek(1).is("(");
        TypeName type = TypeNames.standard(in, true);
        int position = in.position();
        Expression text = Nodes.string(in.string(), position);
        return new Expression.Cast(
                text,
                fieldsMayFollow ? TypeNames.intervalWithFields(in, type.position()) : type,
                false,
                type.position());
    }

    private static Expression caseExpression(Tokens in) {
        int position = in.next().start();
        Expression operand = in.at("when") ? null : Expressions.expression(in);
        List<Expression.When> arms = new ArrayList<>();
        do {
            int armPosition = in.position();
            in.expect("when");
            Expression condition = Expressions.expression(in);
            in.expect("then");
            arms.add(new Expression.When(condition, Expressions.expression(in), armPosition));
        } while (in.at("when"));
        Expression otherwise = Expressions.after(in, "else");
        in.expect("end");
        return new Expression.Case(operand, List.copyOf(arms), otherwise, position);
    }

    private static Expression array(Tokens in, int position) {
        in.descend();
        List<Expression> elements = in.peek(1).is("[")
                ? in.enclosed("[", nested -> array(nested, nested.position()), "]")
                : in.enclosed("[", Expressions::expression, "]");
        in.ascend();
        return new Expression.ArrayConstructor(elements, false, position);
    }

    /** What starts with a name: a column, a call, or a literal after its type. */
    private static Expression named(Tokens in) {
        Token first = in.nextIf(in.peek().isNonReserved());
        int position = first.start();
        if (!first.isName() && !in.at("(") && !in.at(Token.Kind.STRING)) {
            throw in.syntaxError();
        }
        List<String> parts = in.at(".") ? qualifiers(in, first) : List.of(first.value());
        if (parts.size() > 1 || first.isTypeOrFunctionName()) {
            if (in.at("(")) {
                return callOrLiteral(in, first, new QualifiedName(parts, position));
            }
            if (in.at(Token.Kind.STRING)) {
                return namedLiteral(in, first, new QualifiedName(parts, position), List.of());
            }
        }
        if (in.extendedSyntax() && first.is("map") && in.accept("{")) {
            return selected(in, map(in, position));
        }
        if (in.accept(".", "*")) {
            rejectSelectorAfterStar(in);
            return new Expression.Star(parts, position);
        }
        return selected(in, new Expression.ColumnReference(parts, position));
    }

    private static List<String> qualifiers(Tokens in, Token first) {
        List<String> parts = new ArrayList<>(3);
        parts.add(first.value());
        while (in.at(".") && in.peek(1).isLabel()) {
            in.next();
            parts.add(in.label());
        }
        return List.copyOf(parts);
    }

    private static Expression callOrLiteral(Tokens in, Token first, QualifiedName name) {
        if (in.extendedSyntax() && first.is("try_cast") && name.parts().size() == 1 && hasAsInParentheses(in)) {
            return SpecialCalls.cast(in, true, name.position());
        }
        Expression.FunctionCall call = Calls.arguments(in, name);
        if (!in.at(Token.Kind.STRING) || call.arguments().isEmpty()) {
            return Calls.withClauses(in, call);
        }
        if (!call.argumentNames().isEmpty()) {
            throw Refusals.invalid("type modifier cannot have parameter name", name.position());
        }
        if (!call.aggregation().orderBy().isEmpty()) {
            throw Refusals.invalid("type modifier cannot have ORDER BY", name.position());
        }
        return namedLiteral(in, first, name, call.arguments());
    }

    /** Tells TRY_CAST from a call of a user's function of that name. */
    private static boolean hasAsInParentheses(Tokens in) {
        int depth = 1;
        for (int i = 1; depth > 0 && in.peek(i).kind() != Token.Kind.END; i++) {
            Token token = in.peek(i);
            if (depth == 1 && token.is("as")) {
                return true;
            }
            depth += token.nesting();
        }
        return false;
    }

    private static Expression namedLiteral(Tokens in, Token first, QualifiedName name, List<Expression> modifiers) {
        String spelling = first.kind() == Token.Kind.WORD && name.parts().size() == 1 ? first.value() : null;
        return new Expression.Cast(
                literal(in, LiteralKind.STRING), TypeName.of(name, spelling, modifiers), false, name.position());
    }

    private static Expression selected(Tokens in, Expression base) {
        List<Selector> selectors = selectors(in);
        return selectors.isEmpty() ? base : new Expression.Indirection(base, selectors, base.position());
    }

    /** Any number of subscripts and field selections. */
    public static List<Selector> selectors(Tokens in) {
        if (!in.at(".") && !in.at("[")) {
            return List.of();
        }
        List<Selector> selectors = new ArrayList<>(2);
        while (in.at(".") || in.at("[")) {
            if (in.next().is("[")) {
                selectors.add(subscript(in));
            } else if (in.accept("*")) {
                rejectSelectorAfterStar(in);
                selectors.add(new Selector.AllFields());
            } else {
                selectors.add(new Selector.Field(in.label()));
            }
        }
        return List.copyOf(selectors);
    }

    private static void rejectSelectorAfterStar(Tokens in) {
        if (in.at(".") || in.at("[")) {
            throw in.error("improper use of \"*\"");
        }
    }

    private static Selector subscript(Tokens in) {
        Expression lower = in.at(":") ? null : Expressions.expression(in);
        if (lower != null && in.accept("]")) {
            return new Selector.Subscript(lower);
        }
        in.expect(":");
        Expression upper = in.at("]") ? null : Expressions.expression(in);
        in.expect("]");
        return new Selector.Slice(lower, upper);
    }
}
