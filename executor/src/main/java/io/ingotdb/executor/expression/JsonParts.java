package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.Jsonb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and replaces the part of a jsonb value that subscripts lead to. A subscript is an Integer or a String. */
final class JsonParts {
    private JsonParts() {}

    static @Nullable Jsonb read(Jsonb whole, List<?> path) {
        Jsonb part = whole;
        for (Object step : path) {
            if (part instanceof Jsonb.JsonObject object) {
                part = object.get(step.toString());
            } else if (part instanceof Jsonb.JsonArray array && asIndex(step) != null) {
                int index = fromStart(requireNonNull(asIndex(step)), array.elements());
                part = index >= 0 && index < array.elements().size()
                        ? array.elements().get(index)
                        : null;
            } else {
                return null;
            }
        }
        return part;
    }

    static Jsonb replace(@Nullable Jsonb whole, List<?> path, Jsonb value) {
        return replace(whole, path, 0, value);
    }

    /** What is missing on the way is made: an array for a number and an object for a key, with nulls in any gaps. */
    private static Jsonb replace(@Nullable Jsonb part, List<?> path, int depth, Jsonb value) {
        if (depth == path.size()) {
            return value;
        }
        Object step = path.get(depth);
        Integer number = asIndex(step);
        if (part instanceof Jsonb.JsonObject
                || (part == null && (depth == 0 ? step instanceof String : number == null))) {
            Map<String, Jsonb> members = part instanceof Jsonb.JsonObject object ? object.toMap() : new HashMap<>();
            members.put(step.toString(), replace(members.get(step.toString()), path, depth + 1, value));
            return Jsonb.JsonObject.of(members);
        } else if (part != null && part.isScalar()) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "cannot replace existing key")
                    .detail("The path assumes key is a composite object, but it is a scalar value.");
        } else if (number == null) {
            throw new SqlException(
                    SqlState.INVALID_TEXT_REPRESENTATION,
                    "path element at position %s is not an integer: \"%s\"",
                    depth + 1,
                    step);
        }
        List<Jsonb> elements = new ArrayList<>(part instanceof Jsonb.JsonArray array ? array.elements() : List.of());
        int index = fromStart(number, elements);
        if (index < 0 || index > ArrayValue.MAX_ELEMENTS) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "path element at position %s is out of range: %s",
                    depth + 1,
                    step);
        }
        Jsonb replaced = replace(index < elements.size() ? elements.get(index) : null, path, depth + 1, value);
        elements.addAll(Collections.nCopies(Math.max(0, index + 1 - elements.size()), Jsonb.NULL));
        elements.set(index, replaced);
        return new Jsonb.JsonArray(elements);
    }

    private static int fromStart(int index, List<Jsonb> elements) {
        return index < 0 ? elements.size() + index : index;
    }

    private static @Nullable Integer asIndex(Object step) {
        return Types.INT4.read(step.toString(), PlainEnvironment.INSTANCE) instanceof Integer index ? index : null;
    }
}
