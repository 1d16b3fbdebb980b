package io.ingotdb.parser.grammar;

import io.ingotdb.parser.tree.Aggregation;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Expression.LiteralKind;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SelectItem;
import java.util.ArrayList;
import java.util.List;

/** Builds the nodes that stand for what the text only implies. */
final class Nodes {
    private Nodes() {}

    static Expression string(String value, int position) {
        return new Expression.Literal(LiteralKind.STRING, value, position);
    }

    static Expression integer(int value, int position) {
        return new Expression.Literal(LiteralKind.INTEGER, Integer.toString(value), position);
    }

    static Expression bool(boolean value, int position) {
        return new Expression.Literal(LiteralKind.BOOLEAN, Boolean.toString(value), position);
    }

    static Expression nullLiteral(int position) {
        return new Expression.Literal(LiteralKind.NULL, "null", position);
    }

    static Expression not(boolean negated, Expression operand, int position) {
        return negated ? new Expression.Not(operand, position) : operand;
    }

    /** A call of a built-in function, written as special syntax. */
    static Expression syntaxCall(String function, List<Expression> arguments, int position) {
        return call(QualifiedName.system(function, position), arguments, true);
    }

    static Expression call(QualifiedName function, List<Expression> arguments, boolean sqlSyntax) {
        return new Expression.FunctionCall(
                function, arguments, List.of(), false, sqlSyntax, Aggregation.NONE, null, function.position());
    }

    /** A SELECT with no clause but FROM. */
    static Query.Select select(List<Expression> expressions, List<FromItem> from, int position) {
        List<SelectItem> items = new ArrayList<>();
        for (Expression expression : expressions) {
            items.add(new SelectItem(expression, null, position));
        }
        return new Query.Select(
                false, List.of(), List.copyOf(items), null, from, null, List.of(), false, null, List.of(), position);
    }
}
