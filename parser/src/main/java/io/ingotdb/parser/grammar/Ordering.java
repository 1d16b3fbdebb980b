package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.IndexElement;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.parser.tree.Window;
import io.ingotdb.parser.tree.Window.BoundKind;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sort keys, index keys and windows. */
final class Ordering {
    private Ordering() {}

    static List<SortKey> orderBy(Tokens in) {
        if (!in.accept("order")) {
            return List.of();
        }
        in.expect("by");
        return sortKeys(in);
    }

    static List<SortKey> sortKeys(Tokens in) {
        return in.list(Ordering::sortKey);
    }

    private static SortKey sortKey(Tokens in) {
        Expression expression = Expressions.expression(in);
        QualifiedName using = in.accept("using") ? Names.operator(in) : null;
        return new SortKey(expression, using == null ? direction(in) : SortKey.Direction.DEFAULT, using, nulls(in));
    }

    private static SortKey.Direction direction(Tokens in) {
        if (in.accept("asc")) {
            return SortKey.Direction.ASCENDING;
        }
        return in.accept("desc") ? SortKey.Direction.DESCENDING : SortKey.Direction.DEFAULT;
    }

    private static SortKey.Nulls nulls(Tokens in) {
        if (in.accept("nulls", "first")) {
            return SortKey.Nulls.FIRST;
        }
        return in.accept("nulls", "last") ? SortKey.Nulls.LAST : SortKey.Nulls.DEFAULT;
    }

    static IndexElement indexKey(Tokens in) {
        return key(in, true);
    }

    static IndexElement partitionKey(Tokens in) {
        return key(in, false);
    }

    private static IndexElement key(Tokens in, boolean ordered) {
        int position = in.position();
        Expression expression;
        if (in.at("(")) {
            expression = Expressions.parenthesized(in);
        } else if (Calls.atCall(in)) {
            expression = Calls.windowless(in);
        } else {
            expression = null;
        }
        String column = expression == null ? in.name() : null;
        QualifiedName collation = Names.collation(in);
        boolean hasClass = in.peek().isName() && !in.at("nulls", "first") && !in.at("nulls", "last");
        QualifiedName operatorClass = hasClass ? Names.dotted(in) : null;
        List<Option> options = ordered && hasClass && in.at("(") ? Options.storageParameters(in) : List.of();
        SortKey.Direction direction = ordered ? direction(in) : SortKey.Direction.DEFAULT;
        return new IndexElement(
                column,
                expression,
                collation,
                operatorClass,
                options,
                direction,
                ordered ? nulls(in) : SortKey.Nulls.DEFAULT,
                position);
    }

    static @Nullable Window over(Tokens in) {
        if (!in.accept("over")) {
            return null;
        }
        int position = in.position();
        return in.at("(") ? specification(in) : new Window.Reference(in.name(), position);
    }

    static Window.Named namedWindow(Tokens in) {
        String name = in.name();
        in.expect("as");
        return new Window.Named(name, specification(in));
    }

    private static Window.Specification specification(Tokens in) {
        int position = in.position();
        in.expect("(");
        String base = in.peek().isName() && !in.at("partition") && !atFrame(in) ? in.name() : null;
        List<Expression> partitionBy = in.acceptPhrase("partition", "by") ? Expressions.list(in) : List.of();
        List<SortKey> orderBy = orderBy(in);
        Window.Frame frame = atFrame(in) ? frame(in) : null;
        in.expect(")");
        return new Window.Specification(base, partitionBy, orderBy, frame, position);
    }

    private static boolean atFrame(Tokens in) {
        return in.at("range") || in.at("rows") || in.at("groups");
    }

    private static Window.Frame frame(Tokens in) {
        Window.Unit unit = in.oneOf(Window.Unit.values());
        boolean between = in.accept("between");
        int position = in.position();
        Window.Bound start = bound(in);
        if (start.kind() == BoundKind.UNBOUNDED_FOLLOWING) {
            throw badFrame("frame start cannot be UNBOUNDED FOLLOWING", position);
        }
        Window.Bound end = new Window.Bound(BoundKind.CURRENT_ROW, null);
        if (between) {
            in.expect("and");
            position = in.position();
            end = bound(in);
        }
        if (end.kind() == BoundKind.UNBOUNDED_PRECEDING) {
            throw badFrame("frame end cannot be UNBOUNDED PRECEDING", position);
        }
        if (start.kind().compareTo(end.kind()) > 0) {
            String from = start.kind() == BoundKind.CURRENT_ROW ? "current" : "following";
            throw badFrame(
                    "frame starting from " + from + " row cannot "
                            + (between ? "have preceding rows" : "end with current row"),
                    position);
        }
        return new Window.Frame(unit, start, end, between, exclusion(in));
    }

    private static SqlException badFrame(String message, int position) {
        return new SqlException(SqlState.WINDOWING_ERROR, message).at(position);
    }

    private static Window.Bound bound(Tokens in) {
        if (in.accept("unbounded", "preceding")) {
            return new Window.Bound(BoundKind.UNBOUNDED_PRECEDING, null);
        }
        if (in.accept("unbounded", "following")) {
            return new Window.Bound(BoundKind.UNBOUNDED_FOLLOWING, null);
        }
        if (in.accept("current", "row")) {
            return new Window.Bound(BoundKind.CURRENT_ROW, null);
        }
        Expression offset = Expressions.expression(in);
        return new Window.Bound(
                in.either("preceding", "following") ? BoundKind.PRECEDING : BoundKind.FOLLOWING, offset);
    }

    private static Window.Exclusion exclusion(Tokens in) {
        if (!in.accept("exclude") || in.acceptPhrase("no", "others")) {
            return Window.Exclusion.NO_OTHERS;
        }
        if (in.acceptPhrase("current", "row")) {
            return Window.Exclusion.CURRENT_ROW;
        }
        return in.either("group", "ties") ? Window.Exclusion.GROUP : Window.Exclusion.TIES;
    }
}
