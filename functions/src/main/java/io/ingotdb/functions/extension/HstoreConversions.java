package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.extension.Hstore;
import io.ingotdb.types.json.Jsonb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts {@code hstore} to and from arrays, rows and JSON. */
@PartOf("hstore")
final class HstoreConversions {
    private HstoreConversions() {}

    private static final Pattern JSON_NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

    @Builtin("hstore(text, text) -> hstore")
    @Builtin("tconvert(text, text) -> hstore")
    static Hstore ofPair(String key, @Nullable String value) {
        return ofArray(ArrayValue.of(key, value));
    }

    @Builtin("hstore(text[]) -> hstore")
    static Hstore ofArray(ArrayValue array) {
        int[] dimensions = array.dimensions();
        checkShape(dimensions.length <= 2, "wrong number of array subscripts");
        checkShape(dimensions.length != 2 || dimensions[1] == 2, "array must have two columns");
        checkShape(array.size() % 2 == 0, "array must have even number of elements");
        return of(array.size() / 2, i -> array.get(2 * i), i -> array.get(2 * i + 1));
    }

    @Builtin("hstore(text[], text[]) -> hstore")
    static Hstore ofArrays(ArrayValue keys, @Nullable ArrayValue values) {
        checkShape(
                keys.dimensions().length <= 1 && (values == null || values.dimensions().length <= 1),
                "wrong number of array subscripts");
        checkShape(
                values == null
                        || (keys.size() == values.size() && Arrays.equals(keys.lowerBounds(), values.lowerBounds())),
                "arrays must have same bounds");
        return of(keys.size(), keys::get, i -> values == null ? null : values.get(i));
    }

    private static void checkShape(boolean valid, String message) {
        if (!valid) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, message);
        }
    }
    /** Works backwards, so that the first of repeated keys wins. */
    private static Hstore of(int count, IntFunction<@Nullable Object> keys, IntFunction<@Nullable Object> values) {
        NavigableMap<String, @Nullable String> pairs = Hstore.newPairs();
        for (int i = count - 1; i >= 0; i--) {
            if (!(keys.apply(i) instanceof String key)) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "null value not allowed for hstore key");
            }
            pairs.put(key, (String) values.apply(i));
        }
        return new Hstore(pairs);
    }

    @Builtin("hstore(record) -> hstore")
    static Hstore ofRow(Call call, @Nullable RowValue row) {
        List<Field> fields = fields(call, row);
        NavigableMap<String, @Nullable String> pairs = Hstore.newPairs();
        for (int i = 0; i < fields.size(); i++) {
            Object value = row == null ? null : row.get(i);
            if (!fields.get(i).dropped()) {
                pairs.put(
                        fields.get(i).name(),
                        value == null ? null : fields.get(i).type().format(value, call.session()));
            }
        }
        return new Hstore(pairs);
    }

    @Builtin(value = "populate_record(anyelement, hstore) -> anyelement", operator = "#=")
    static @Nullable Object populate(Call call, @Nullable Object base, @Nullable Hstore store) {
        RowValue row = base instanceof RowValue given ? given : null;
        List<Field> fields = fields(call, row);
        if (store == null) {
            return row;
        }
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            String text = store.pairs().get(field.name());
            if (text != null && !field.dropped()) {
                values[i] = Rejection.orThrow(field.type().read(text, field.modifier(), call.session()));
            } else if (row != null && !store.pairs().containsKey(field.name())) {
                values[i] = row.get(i);
            } else if (field.type() instanceof DomainType domain && !field.dropped()) {
                Rejection violation = call.session().checkDomain(domain, null);
                if (violation != null) {
                    throw violation.toException();
                }
            }
        }
        return new RowValue(row == null ? call.argumentType(0).base() : row.type(), fields, values);
    }

    private static List<Field> fields(Call call, @Nullable RowValue row) {
        if ((row == null ? call.argumentType(0).base() : row.type()) instanceof CompositeType named) {
            return call.session().fields(named);
        }
        if (row == null) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "first argument must be a rowtype");
        }
        return row.fields();
    }

    @Builtin(value = "hstore_to_array(hstore) -> text[]", operator = "%%")
    static ArrayValue toArray(Hstore store) {
        List<@Nullable String> elements = new ArrayList<>();
        store.pairs().forEach((key, value) -> {
            elements.add(key);
            elements.add(value);
        });
        return ArrayValue.of(elements);
    }

    @Builtin(value = "hstore_to_matrix(hstore) -> text[]", operator = "%#")
    static ArrayValue toMatrix(Hstore store) {
        return new ArrayValue(
                toArray(store).elements(), new int[] {store.pairs().size(), 2}, new int[] {1, 1});
    }

    @Builtin("hstore_to_json_loose(hstore) -> json")
    @Builtin("hstore_to_jsonb_loose(hstore) -> jsonb")
    static Object toLooseJson(Call call, Hstore store) {
        return json(call, store, true);
    }

    @Builtin("hstore_to_json(hstore) -> json")
    @Builtin("hstore_to_jsonb(hstore) -> jsonb")
    static Object toJson(Call call, Hstore store) {
        return json(call, store, false);
    }

    /** The loose forms take {@code t}, {@code f} and numbers for what they look like. */
    private static Object json(Call call, Hstore store, boolean loose) {

        StringJoiner members = new StringJoiner(", ", "{", "}");
        store.pairs().forEach((key, value) -> members.add(new Jsonb.JsonString(key) + ": " + jsonValue(value, loose)));
        return call.resultType().parse(members.toString(), call.session());
    }

    private static String jsonValue(@Nullable String text, boolean loose) {
        if (text == null || (loose && JSON_NUMBER.matcher(text).matches())) {
            return String.valueOf(text);
        }
        return loose && (text.equals("t") || text.equals("f"))
                ? String.valueOf(text.equals("t"))
                : new Jsonb.JsonString(text).toString();
    }

    /** The version of the stored format. There is no value in the older one. */
    @Builtin("hstore_version_diag(hstore) -> int4")
    static int formatVersion(Hstore store) {
        return 2;
    }
}
