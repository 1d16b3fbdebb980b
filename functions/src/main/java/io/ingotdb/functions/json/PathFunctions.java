package io.ingotdb.functions.json;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.jsonpath.JsonPath;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions and operators that evaluate a JSON path. Those ending in {@code _tz} may use the session's zone. */
final class PathFunctions {
    private static final String PARAMETERS =
            "(target jsonb, path jsonpath, vars jsonb = '{}', silent bool = 'false') -> ";
    private static final Jsonb NO_VARIABLES = Jsonb.JsonObject.of(Map.of());

    private PathFunctions() {}

    @Builtin(value = "jsonb_path_exists_opr(jsonb, jsonpath) -> bool", operator = "@?")
    static @Nullable Boolean existsSilently(Call call, Jsonb json, JsonPath path) {
        return exists(call, json, path, NO_VARIABLES, true);
    }

    @Builtin(value = "jsonb_path_match_opr(jsonb, jsonpath) -> bool", operator = "@@")
    static @Nullable Boolean matchesSilently(Call call, Jsonb json, JsonPath path) {
        return matches(call, json, path, NO_VARIABLES, true);
    }

    @Builtin(value = "jsonb_path_exists_tz" + PARAMETERS + "bool", stable = true)
    static @Nullable Boolean existsInZone(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return evaluatorInZone(call, json, path, variables).exists(silent);
    }

    @Builtin("jsonb_path_exists" + PARAMETERS + "bool")
    static @Nullable Boolean exists(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return evaluator(call, json, path, variables).exists(silent);
    }

    @Builtin(value = "jsonb_path_match_tz" + PARAMETERS + "bool", stable = true)
    static @Nullable Boolean matchesInZone(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return truth(evaluatorInZone(call, json, path, variables), silent);
    }

    @Builtin("jsonb_path_match" + PARAMETERS + "bool")
    static @Nullable Boolean matches(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return truth(evaluator(call, json, path, variables), silent);
    }

    private static @Nullable Boolean truth(PathEvaluator evaluator, boolean silent) {
        List<Jsonb> items = evaluator.results(silent);
        if (items.size() == 1 && items.get(0) instanceof Jsonb.JsonBoolean truth) {
            return truth.value();
        } else if (silent || items.equals(List.of(Jsonb.NULL))) {
            return null;
        }
        throw new SqlException(SqlState.SINGLETON_SQL_JSON_ITEM_REQUIRED, "single boolean result is expected");
    }

    @Builtin(value = "jsonb_path_query_tz" + PARAMETERS + "SETOF jsonb", stable = true)
    static Iterator<Jsonb> queryInZone(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return evaluatorInZone(call, json, path, variables).results(silent).iterator();
    }

    @Builtin("jsonb_path_query" + PARAMETERS + "SETOF jsonb")
    static Iterator<Jsonb> query(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return evaluator(call, json, path, variables).results(silent).iterator();
    }

    @Builtin(value = "jsonb_path_query_array_tz" + PARAMETERS + "jsonb", stable = true)
    static Jsonb queryArrayInZone(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return new Jsonb.JsonArray(evaluatorInZone(call, json, path, variables).results(silent));
    }

    @Builtin("jsonb_path_query_array" + PARAMETERS + "jsonb")
    static Jsonb queryArray(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return new Jsonb.JsonArray(evaluator(call, json, path, variables).results(silent));
    }

    @Builtin(value = "jsonb_path_query_first_tz" + PARAMETERS + "jsonb", stable = true)
    static @Nullable Jsonb queryFirstInZone(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return first(evaluatorInZone(call, json, path, variables), silent);
    }

    @Builtin("jsonb_path_query_first" + PARAMETERS + "jsonb")
    static @Nullable Jsonb queryFirst(Call call, Jsonb json, JsonPath path, Jsonb variables, boolean silent) {
        return first(evaluator(call, json, path, variables), silent);
    }

    private static @Nullable Jsonb first(PathEvaluator evaluator, boolean silent) {
        return evaluator.results(silent).stream().findFirst().orElse(null);
    }

    private static PathEvaluator evaluator(Call call, Jsonb json, JsonPath path, Jsonb variables) {
        return new PathEvaluator(call.session(), path, json, variables, false);
    }

    private static PathEvaluator evaluatorInZone(Call call, Jsonb json, JsonPath path, Jsonb variables) {
        return new PathEvaluator(call.session(), path, json, variables, true);
    }
}
