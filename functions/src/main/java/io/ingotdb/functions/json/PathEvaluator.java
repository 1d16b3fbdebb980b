package io.ingotdb.functions.json;

import io.ingotdb.functions.call.FunctionContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.JsonPath;
import io.ingotdb.types.jsonpath.PathNode;
import io.ingotdb.types.jsonpath.PathStep;
import io.ingotdb.types.number.Numeric;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a JSON path. An item is a {@link Jsonb} or a {@link PathMoment}. Items flow into a sink one by one, so that
 * those before an error are kept in silent mode, and so that a test of existence can stop at the first.
 */
final class PathEvaluator {
    /** Takes an item, and returns true to stop. */
    interface Sink extends Predicate<Object> {}

    /** A variable is a date or time if its name is also a key with this at the end, which no key that SQL can write has. */
    static final String MOMENT_MARK = "\0";

    final FunctionContext session;
    final boolean strict;
    final boolean usesZone;

    private final PathNode expression;
    private final Jsonb root;
    private final Jsonb.JsonObject variables;
    private final PathPredicates predicates = new PathPredicates(this);
    private final PathMethods methods = new PathMethods(this);
    private Object current;
    private int lastIndex;
    private boolean forgivesStructure;
    private boolean pathIsFaulty;

    PathEvaluator(FunctionContext session, JsonPath path, Jsonb root, Jsonb variables, boolean usesZone) {
        if (!(variables instanceof Jsonb.JsonObject object)) {
            throw JsonAccess.invalid("\"vars\" argument is not an object")
                    .detail("Jsonpath parameters should be encoded as key-value pairs of \"vars\" object.");
        }
        this.session = session;
        this.strict = path.strict();
        this.usesZone = usesZone;
        this.expression = path.expression();
        this.root = root;
        this.variables = object;
        this.current = root;
        this.forgivesStructure = !strict;
    }

    List<Jsonb> results(boolean silent) {
        return Lists.map(items(silent), PathEvaluator::asJson);
    }

    List<Object> items(boolean silent) {
        List<Object> items = new ArrayList<>();
        try {
            evaluate(expression, item -> !items.add(item));
        } catch (SqlException e) {
            rethrowUnless(silent, e);
        }
        return items;
    }

    static Jsonb asJson(Object item) {
        return item instanceof PathMoment moment ? new Jsonb.JsonString(moment.text()) : (Jsonb) item;
    }

    @Nullable
    Boolean exists(boolean silent) {
        try {
            return exists(expression);
        } catch (SqlException e) {
            rethrowUnless(silent, e);
            return null;
        }
    }

    /** Strict mode goes through all items, so that it sees every error. */
    boolean exists(PathNode node) {
        if (!strict && node instanceof PathNode.Signed signed) {
            return items(signed.operand(), true).stream().anyMatch(Jsonb.JsonNumber.class::isInstance);
        }
        return strict ? !items(node, false).isEmpty() : evaluate(node, item -> true);
    }

    /** The errors of the path language itself can be silenced. A bad argument or a missing variable cannot. */
    void rethrowUnless(boolean silent, SqlException error) {
        if (!silent
                || pathIsFaulty
                || !error.code().startsWith("22")
                || error.is(SqlState.INVALID_PARAMETER_VALUE)
                || error.is(SqlState.INVALID_REGULAR_EXPRESSION)) {
            throw error;
        }
    }

    /** Reads a part of the path itself, in which an error is not the document's fault. */
    <T> T neverSilenced(Supplier<T> reading) {
        pathIsFaulty = true;
        T result = reading.get();
        pathIsFaulty = false;
        return result;
    }
    /** The items of an operand. In lax mode, arrays among them may be unwrapped. */
    List<Object> items(PathNode node, boolean unwraps) {
        List<Object> items = new ArrayList<>();
        evaluate(
                node,
                item -> unwraps && !strict && item instanceof Jsonb.JsonArray array
                        ? array.elements().stream().anyMatch(element -> !items.add(element))
                        : !items.add(item));
        return items;
    }

