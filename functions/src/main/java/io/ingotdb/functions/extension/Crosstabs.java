package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.QueryRows;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code tablefunc}: its declaration, and the functions that turn rows into columns. */
@PartOf("tablefunc")
final class Crosstabs {
    private Crosstabs() {}

    static Bundle bundle() {
        return new Bundle("tablefunc", "1.0", "functions that manipulate whole tables, including crosstab")
                .derivedType(
                        "tablefunc_crosstab_2", "CREATE TYPE %1$s AS (row_name text, category_1 text, category_2 text)")
                .derivedType(
                        "tablefunc_crosstab_3",
                        "CREATE TYPE %1$s AS (row_name text, category_1 text, category_2 text, category_3 text)")
                .derivedType(
                        "tablefunc_crosstab_4",
                        "CREATE TYPE %1$s AS (row_name text, category_1 text, category_2 text, category_3 text, category_4 text)");
    }

    @Builtin(value = "normal_rand(int4, float8, float8) -> SETOF float8", isVolatile = true)
    static Iterator<Double> normal(int count, double mean, double deviation) {
        if (count < 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "number of rows cannot be negative");
        }
        return Stream.generate(
                        () -> mean + deviation * ThreadLocalRandom.current().nextGaussian())
                .limit(count)
                .iterator();
    }

    /** The values of a run of rows with one name fill the columns from the left, whatever their categories. */
    @Builtin(value = "crosstab(text) -> SETOF record", stable = true)
    @Builtin(value = "crosstab2(text) -> SETOF tablefunc_crosstab_2", stable = true)
    @Builtin(value = "crosstab3(text) -> SETOF tablefunc_crosstab_3", stable = true)
    @Builtin(value = "crosstab4(text) -> SETOF tablefunc_crosstab_4", stable = true)
    static Iterator<RowValue> inOrder(Call call, String sql) {
        QueryRows source = call.session().run(sql, true);
        if (source.rows().isEmpty()) {
            return Collections.emptyIterator();
        } else if (source.fields().size() != 3) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid crosstab source data query")
                    .detail("The query must return 3 columns: row_name, category, and value.");
        }
        List<Field> fields = fields(call);
        for (int i = 0; i < fields.size(); i++) {
            if (fields.size() < 2 || !isAlike(fields.get(i), source.fields().get(i == 0 ? 0 : 2))) {
                throw wrongResult()
                        .detail("It needs a column of the source's row_name type, and then columns of its value type.");
            }
        }
        return Lists.map(runs(call, source), run -> {
                    @Nullable Object[] values = new Object[fields.size()];
                    values[0] = run.get(0)[0];
                    for (int i = 1; i < values.length && i <= run.size(); i++) {
                        values[i] = run.get(i - 1)[2];
                    }
                    return new RowValue(call.resultType(), fields, values);
                })
                .iterator();
    }

    @Builtin(value = "crosstab(text, int4) -> SETOF record", stable = true)
    static Iterator<RowValue> ignoringCount(Call call, String sql, int count) {
        return inOrder(call, sql);
    }

    /** Each value goes to the column of its category. Other columns of the source are taken from the first row of a run. */
    @Builtin(value = "crosstab(text, text) -> SETOF record", stable = true)
    static Iterator<RowValue> byCategory(Call call, String sql, String categorySql) {
        List<Field> fields = fields(call);
        if (fields.size() < 2) {
            throw wrongResult().detail("Return row must have at least two columns.");
        }
        Map<String, Integer> categories = categories(call, call.session().run(categorySql, true));
        QueryRows source = call.session().run(sql, true);
        int leading = source.fields().size() - 2;
        if (source.rows().isEmpty()) {
            return Collections.emptyIterator();
        } else if (categories.isEmpty()) {
            throw new SqlException(
                    SqlState.CARDINALITY_VIOLATION, "crosstab categories query must return at least one row");
        } else if (leading < 1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid crosstab source data query")
                    .detail("The query must return at least 3 columns: row_name, category, and value.");
        } else if (fields.size() != leading + categories.size()) {
            throw wrongResult()
                    .detail("Return row must have %d columns, not %d.", leading + categories.size(), fields.size());
        }
        return Lists.map(runs(call, source), run -> {
                    @Nullable String[] texts = new String[fields.size()];
                    for (int i = 0; i < leading; i++) {
                        texts[i] = source.text(run.get(0), i, call.session());
                    }
                    for (@Nullable Object[] row : run) {
                        Integer category = categories.get(source.text(row, leading, call.session()));
                        if (category != null) {
                            texts[leading + category] = source.text(row, leading + 1, call.session());
                        }
                    }
                    return parsed(call, fields, Arrays.asList(texts));
                })
                .iterator();
    }

    private static Map<String, Integer> categories(Call call, QueryRows result) {
        if (!result.rows().isEmpty() && result.fields().size() != 1) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid crosstab categories query")
                    .detail("The query must return one column.");
        }
        Map<String, Integer> places = new HashMap<>();
        for (@Nullable Object[] row : result.rows()) {
            String name = result.text(row, 0, call.session());
            if (name == null) {
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "crosstab category value must not be null");
            } else if (places.put(name, places.size()) != null) {
                throw new SqlException(SqlState.DUPLICATE_OBJECT, "duplicate category name");
            }
        }
        return places;
    }

    /** The neighbouring rows whose first columns read the same. */
    private static List<List<@Nullable Object[]>> runs(Call call, QueryRows source) {
        List<List<@Nullable Object[]>> runs = new ArrayList<>();
        String previous = null;
        for (@Nullable Object[] row : source.rows()) {
            String name = source.text(row, 0, call.session());
            if (runs.isEmpty() || !Objects.equals(name, previous)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(row);
            previous = name;
        }
        return runs;
    }

    static List<Field> fields(Call call) {
        List<Field> fields = call.resultType() instanceof CompositeType named
                ? call.session().fields(named)
                : call.resultFields();
        if (fields == null) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "function returning record called in context that cannot accept type record");
        }
        return fields;
    }

    static boolean isAlike(Field declared, Field found) {
        return declared.type().equals(found.type())
                && (declared.modifier() < 0 || declared.modifier() == found.modifier());
    }

    static RowValue parsed(Call call, List<Field> fields, List<@Nullable String> texts) {
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            String text = texts.get(i);
            values[i] = text == null
                    ? null
                    : Rejection.orThrow(
                            fields.get(i).type().read(text, fields.get(i).modifier(), call.session()));
        }
        return new RowValue(call.resultType(), fields, values);
    }

    private static SqlException wrongResult() {
        return new SqlException(SqlState.DATATYPE_MISMATCH, "invalid crosstab return type");
    }
}
