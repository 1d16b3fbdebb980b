package io.ingotdb.functions.json;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.JsonReader;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes documents of SQL values. Each is written as text, which a {@code jsonb} function then reads. */
final class JsonBuilding {
    private JsonBuilding() {}

    @Builtin(value = "to_json(anyelement) -> json", stable = true)
    @Builtin(value = "to_jsonb(anyelement) -> jsonb", stable = true)
    @Builtin(value = "array_to_json(anyarray) -> json", stable = true)
    @Builtin(value = "row_to_json(record) -> json", stable = true)
    static Object toJson(Call call, Object value) {
        return toJsonLines(call, value, false);
    }

    @Builtin(value = "array_to_json(anyarray, bool) -> json", stable = true)
    @Builtin(value = "row_to_json(record, bool) -> json", stable = true)
    static Object toJsonLines(Call call, Object value, boolean breaksLines) {
        return result(
                call, new JsonEncoder(call.session()).encode(call.argumentType(0), value, breaksLines ? ",\n " : ","));
    }

    @Builtin(value = "json_build_array() -> json", stable = true)
    @Builtin(value = "jsonb_build_array() -> jsonb", stable = true)
    static Object emptyArray(Call call) {
        return result(call, "[]");
    }

    @Builtin(value = "json_build_object() -> json", stable = true)
    @Builtin(value = "jsonb_build_object() -> jsonb", stable = true)
    static Object emptyObject(Call call) {
        return result(call, "{}");
    }

    @Builtin(value = "json_build_array(VARIADIC any) -> json", stable = true)
    @Builtin(value = "jsonb_build_array(VARIADIC any) -> jsonb", stable = true)
    static Object array(Call call, Object[] values) {
        return array(call, 0, values, false);
    }

    @Builtin(value = "json_build_object(VARIADIC any) -> json", stable = true)
    @Builtin(value = "jsonb_build_object(VARIADIC any) -> jsonb", stable = true)
    static Object object(Call call, Object[] values) {
        return object(call, 0, values, false, false);
    }

    /** JSON_ARRAY. */
    @Builtin(value = "sql_json_array(absent_on_null bool, VARIADIC any) -> json", stable = true)
    @Builtin(value = "sql_jsonb_array(absent_on_null bool, VARIADIC any) -> jsonb", stable = true)
    static Object standardArray(Call call, boolean skipsNulls, Object[] values) {
        return array(call, 1, values, skipsNulls);
    }

    /** JSON_OBJECT. */
    @Builtin(value = "sql_json_object(absent_on_null bool, unique_keys bool, VARIADIC any) -> json", stable = true)
    @Builtin(value = "sql_jsonb_object(absent_on_null bool, unique_keys bool, VARIADIC any) -> jsonb", stable = true)
    static Object standardObject(Call call, boolean skipsNulls, boolean unique, Object[] values) {
        return object(call, 2, values, skipsNulls, unique);
    }

    @Builtin("json_object(text[]) -> json")
    @Builtin("jsonb_object(text[]) -> jsonb")
    static Object ofPairs(Call call, ArrayValue pairs) {
        int[] dimensions = pairs.dimensions();
        if (dimensions.length > 2 || (dimensions.length == 2 ? dimensions[1] != 2 : pairs.size() % 2 != 0)) {
            String ofPairs =
                    dimensions.length == 2 ? "array must have two columns" : "array must have even number of elements";
            throw new SqlException(
                    SqlState.ARRAY_SUBSCRIPT_ERROR,
                    dimensions.length > 2 ? "wrong number of array subscripts" : ofPairs);
        }
        return ofTexts(call, pairs.size() / 2, i -> pairs.get(2 * i), i -> pairs.get(2 * i + 1));
    }

    @Builtin("json_object(text[], text[]) -> json")
    @Builtin("jsonb_object(text[], text[]) -> jsonb")
    static Object ofKeysAndValues(Call call, ArrayValue keys, ArrayValue values) {
        boolean flat = keys.dimensions().length <= 1 && keys.dimensions().length == values.dimensions().length;
        if (!flat || keys.size() != values.size()) {
            throw new SqlException(
                    SqlState.ARRAY_SUBSCRIPT_ERROR,
                    flat ? "mismatched array dimensions" : "wrong number of array subscripts");
        }
        return ofTexts(call, keys.size(), keys::get, values::get);
    }

    @Builtin(value = "json_agg(anyelement) -> json", stable = true)
    @Builtin(value = "jsonb_agg(anyelement) -> jsonb", stable = true)
    static Accumulator aggregate(Call call) {
        return elements(call, false);
    }

    @Builtin(value = "json_agg_strict(anyelement) -> json", stable = true)
    @Builtin(value = "jsonb_agg_strict(anyelement) -> jsonb", stable = true)
    static Accumulator aggregateStrict(Call call) {
        return elements(call, true);
    }

    @Builtin(value = "json_object_agg(key any, value any) -> json", stable = true)
    @Builtin(value = "jsonb_object_agg(key any, value any) -> jsonb", stable = true)
    static Accumulator aggregateObject(Call call) {
        return members(call, false, false);
    }

    @Builtin(value = "json_object_agg_strict(key any, value any) -> json", stable = true)
    @Builtin(value = "jsonb_object_agg_strict(key any, value any) -> jsonb", stable = true)
    static Accumulator aggregateObjectStrict(Call call) {
        return members(call, true, false);
    }

