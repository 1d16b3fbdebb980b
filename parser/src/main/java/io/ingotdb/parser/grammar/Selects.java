package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.GroupingElement;
import io.ingotdb.parser.tree.Persistence;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SelectItem;
import io.ingotdb.parser.tree.Window;
import java.util.List;

/** One SELECT, from its list to its WINDOW clause. */
final class Selects {
    private Selects() {}

    /** Reads what follows the word SELECT. */
    static Query.Select select(Tokens in, int position) {
        boolean distinct = !in.accept("all") && in.accept("distinct");
        List<Expression> distinctOn = distinct && in.accept("on") ? Expressions.parenthesizedList(in) : List.of();
        List<SelectItem> items = !distinct && endsSelectList(in.peek()) ? List.of() : items(in);
        Query.Into into = in.accept("into") ? into(in) : null;
        List<FromItem> from = FromItems.after(in, "from");
        Expression where = Expressions.after(in, "where");
        List<GroupingElement> groupBy = List.of();
        boolean groupByDistinct = false;
        if (in.accept("group")) {
            in.expect("by");
            groupByDistinct = !in.accept("all") && in.accept("distinct");
            groupBy = in.list(Selects::groupingElement);
        }
        Expression having = Expressions.after(in, "having");
        List<Window.Named> windows = in.accept("window") ? in.list(Ordering::namedWindow) : List.of();
        return new Query.Select(
                distinct, distinctOn, items, into, from, where, groupBy, groupByDistinct, having, windows, position);
    }

    static boolean endsSelectList(Token token) {
        return switch (token.symbol()) {
            case ";", ")", "into", "from", "where", "group", "having", "window", "on", "returning", "with" -> true;
            default -> token.kind() == Token.Kind.END || Queries.continuesQuery(token);
        };
    }

    static List<SelectItem> items(Tokens in) {
        return in.list(Selects::item);
    }

    private static SelectItem item(Tokens in) {
        int position = in.position();
        if (in.accept("*")) {
            return new SelectItem(new Expression.Star(List.of(), position), null, position);
        }
        Expression expression = Expressions.beforeLabel(in);
        return new SelectItem(expression, in.accept("as") || in.peek().isBareLabel() ? in.label() : null, position);
    }

    private static Query.Into into(Tokens in) {
        boolean qualified = in.peek(1).isName() || in.peek(1).is("table");
        Persistence persistence = qualified ? persistence(in) : Persistence.PERMANENT;
        in.accept("table");
        return new Query.Into(Names.relation(in), persistence);
    }

    /** The optional TEMPORARY or UNLOGGED of a new relation. */
    static Persistence persistence(Tokens in) {
        if (in.accept("local") || in.accept("global") || in.at("temp") || in.at("temporary")) {
            in.either("temp", "temporary");
            return Persistence.TEMPORARY;
        }
        return in.accept("unlogged") ? Persistence.UNLOGGED : Persistence.PERMANENT;
    }

    private static GroupingElement groupingElement(Tokens in) {
        int position = in.position();
        if (in.accept("(", ")")) {
            return new GroupingElement.Empty(position);
        }
        if (in.at("rollup", "(") || in.at("cube", "(")) {
            boolean rollup = in.next().is("rollup");
            List<Expression> expressions = Expressions.parenthesizedList(in);
            return rollup
                    ? new GroupingElement.Rollup(expressions, position)
                    : new GroupingElement.Cube(expressions, position);
        }
        if (!in.accept("grouping", "sets")) {
            return new GroupingElement.Simple(Expressions.expression(in));
        }
        in.descend();
        List<GroupingElement> elements = in.parenthesized(Selects::groupingElement);
        in.ascend();
        return new GroupingElement.Sets(elements, position);
    }
}
