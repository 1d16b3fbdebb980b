package io.ingotdb.functions.json;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.json.JsonReader;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.JsonPath;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the SQL/JSON predicate and query functions are analysed into. A query function gets the values for ON EMPTY and
 * ON ERROR, which have its result type, and is told which of the two should be an error instead.
 */
final class SqlJson {
    private SqlJson() {}

    @Builtin("sql_json_is(text, kind text, unique_keys bool) -> bool")
    static boolean is(String text, String kind, boolean unique) {
        if (JsonReader.validate(text) != null) {
            return false;
        }
        Document json = Document.of(text);
        boolean fits = switch (kind) {
            case "OBJECT" -> json.isObject();
            case "ARRAY" -> json.isArray();
            case "SCALAR" -> !json.isObject() && !json.isArray();
            default -> true;
        };
        return fits && (!unique || repeatedKey(json).isEmpty());
    }

    @Builtin("sql_json_unique(json) -> json")
    static String withUniqueKeys(String json) {
        repeatedKey(Document.of(json)).ifPresent(key -> {
            throw JsonBuilding.duplicateKey(JsonEncoder.quoted(key));
        });
        return json;
    }

    /** The names and values of PASSING, with the dates and times marked as such. */
    @Builtin(value = "sql_json_variables(VARIADIC any) -> jsonb", stable = true)
    static Jsonb variables(Call call, Object[] pairs) {
        Map<String, Jsonb> variables = ((Jsonb.JsonObject) JsonBuilding.object(call, pairs)).toMap();
        for (int i = 1; i < pairs.length; i += 2) {
            if (call.argumentType(i).category() == TypeCategory.DATETIME) {
                variables.put(pairs[i - 1] + PathEvaluator.MOMENT_MARK, Jsonb.TRUE);
            }
        }
        return Jsonb.JsonObject.of(variables);
    }
    /** @param form EXISTS or VALUE; or for JSON_QUERY one of KEEP, OMIT, CONDITIONAL and UNCONDITIONAL */
    @Builtin(
            value =
                    "sql_json_query(jsonb, jsonpath, vars jsonb, form text, modifier int4, on_empty anyelement, fails_on_empty bool, on_error anyelement, fails_on_error bool) -> anyelement",
            stable = true)
    static @Nullable Object query(
            Call call,
            Jsonb json,
            JsonPath path,
            Jsonb variables,
            String form,
            int modifier,
            @Nullable Object onEmpty,
            boolean failsOnEmpty,
            @Nullable Object onError,
            boolean failsOnError) {
        try {
            List<Object> items = new PathEvaluator(call.session(), path, json, variables, true).items(false);
            if (form.equals("VALUE")
                    && items.size() == 1
                    && items.get(0) instanceof PathMoment moment
                    && !isJson(call.resultType())) {
                return Rejection.orThrow(call.resultType()
                        .read(moment.type().format(moment.value(), call.session()), modifier, call.session()));
            } else if (!items.isEmpty() || form.equals("EXISTS")) {
                return convert(call, form, Lists.map(items, PathEvaluator::asJson), modifier);
            } else if (!failsOnEmpty) {
                return onEmpty;
            }
        } catch (SqlException e) {
            if (failsOnError) {
                throw e;
            }
            rethrowUnlessBadData(e);
            return onError;
        }
        throw new SqlException(SqlState.NO_SQL_JSON_ITEM, "no SQL/JSON item found for specified path");
    }

    /** Only bad data may be answered with a default: not a cancellation, say, or a missing variable. */
    static void rethrowUnlessBadData(SqlException error) {
        if (!error.code().startsWith("22") && !error.code().startsWith("23")) {
            throw error;
        }
    }

    private static @Nullable Object convert(Call call, String form, List<Jsonb> items, int modifier) {
        SqlType type = call.resultType();
        boolean wraps = form.equals("UNCONDITIONAL") || (form.equals("CONDITIONAL") && items.size() > 1);
        Jsonb item;
        if (form.equals("EXISTS")) {
            item = new Jsonb.JsonBoolean(!items.isEmpty());
        } else if (wraps) {
            item = new Jsonb.JsonArray(items);
        } else {
            item = items.get(0);
        }
        if (items.size() > 1 && !wraps && !form.equals("EXISTS")) {
            throw new SqlException(
                    SqlState.MORE_THAN_ONE_SQL_JSON_ITEM,
                    "JSON path expression must return single item when no wrapper is requested");
        } else if (form.equals("VALUE") && !item.isScalar()) {
            throw new SqlException(
                    SqlState.SQL_JSON_SCALAR_REQUIRED,
                    "JSON path expression in JSON_VALUE must return single scalar item");
        }
        boolean toJson = isJson(type);
        String text = item.toString();
        if (item instanceof Jsonb.JsonBoolean truth
                && !toJson
                && (form.equals("VALUE")
                        || (form.equals("EXISTS") && type.base().equals(Types.INT4)))) {
            if (form.equals("VALUE")) {
                text = text.substring(0, 1);
            } else if (truth.value()) {
                text = "1";
            } else {
                text = "0";
            }
        } else if (item instanceof Jsonb.JsonString string
                && (form.equals("OMIT") || (form.equals("VALUE") && !toJson))) {
            text = string.value();
        } else if (item instanceof Jsonb.JsonNull ? form.equals("VALUE") : !item.isScalar() && !form.equals("OMIT")) {
            return new JsonRecords(call.session()).convert(type, modifier, null, Document.of(item));
        }
        return Rejection.orThrow(type.read(text, modifier, call.session()));
    }

    private static boolean isJson(SqlType type) {
        return type.base().equals(Types.JSON) || type.base().equals(Types.JSONB);
    }

    private static Optional<String> repeatedKey(Document json) {
        Set<String> keys = new HashSet<>();
        Stream<Optional<String>> found;
        if (json.isObject()) {
            found = json.members().stream()
                    .map(member ->
                            keys.add(member.getKey()) ? repeatedKey(member.getValue()) : Optional.of(member.getKey()));
        } else if (json.isArray()) {
            found = json.elements().stream().map(SqlJson::repeatedKey);
        } else {
            found = Stream.empty();
        }
        return found.flatMap(Optional::stream).findFirst();
    }
}
