package io.ingotdb.functions.json;

import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.functions.pattern.Regexes;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.PathNode;
import io.ingotdb.types.regex.Subject;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The conditions of the path language. Null is unknown, which is also what an error in an operand gives. */
final class PathPredicates {
    private final PathEvaluator evaluator;

    PathPredicates(PathEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    @Nullable
    Boolean test(PathNode node) {
        if (node instanceof PathNode.Check check && check.kind() != PathNode.CheckKind.EXISTS) {
            Boolean operand = test(check.operand());
            if (check.kind() == PathNode.CheckKind.IS_UNKNOWN) {
                return Boolean.valueOf(operand == null);
            }
            return operand == null ? null : Boolean.valueOf(!operand);
        } else if (node instanceof PathNode.Binary binary
                && (binary.operator() == PathNode.Operator.AND || binary.operator() == PathNode.Operator.OR)) {
            Boolean decisive = binary.operator() == PathNode.Operator.OR;
            Boolean left = test(binary.left());
            Boolean right = decisive.equals(left) ? left : test(binary.right());
            return decisive.equals(right) || left != null ? right : null;
        }
        try {
            if (node instanceof PathNode.Check check) {
                return evaluator.exists(check.operand());
            } else if (node instanceof PathNode.LikeRegex like) {
                return anyPair(
                        evaluator.items(like.operand(), true),
                        List.of(like),
                        (item, same) -> item instanceof Jsonb.JsonString string ? matches(like, string.value()) : null);
            }
            PathNode.Binary binary = (PathNode.Binary) node;
            return anyPair(
                    evaluator.items(binary.left(), true),
                    evaluator.items(binary.right(), binary.operator() != PathNode.Operator.STARTS_WITH),
                    (left, right) -> compare(binary.operator(), left, right));
        } catch (SqlException e) {
            evaluator.rethrowUnless(true, e);
            return null;
        }
    }

    /** Lax mode is content with one true pair. Strict mode is unknown if any pair is. */
    private @Nullable Boolean anyPair(
            List<Object> lefts, List<Object> rights, BiFunction<Object, Object, @Nullable Boolean> test) {
        boolean found = false;
        boolean unknown = false;
        for (Object left : lefts) {
            for (Object right : rights) {
                Boolean result = test.apply(left, right);
                if (evaluator.strict ? result == null : Boolean.TRUE.equals(result)) {
                    return result;
                }
                unknown |= result == null;
                found |= Boolean.TRUE.equals(result);
            }
        }
        return unknown ? null : Boolean.valueOf(found);
    }

    private @Nullable Boolean compare(PathNode.Operator operator, Object left, Object right) {
        if (operator == PathNode.Operator.STARTS_WITH) {
            return left instanceof Jsonb.JsonString whole && right instanceof Jsonb.JsonString prefix
                    ? whole.value().startsWith(prefix.value())
                    : null;
        } else if ((left instanceof Jsonb.JsonNull) != (right instanceof Jsonb.JsonNull)) {
            return operator == PathNode.Operator.NOT_EQUAL;
        }
        Integer order = null;
        if (left instanceof PathMoment first && right instanceof PathMoment second) {
            order = first.compareWith(second, evaluator);
        } else if (left instanceof Jsonb.JsonString first && right instanceof Jsonb.JsonString second) {
            order = Utf8.compare(first.value(), second.value());
        } else if (left instanceof Jsonb.Scalar && left.getClass() == right.getClass()) {
            order = Types.JSONB.compare(left, right);
        }
        return order == null
                ? null
                : ComparisonOperator.valueOf(operator.name()).holds(order);
    }

    private boolean matches(PathNode.LikeRegex like, String text) {
        return Regexes.of(evaluator.session)
                .get(like.pattern(), like.options())
                .occursIn(new Subject(text, evaluator.session));
    }
}
