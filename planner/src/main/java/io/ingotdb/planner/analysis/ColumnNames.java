package io.ingotdb.planner.analysis;

import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.JsonExpression;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.parser.tree.XmlExpression;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The name that a select-list entry gets when it has no alias. */
final class ColumnNames {
    /** A weak name, such as a cast's type, gives way to a strong one found further in. */
    private record Name(String text, boolean strong) {}

    private ColumnNames() {}

    static String of(Expression expression) {
        Name name = find(expression);
        return name == null ? "?column?" : name.text;
    }

    private static @Nullable Name find(Expression expression) {
        if (expression instanceof Expression.Cast cast) {
            return orWeak(find(cast.operand()), cast.type().name().name());
        } else if (expression instanceof Expression.Case conditional) {
            Expression otherwise = conditional.otherwise();
            return orWeak(otherwise == null ? null : find(otherwise), "case");
        } else if (expression instanceof Expression.Collate collate) {
            return find(collate.operand());
        } else if (expression instanceof Expression.Indirection indirection) {
            Name name = find(indirection.base());
            for (Selector selector : indirection.selectors()) {
                name = selector instanceof Selector.Field field ? new Name(field.name(), true) : name;
            }
            return name;
        }
        String own = ownName(expression);
        return own == null ? null : new Name(own, true);
    }

    private static Name orWeak(@Nullable Name inner, String weak) {
        return inner != null && inner.strong ? inner : new Name(weak, false);
    }

    private static @Nullable String ownName(Expression expression) {
        if (expression instanceof Expression.ColumnReference column) {
            return column.parts().get(column.parts().size() - 1);
        } else if (expression instanceof Expression.Star star
                && !star.qualifier().isEmpty()) {
            return star.qualifier().get(star.qualifier().size() - 1);
        } else if (expression instanceof Expression.FunctionCall call) {
            return call.name().name();
        } else if (expression instanceof Expression.Conditional conditional) {
            return lower(conditional.kind());
        } else if (expression instanceof Expression.ValueFunction function) {
            return lower(function.kind());
        } else if (expression instanceof Expression.Subquery subquery) {
            // A scalar subquery is named after its column, which only analysis knows.
            return subquery.kind() == Expression.SubqueryKind.SCALAR
                    ? SelectList.SUBQUERY_COLUMN
                    : lower(subquery.kind());
        } else if (expression instanceof Expression.ArrayConstructor array) {
            return array.list() ? "list_value" : "array";
        } else if (expression instanceof Expression.StructConstructor) {
            return "struct_pack";
        } else if (expression instanceof Expression.Row) {
            return "row";
        } else if (expression instanceof Expression.Grouping) {
            return "grouping";
        } else if (expression instanceof Expression.MergeAction) {
            return "merge_action";
        }
        if (expression instanceof XmlExpression xml) {
            return xml.keyword();
        }
        return expression instanceof JsonExpression json ? JsonAnalyzer.columnName(json) : null;
    }

    private static String lower(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