    /** Fails, unless the mode treats a wrong structure as no item. */
    boolean wrongStructure(SqlState state, String message, Object... arguments) {
        if (!forgivesStructure) {
            throw new SqlException(state, message, arguments);
        }
        return false;
    }

    private boolean evaluate(PathNode node, Sink sink) {
        session.checkInterrupt();
        if (node.isPredicate()) {
            Boolean truth = predicates.test(node);
            return sink.test(truth == null ? Jsonb.NULL : new Jsonb.JsonBoolean(truth));
        } else if (node instanceof PathNode.Chain chain) {
            return evaluate(chain.start(), item -> follow(chain.steps(), 0, item, sink));
        } else if (node instanceof PathNode.Signed signed) {
            return items(signed.operand(), true).stream().anyMatch(item -> sink.test(signed(signed, item)));
        } else if (node instanceof PathNode.Binary binary) {
            return sink.test(new Jsonb.JsonNumber(arithmetic(binary)));
        } else if (node instanceof PathNode.Variable variable) {
            Jsonb value = variables.get(variable.name());
            if (value == null) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT, "could not find jsonpath variable \"%s\"", variable.name());
            }
            PathMoment moment =
                    value instanceof Jsonb.JsonString text && variables.get(variable.name() + MOMENT_MARK) != null
                            ? PathMoment.iso(text.value(), session)
                            : null;
            return sink.test(moment != null ? moment : value);
        }
        if (node instanceof PathNode.Literal literal) {
            return sink.test(literal.value());
        } else if (node == PathNode.Context.ROOT) {
            return sink.test(root);
        }
        return sink.test(node == PathNode.Context.CURRENT ? current : new Jsonb.JsonNumber(Numeric.of(lastIndex)));
    }

    private boolean follow(List<PathStep> steps, int index, Object item, Sink end) {
        if (index == steps.size()) {
            return end.test(item);
        }
        PathStep step = steps.get(index);
        Sink rest = next -> follow(steps, index + 1, next, end);
        boolean wantsWhole = step instanceof PathStep.Elements
                || step == PathStep.Wildcard.ELEMENTS
                || step instanceof PathStep.Descendants
                || (step instanceof PathStep.Call call
                        && (call.method() == PathStep.Method.TYPE || call.method() == PathStep.Method.SIZE));
        if (!strict && !wantsWhole && item instanceof Jsonb.JsonArray array) {
            return array.elements().stream().anyMatch(element -> apply(step, element, rest));
        }
        return apply(step, item, rest);
    }

    private boolean apply(PathStep step, Object item, Sink sink) {
        if (step instanceof PathStep.Member member) {
            if (!(item instanceof Jsonb.JsonObject object)) {
                return wrongStructure(
                        SqlState.SQL_JSON_MEMBER_NOT_FOUND,
                        "jsonpath member accessor can only be applied to an object");
            }
            Jsonb value = object.get(member.key());
            return value != null
                    ? sink.test(value)
                    : wrongStructure(
                            SqlState.SQL_JSON_MEMBER_NOT_FOUND,
                            "JSON object does not contain key \"%s\"",
                            member.key());
        } else if (step == PathStep.Wildcard.MEMBERS) {
            return item instanceof Jsonb.JsonObject object
                    ? object.values().stream().anyMatch(sink)
                    : wrongStructure(
                            SqlState.SQL_JSON_OBJECT_NOT_FOUND,
                            "jsonpath wildcard member accessor can only be applied to an object");
        } else if (step instanceof PathStep.Descendants levels) {
            boolean before = forgivesStructure;
            forgivesStructure = true;
            try {
                return descend(item, 0, levels, sink);
            } finally {
                forgivesStructure = before;
            }
        } else if (step instanceof PathStep.Filter filter) {
            return passes(filter, item) && sink.test(item);
        } else if (step instanceof PathStep.Call call) {
            return methods.apply(call, item).stream().anyMatch(sink);
        }
        if (strict && !(item instanceof Jsonb.JsonArray)) {
            return wrongStructure(
                    SqlState.SQL_JSON_ARRAY_NOT_FOUND,
                    "jsonpath %sarray accessor can only be applied to an array",
                    step instanceof PathStep.Elements ? "" : "wildcard ");
        }
        List<?> elements = item instanceof Jsonb.JsonArray array ? array.elements() : List.of(item);
        return step instanceof PathStep.Elements chosen
                ? chosen.subscripts().stream()
                        .anyMatch(
                                subscript -> range(elements, subscript).stream().anyMatch(sink))
                : elements.stream().anyMatch(sink);
    }

    private boolean passes(PathStep.Filter filter, Object item) {
        Object outer = current;
        current = item;
        try {
            return Boolean.TRUE.equals(predicates.test(filter.predicate()));
        } finally {
            current = outer;
        }
    }

    /** {@code .**{last}} means the leaves. */
    private boolean descend(Object item, int level, PathStep.Descendants levels, Sink sink) {
        List<Jsonb> children;
        if (item instanceof Jsonb.JsonArray array) {
            children = array.elements();
        } else if (item instanceof Jsonb.JsonObject object) {
            children = object.values();
        } else {
            children = List.of();
        }
        boolean wanted = level >= levels.from()
                || (levels.from() == PathStep.Descendants.LAST
                        && levels.to() == levels.from()
                        && level > 0
                        && item instanceof Jsonb.Scalar);
        return (wanted && sink.test(item))
                || (level < levels.to()
                        && children.stream().anyMatch(child -> descend(child, level + 1, levels, sink)));
    }

    private List<?> range(List<?> elements, PathStep.Subscript subscript) {
        int outer = lastIndex;
        lastIndex = elements.size() - 1;
        try {
            int from = index(subscript.from());
            int to = subscript.to() == null ? from : index(subscript.to());
            if (from < 0 || from > to || to > lastIndex) {
                wrongStructure(SqlState.INVALID_SQL_JSON_SUBSCRIPT, "jsonpath array subscript is out of bounds");
            }
            return Math.max(from, 0) > Math.min(to, lastIndex)
                    ? List.of()
                    : elements.subList(Math.max(from, 0), Math.min(to, lastIndex) + 1);
        } finally {
            lastIndex = outer;
        }
    }

    private int index(PathNode node) {
        List<Object> items = items(node, false);
        if (items.size() != 1 || !(items.get(0) instanceof Jsonb.JsonNumber number)) {
            throw new SqlException(
                    SqlState.INVALID_SQL_JSON_SUBSCRIPT, "jsonpath array subscript is not a single numeric value");
        }
        if (Types.INT4.read(number.value().truncate(0).toString(), session) instanceof Integer index) {
            return index;
        }
        throw new SqlException(SqlState.INVALID_SQL_JSON_SUBSCRIPT, "jsonpath array subscript is out of integer range");
    }

    private static Jsonb signed(PathNode.Signed node, Object item) {
        if (!(item instanceof Jsonb.JsonNumber number)) {
            throw new SqlException(
                    SqlState.SQL_JSON_NUMBER_NOT_FOUND,
                    "operand of unary jsonpath operator %s is not a numeric value",
                    node.negative() ? "-" : "+");
        }
        return node.negative() ? new Jsonb.JsonNumber(number.value().negate()) : number;
    }

    private Numeric arithmetic(PathNode.Binary node) {
        List<Object> leftItems = items(node.left(), true);
        List<Object> rightItems = items(node.right(), true);
        Numeric left = operand(leftItems, "left", node);
        Numeric right = operand(rightItems, "right", node);
        return switch (node.operator()) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> left.divide(right);
            default -> left.modulo(right);
        };
    }

    private static Numeric operand(List<Object> items, String side, PathNode.Binary node) {
        if (items.size() != 1 || !(items.get(0) instanceof Jsonb.JsonNumber number)) {
            throw new SqlException(
                    SqlState.SINGLETON_SQL_JSON_ITEM_REQUIRED,
                    "%s operand of jsonpath operator %s is not a single numeric value",
                    side,
                    node.operator().symbol());
        }
        return number.value();
    }
}
