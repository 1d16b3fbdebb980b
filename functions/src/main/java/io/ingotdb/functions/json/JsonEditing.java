package io.ingotdb.functions.json;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.json.Jsonb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes changed copies of documents. */
final class JsonEditing {
    private static final String INDENT = "    ";

    /** What happens at the end of a path. */
    private enum Edit {
        DELETE,
        REPLACE,
        CREATE,
        INSERT_BEFORE,
        INSERT_AFTER
    }

    private JsonEditing() {}

    @Builtin(value = "jsonb_concat(jsonb, jsonb) -> jsonb", operator = "||")
    static Jsonb concat(Jsonb left, Jsonb right) {
        if (left instanceof Jsonb.JsonObject first && right instanceof Jsonb.JsonObject second) {
            Map<String, Jsonb> members = first.toMap();
            members.putAll(second.toMap());
            return Jsonb.JsonObject.of(members);
        }
        return new Jsonb.JsonArray(Stream.of(left, right)
                .flatMap(side -> side instanceof Jsonb.JsonArray array ? array.elements().stream() : Stream.of(side))
                .toList());
    }

    @Builtin(value = "jsonb_delete(jsonb, text) -> jsonb", operator = "-")
    static Jsonb deleteKey(Jsonb json, String key) {
        return deleteKeys(json, ArrayValue.of(key));
    }

    @Builtin(value = "jsonb_delete(from_json jsonb, VARIADIC path_elems text[]) -> jsonb", operator = "-")
    static Jsonb deleteKeys(Jsonb json, ArrayValue array) {
        List<@Nullable Object> keys = steps(array);
        if (json instanceof Jsonb.JsonObject object) {
            Map<String, Jsonb> members = object.toMap();
            members.keySet().removeIf(keys::contains);
            return Jsonb.JsonObject.of(members);
        }
        return new Jsonb.JsonArray(((Jsonb.JsonArray) container(json, "delete from"))
                .elements().stream()
                        .filter(element ->
                                !(element instanceof Jsonb.JsonString string && keys.contains(string.value())))
                        .toList());
    }

    @Builtin(value = "jsonb_delete(jsonb, int4) -> jsonb", operator = "-")
    static Jsonb deleteElement(Jsonb json, int index) {
        if (container(json, "delete from") instanceof Jsonb.JsonObject) {
            throw JsonAccess.invalid("cannot delete from object using integer index");
        }
        return deletePath(json, ArrayValue.of(Integer.toString(index)));
    }

    @Builtin(value = "jsonb_delete_path(jsonb, text[]) -> jsonb", operator = "#-")
    static Jsonb deletePath(Jsonb json, ArrayValue path) {
        return json instanceof Jsonb.JsonArray array && array.elements().isEmpty()
                ? json
                : edit(container(json, "delete path in"), steps(path), 0, Edit.DELETE, Jsonb.NULL);
    }

    @Builtin("jsonb_set(jsonb_in jsonb, path text[], replacement jsonb, create_if_missing bool = 'true') -> jsonb")
    static Jsonb set(Jsonb json, ArrayValue path, Jsonb value, boolean creates) {
        return edit(container(json, "set path in"), steps(path), 0, creates ? Edit.CREATE : Edit.REPLACE, value);
    }

