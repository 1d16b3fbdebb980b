package io.ingotdb.functions.json;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Interruptible;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.json.Jsonb;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Containment and existence. */
final class JsonbSearch {
    private JsonbSearch() {}

    @Builtin(value = "jsonb_contains(jsonb, jsonb) -> bool", operator = "@>")
    static boolean contains(Jsonb whole, Jsonb part) {
        return whole instanceof Jsonb.JsonArray array && part.isScalar()
                ? array.elements().contains(part)
                : includes(whole, part);
    }

    @Builtin(value = "jsonb_contained(jsonb, jsonb) -> bool", operator = "<@")
    static boolean contained(Jsonb part, Jsonb whole) {
        return contains(whole, part);
    }

    @Builtin(value = "jsonb_exists(jsonb, text) -> bool", operator = "?")
    static boolean exists(Jsonb json, String key) {
        Interruptible.check();
        return json instanceof Jsonb.JsonObject object
                ? object.get(key) != null
                : contains(json, new Jsonb.JsonString(key));
    }

    @Builtin(value = "jsonb_exists_any(jsonb, text[]) -> bool", operator = "?|")
    static boolean existsAny(Jsonb json, ArrayValue keys) {
        return Arrays.stream(keys.elements()).anyMatch(key -> key != null && exists(json, (String) key));
    }

    @Builtin(value = "jsonb_exists_all(jsonb, text[]) -> bool", operator = "?&")
    static boolean existsAll(Jsonb json, ArrayValue keys) {
        return Arrays.stream(keys.elements()).allMatch(key -> key == null || exists(json, (String) key));
    }

    private static boolean includes(@Nullable Jsonb whole, Jsonb part) {
        if (whole instanceof Jsonb.JsonObject object && part instanceof Jsonb.JsonObject wanted) {
            for (int i = 0; i < wanted.keys().size(); i++) {
                if (!includes(object.get(wanted.keys().get(i)), wanted.values().get(i))) {
                    return false;
                }
            }
            return true;
        } else if (whole instanceof Jsonb.JsonArray array && part instanceof Jsonb.JsonArray wanted) {
            return Lists.all(wanted.elements(), element -> hasElement(array, element));
        }
        return part.equals(whole);
    }

    private static boolean hasElement(Jsonb.JsonArray array, Jsonb element) {
        Interruptible.check();
        return Lists.any(array.elements(), candidate -> includes(candidate, element));
    }
}
