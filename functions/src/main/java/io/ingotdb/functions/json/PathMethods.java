package io.ingotdb.functions.json;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.PathStep;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.Numeric;
import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The item methods of the path language. */
final class PathMethods {
    private final PathEvaluator evaluator;

    /** The ids that {@code keyvalue()} has given to objects. */
    private final IdentityHashMap<Jsonb, Integer> objectIds = new IdentityHashMap<>();

    PathMethods(PathEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    List<?> apply(PathStep.Call call, Object item) {
        PathStep.Method method = call.method();
        return switch (method) {
            case TYPE ->
                List.of(new Jsonb.JsonString(
                        item instanceof PathMoment moment ? moment.type().sqlName() : ((Jsonb) item).typeName()));
            case SIZE -> size(item);
            case KEYVALUE -> keyValues(item);
            case ABS, FLOOR, CEILING -> List.of(new Jsonb.JsonNumber(rounded(method, item)));
            case DOUBLE, BIGINT, INTEGER, DECIMAL, NUMBER -> List.of(new Jsonb.JsonNumber(number(call, item)));
            case BOOLEAN -> List.of(new Jsonb.JsonBoolean(truth(item)));
            case STRING -> List.of(new Jsonb.JsonString(string(item)));
            case DATE, TIME, TIME_TZ, TIMESTAMP, TIMESTAMP_TZ, DATETIME ->
                List.of(PathMoment.read(call, item, evaluator));
        };
    }

    static SqlException misapplied(SqlState state, PathStep.Method method, String wanted) {
        return new SqlException(
                state, "jsonpath item method .%s() can only be applied to %s", method.spelling(), wanted);
    }

    private List<?> size(Object item) {
        if (evaluator.strict && !(item instanceof Jsonb.JsonArray)) {
            evaluator.wrongStructure(
                    SqlState.SQL_JSON_ARRAY_NOT_FOUND, "jsonpath item method .size() can only be applied to an array");
            return List.of();
        }
        return List.of(new Jsonb.JsonNumber(Numeric.of(
                item instanceof Jsonb.JsonArray array ? array.elements().size() : 1)));
    }

    private List<?> keyValues(Object item) {
        if (!(item instanceof Jsonb.JsonObject object)) {
            throw misapplied(SqlState.SQL_JSON_OBJECT_NOT_FOUND, PathStep.Method.KEYVALUE, "an object");
        }
        objectIds.putIfAbsent(object, objectIds.size());
        Jsonb id = new Jsonb.JsonNumber(Numeric.of(requireNonNull(objectIds.get(object))));
        return IntStream.range(0, object.keys().size())
                .mapToObj(i -> Jsonb.JsonObject.of(Map.of(
                        "id",
                        id,
                        "key",
                        new Jsonb.JsonString(object.keys().get(i)),
                        "value",
                        object.values().get(i))))
                .toList();
    }

    private static Numeric rounded(PathStep.Method method, Object item) {
        if (!(item instanceof Jsonb.JsonNumber number)) {
            throw misapplied(SqlState.NON_NUMERIC_SQL_JSON_ITEM, method, "a numeric value");
        }
        if (method == PathStep.Method.ABS) {
            return number.value().abs();
        }
        return number.value().round(0, method == PathStep.Method.FLOOR ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }

    private Numeric number(PathStep.Call call, Object item) {
        PathStep.Method method = call.method();
        SqlType type;
        if (method == PathStep.Method.DOUBLE) {
            type = Types.FLOAT8;
        } else if (method == PathStep.Method.BIGINT) {
            type = Types.INT8;
        } else if (method == PathStep.Method.INTEGER) {
            type = Types.INT4;
        } else {
            type = Types.NUMERIC;
        }
        String text;
        if (item instanceof Jsonb.JsonString string) {
            text = string.value();
        } else if (item instanceof Jsonb.JsonNumber given) {
            text = (type instanceof IntegerType ? given.value().round(0) : given.value()).toString();
        } else {
            text = null;
        }
        if (text == null) {
            throw misapplied(SqlState.NON_NUMERIC_SQL_JSON_ITEM, method, "a string or numeric value");
        }
        Object value = read(type, text, modifier(call), method);
        Numeric result;
        if (value instanceof Double approximate) {
            result = Numeric.ofDouble(approximate, FloatType.FLOAT8_DIGITS);
        } else if (value instanceof Numeric exact) {
            result = exact;
        } else {
            result = Numeric.of(((Number) value).longValue());
        }
        if (!result.isFinite()) {
            throw new SqlException(
                    SqlState.NON_NUMERIC_SQL_JSON_ITEM,
                    "NaN or Infinity is not allowed for jsonpath item method .%s()",
                    method.spelling());
        }
        return type.equals(Types.FLOAT8) && item instanceof Jsonb.JsonNumber given ? given.value() : result;
    }

    private int modifier(PathStep.Call call) {
        List<String> arguments = Lists.map(call.arguments(), Jsonb::toString);
        arguments.forEach(argument -> read(Types.INT4, argument, SqlType.NO_MODIFIER, call.method()));
        return arguments.isEmpty() ? SqlType.NO_MODIFIER : Types.NUMERIC.encodeModifier(arguments);
    }

    private boolean truth(Object item) {
        if (item instanceof Jsonb.JsonBoolean truth) {
            return truth.value();
        } else if (item instanceof Jsonb.JsonNumber number) {
            return (Integer) read(Types.INT4, number.toString(), SqlType.NO_MODIFIER, PathStep.Method.BOOLEAN) != 0;
        } else if (item instanceof Jsonb.JsonString string) {
            return (Boolean) read(Types.BOOL, string.value(), SqlType.NO_MODIFIER, PathStep.Method.BOOLEAN);
        }
        throw misapplied(
                SqlState.NON_NUMERIC_SQL_JSON_ITEM, PathStep.Method.BOOLEAN, "a boolean, string, or numeric value");
    }

    private static String string(Object item) {
        if (item instanceof Jsonb.Container || item instanceof Jsonb.JsonNull) {
            throw misapplied(
                    SqlState.NON_NUMERIC_SQL_JSON_ITEM,
                    PathStep.Method.STRING,
                    "a boolean, string, numeric, or datetime value");
        }
        if (item instanceof PathMoment moment) {
            return moment.text();
        }
        return item instanceof Jsonb.JsonString string ? string.value() : item.toString();
    }

    private Object read(SqlType type, String text, int modifier, PathStep.Method method) {
        Object value = type.read(text, modifier, evaluator.session);
        if (value instanceof Rejection) {
            throw new SqlException(
                    SqlState.NON_NUMERIC_SQL_JSON_ITEM,
                    "argument \"%s\" of jsonpath item method .%s() is invalid for type %s",
                    text,
                    method.spelling(),
                    type.sqlName());
        }
        return value;
    }
}