    @Builtin(value = "json_object_agg_unique(key any, value any) -> json", stable = true)
    @Builtin(value = "jsonb_object_agg_unique(key any, value any) -> jsonb", stable = true)
    static Accumulator aggregateObjectUnique(Call call) {
        return members(call, false, true);
    }

    @Builtin(value = "json_object_agg_unique_strict(key any, value any) -> json", stable = true)
    @Builtin(value = "jsonb_object_agg_unique_strict(key any, value any) -> jsonb", stable = true)
    static Accumulator aggregateObjectUniqueStrict(Call call) {
        return members(call, true, true);
    }

    /** JSON text as the type that the function returns. */
    static Object result(Call call, String text) {
        return isBinary(call) ? Rejection.orThrow(JsonReader.read(text)) : text;
    }

    static SqlException duplicateKey(String quotedKey) {
        return new SqlException(
                SqlState.DUPLICATE_JSON_OBJECT_KEY_VALUE, "duplicate JSON object key value: %s", quotedKey);
    }

    private static boolean isBinary(Call call) {
        return call.resultType().equals(Types.JSONB);
    }

    private static Object array(Call call, int firstArgument, @Nullable Object[] values, boolean skipsNulls) {
        JsonEncoder encoder = new JsonEncoder(call.session());
        return result(
                call,
                IntStream.range(0, values.length)
                        .filter(i -> !skipsNulls || values[i] != null)
                        .mapToObj(i -> encoder.encode(call.argumentType(firstArgument + i), values[i], ","))
                        .collect(Collectors.joining(", ", "[", "]")));
    }

    private static Object object(
            Call call, int firstArgument, @Nullable Object[] values, boolean skipsNulls, boolean unique) {
        if (values.length % 2 != 0) {
            throw JsonAccess.invalid("argument list must have even number of elements")
                    .hint(
                            "The arguments of %s_build_object() must consist of alternating keys and values.",
                            call.resultType().name());
        }
        Members members = new Members(call, new StringJoiner(", ", "{", "}"), skipsNulls, unique);
        for (int i = 0; i < values.length; i += 2) {
            members.add(
                    call.argumentType(firstArgument + i),
                    values[i],
                    call.argumentType(firstArgument + i + 1),
                    values[i + 1]);
        }
        return result(call, members.text.toString());
    }

    private static Object ofTexts(
            Call call, int count, IntFunction<@Nullable Object> keys, IntFunction<@Nullable Object> values) {
        JsonEncoder encoder = new JsonEncoder(call.session());
        return result(
                call,
                IntStream.range(0, count)
                        .mapToObj(i -> encoder.key(Types.TEXT, keys.apply(i)) + " : "
                                + encoder.encode(Types.TEXT, values.apply(i), ","))
                        .collect(Collectors.joining(", ", "{", "}")));
    }

    private static Accumulator elements(Call call, boolean skipsNulls) {
        JsonEncoder encoder = new JsonEncoder(call.session());
        StringJoiner text = new StringJoiner(", ", "[", "]");
        return new Gathering(call, text, arguments -> {
            Object value = arguments[0];
            boolean startsLine = text.length() > 2 && (value instanceof ArrayValue || value instanceof RowValue);
            if (value != null || !skipsNulls) {
                text.add((startsLine ? "\n " : "") + encoder.encode(call.argumentType(0), value, ","));
            }
        });
    }

    private static Accumulator members(Call call, boolean skipsNulls, boolean unique) {
        Members members = new Members(call, new StringJoiner(", ", "{ ", " }"), skipsNulls, unique);
        return new Gathering(
                call,
                members.text,
                arguments -> members.add(call.argumentType(0), arguments[0], call.argumentType(1), arguments[1]));
    }

    /** The members of an object that is being built. */
    private static final class Members {
        final StringJoiner text;

        private final Call call;
        private final boolean skipsNulls;
        private final @Nullable Set<String> keys;

        Members(Call call, StringJoiner text, boolean skipsNulls, boolean unique) {
            this.call = call;
            this.text = text;
            this.skipsNulls = skipsNulls;
            this.keys = unique ? new HashSet<>() : null;
        }

        void add(SqlType keyType, @Nullable Object key, SqlType valueType, @Nullable Object value) {
            if (key == null && isBinary(call)) {
                throw JsonAccess.invalid("key must not be null");
            }
            JsonEncoder encoder = new JsonEncoder(call.session());
            String name = encoder.key(keyType, key);
            if (keys != null && !keys.add(name)) {
                throw duplicateKey(name);
            } else if (value != null || !skipsNulls) {
                text.add(name + " : " + encoder.encode(valueType, value, ","));
            }
        }
    }

    /** An aggregate that adds each row to a text, and is NULL without rows. */
    private static final class Gathering implements Accumulator {
        private final Call call;
        private final StringJoiner text;
        private final Consumer<@Nullable Object[]> adder;
        private boolean hasRows;

        Gathering(Call call, StringJoiner text, Consumer<@Nullable Object[]> adder) {
            this.call = call;
            this.text = text;
            this.adder = adder;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            hasRows = true;
            adder.accept(arguments);
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return hasRows ? JsonBuilding.result(call, text.toString()) : null;
        }
    }
}