    @Builtin(
            "jsonb_set_lax(jsonb_in jsonb, path text[], replacement jsonb, create_if_missing bool = 'true', null_value_treatment text = 'use_json_null') -> jsonb")
    static Jsonb setLax(
            Jsonb json, ArrayValue path, @Nullable Jsonb value, boolean creates, @Nullable String treatment) {
        String effective = Objects.requireNonNullElse(treatment, "");
        if (treatment != null && value != null) {
            effective = "use_json_null";
        }
        return switch (effective) {
            case "use_json_null" -> set(json, path, value == null ? Jsonb.NULL : value, creates);
            case "delete_key" -> deletePath(json, path);
            case "return_target" -> json;
            case "raise_exception" ->
                throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "JSON value must not be null");
            default ->
                throw JsonAccess.invalid(
                        "null_value_treatment must be \"delete_key\", \"return_target\", \"use_json_null\", or \"raise_exception\"");
        };
    }

    @Builtin("jsonb_insert(jsonb_in jsonb, path text[], replacement jsonb, insert_after bool = 'false') -> jsonb")
    static Jsonb insert(Jsonb json, ArrayValue path, Jsonb value, boolean after) {
        return edit(
                container(json, "set path in"), steps(path), 0, after ? Edit.INSERT_AFTER : Edit.INSERT_BEFORE, value);
    }

    @Builtin("json_strip_nulls(target json, strip_in_arrays bool = 'false') -> json")
    @Builtin("jsonb_strip_nulls(target jsonb, strip_in_arrays bool = 'false') -> jsonb")
    static Object stripNulls(Call call, Object json, boolean inArrays) {
        return JsonBuilding.result(call, stripped(Document.of(json), inArrays));
    }

    @Builtin("jsonb_pretty(jsonb) -> text")
    static String pretty(Jsonb json) {
        return indented(Document.of(json), "\n");
    }

    private static String stripped(Document json, boolean inArrays) {
        if (json.isObject()) {
            return json.members().stream()
                    .filter(member -> !member.getValue().isNull())
                    .map(member -> new Jsonb.JsonString(member.getKey()) + ":" + stripped(member.getValue(), inArrays))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return json.isArray()
                ? json.elements().stream()
                        .filter(element -> !(inArrays && element.isNull()))
                        .map(element -> stripped(element, inArrays))
                        .collect(Collectors.joining(",", "[", "]"))
                : json.value().toString();
    }

    private static String indented(Document json, String margin) {
        String inner = margin + INDENT;
        if (json.isObject()) {
            return json.members().stream()
                    .map(member ->
                            inner + new Jsonb.JsonString(member.getKey()) + ": " + indented(member.getValue(), inner))
                    .collect(Collectors.joining(",", "{", margin + "}"));
        }
        return json.isArray()
                ? json.elements().stream()
                        .map(element -> inner + indented(element, inner))
                        .collect(Collectors.joining(",", "[", margin + "]"))
                : json.value().toString();
    }

    private static Jsonb edit(Jsonb json, List<@Nullable Object> path, int depth, Edit edit, Jsonb value) {
        if (depth == path.size()) {
            return json;
        }
        if (!(path.get(depth) instanceof String step)) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "path element at position %s is null", depth + 1);
        }
        boolean last = depth == path.size() - 1;
        if (json instanceof Jsonb.JsonObject object) {
            Map<String, Jsonb> members = object.toMap();
            if (last) {
                editMember(members, step, edit, value);
            } else {
                members.computeIfPresent(step, (key, member) -> edit(member, path, depth + 1, edit, value));
            }
            return Jsonb.JsonObject.of(members);
        } else if (json instanceof Jsonb.JsonArray array) {
            Integer index = JsonAccess.index(step);
            if (index == null) {
                throw new SqlException(
                        SqlState.INVALID_TEXT_REPRESENTATION,
                        "path element at position %s is not an integer: \"%s\"",
                        depth + 1,
                        step);
            }
            List<Jsonb> elements = new ArrayList<>(array.elements());
            int position = index < 0 ? elements.size() + index : index;
            if (last) {
                editElement(elements, position, edit, value);
            } else if (position >= 0 && position < elements.size()) {
                elements.set(position, edit(elements.get(position), path, depth + 1, edit, value));
            }
            return new Jsonb.JsonArray(elements);
        }
        return json;
    }

    private static void editMember(Map<String, Jsonb> members, String key, Edit edit, Jsonb value) {
        switch (edit) {
            case DELETE -> members.remove(key);
            case REPLACE -> members.replace(key, value);
            case CREATE -> members.put(key, value);
            case INSERT_BEFORE, INSERT_AFTER -> {
                if (members.put(key, value) != null) {
                    throw JsonAccess.invalid("cannot replace existing key")
                            .hint("Try using the function jsonb_set to replace key value.");
                }
            }
        }
    }

    private static void editElement(List<Jsonb> elements, int position, Edit edit, Jsonb value) {
        if (position < 0 || position >= elements.size()) {
            if (edit != Edit.DELETE && edit != Edit.REPLACE) {
                elements.add(position < 0 ? 0 : elements.size(), value);
            }
            return;
        }
        switch (edit) {
            case DELETE -> elements.remove(position);
            case REPLACE, CREATE -> elements.set(position, value);
            case INSERT_BEFORE -> elements.add(position, value);
            case INSERT_AFTER -> elements.add(position + 1, value);
        }
    }

    private static List<@Nullable Object> steps(ArrayValue path) {
        if (path.dimensions().length > 1) {
            throw new SqlException(SqlState.ARRAY_SUBSCRIPT_ERROR, "wrong number of array subscripts");
        }
        return Arrays.asList(path.elements());
    }

    private static Jsonb container(Jsonb json, String action) {
        if (json.isScalar()) {
            throw JsonAccess.invalid("cannot %s scalar", action);
        }
        return json;
    }
}
