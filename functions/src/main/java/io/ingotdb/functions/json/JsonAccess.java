package io.ingotdb.functions.json;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.Jsonb;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a document. */
final class JsonAccess {
    private JsonAccess() {}

    @Builtin(value = "json_object_field(from_json json, field_name text) -> json", operator = "->")
    @Builtin(value = "jsonb_object_field(from_json jsonb, field_name text) -> jsonb", operator = "->")
    static @Nullable Object field(Object json, String key) {
        return value(Document.of(json).member(key));
    }

    @Builtin(value = "json_object_field_text(from_json json, field_name text) -> text", operator = "->>")
    @Builtin(value = "jsonb_object_field_text(from_json jsonb, field_name text) -> text", operator = "->>")
    static @Nullable String fieldText(Object json, String key) {
        return text(Document.of(json).member(key));
    }

    @Builtin(value = "json_array_element(from_json json, element_index int4) -> json", operator = "->")
    @Builtin(value = "jsonb_array_element(from_json jsonb, element_index int4) -> jsonb", operator = "->")
    static @Nullable Object element(Object json, int index) {
        return value(at(json, index));
    }

    @Builtin(value = "json_array_element_text(from_json json, element_index int4) -> text", operator = "->>")
    @Builtin(value = "jsonb_array_element_text(from_json jsonb, element_index int4) -> text", operator = "->>")
    static @Nullable String elementText(Object json, int index) {
        return text(at(json, index));
    }

    @Builtin(value = "json_extract_path(from_json json, VARIADIC path_elems text[]) -> json", operator = "#>")
    @Builtin(value = "jsonb_extract_path(from_json jsonb, VARIADIC path_elems text[]) -> jsonb", operator = "#>")
    static @Nullable Object path(Object json, ArrayValue path) {
        return value(follow(json, path));
    }

    @Builtin(value = "json_extract_path_text(from_json json, VARIADIC path_elems text[]) -> text", operator = "#>>")
    @Builtin(value = "jsonb_extract_path_text(from_json jsonb, VARIADIC path_elems text[]) -> text", operator = "#>>")
    static @Nullable String pathText(Object json, ArrayValue path) {
        return text(follow(json, path));
    }

    @Builtin("json_typeof(json) -> text")
    @Builtin("jsonb_typeof(jsonb) -> text")
    static String typeOf(Object json) {
        return Document.of(json).kind();
    }

    @Builtin("json_array_length(json) -> int4")
    @Builtin("jsonb_array_length(jsonb) -> int4")
    static int length(Object json) {
        Document array = Document.of(json);
        if (!array.isArray()) {
            throw invalid("cannot get array length of a " + (array.isObject() ? "non-array" : "scalar"));
        }
        return array.elements().size();
    }

    @Builtin("json_array_elements(from_json json, OUT value json) -> SETOF json")
    @Builtin("jsonb_array_elements(from_json jsonb, OUT value jsonb) -> SETOF jsonb")
    static Iterator<Object> elements(Object json) {
        return array(json).stream().map(Document::value).iterator();
    }

    @Builtin("json_array_elements_text(from_json json, OUT value text) -> SETOF text")
    @Builtin("jsonb_array_elements_text(from_json jsonb, OUT value text) -> SETOF text")
    static Iterator<@Nullable String> elementTexts(Object json) {
        return array(json).stream().<@Nullable String>map(Document::text).iterator();
    }

    @Builtin("json_object_keys(json) -> SETOF text")
    @Builtin("jsonb_object_keys(jsonb) -> SETOF text")
    static Iterator<String> keys(Object json) {
        return object(json, "object_keys").stream().map(Map.Entry::getKey).iterator();
    }

    @Builtin("json_each(from_json json, OUT key text, OUT value json) -> SETOF record")
    @Builtin("jsonb_each(from_json jsonb, OUT key text, OUT value jsonb) -> SETOF record")
    static Iterator<Object[]> each(Object json) {
        return object(json, "each").stream()
                .map(member -> new Object[] {member.getKey(), member.getValue().value()})
                .iterator();
    }

    @Builtin("json_each_text(from_json json, OUT key text, OUT value text) -> SETOF record")
    @Builtin("jsonb_each_text(from_json jsonb, OUT key text, OUT value text) -> SETOF record")
    static Iterator<Object[]> eachText(Object json) {
        return object(json, "each_text").stream()
                .map(member -> new Object[] {member.getKey(), member.getValue().text()})
                .iterator();
    }

    static SqlException invalid(String message, Object... arguments) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message, arguments);
    }

    /** A step of a path as an array index, if it reads as one. */
    static @Nullable Integer index(String step) {
        return step.matches("\\s*[-+]?\\d+")
                        && Types.INT4.read(step, PlainEnvironment.INSTANCE) instanceof Integer index
                ? index
                : null;
    }

    /** A jsonb scalar counts as an array of one element. */
    private static @Nullable Document at(Object json, int index) {
        return json instanceof Jsonb.Scalar && (index == 0 || index == -1)
                ? Document.of(json)
                : Document.of(json).element(index);
    }

    private static @Nullable Document follow(Object json, ArrayValue path) {
        Document part = Document.of(json);
        for (Object step : path.elements()) {
            if (part == null || step == null) {
                return null;
            }
            Integer index = part.isArray() ? index((String) step) : null;
            part = index != null ? part.element(index) : part.member((String) step);
        }
        return part;
    }

    private static List<Document> array(Object json) {
        Document array = Document.of(json);
        if (!array.isArray()) {
            if (json instanceof Jsonb) {
                throw invalid("cannot extract elements from %s", array.isObject() ? "an object" : "a scalar");
            }
            throw invalid("cannot call json_array_elements on a %s", array.isObject() ? "non-array" : "scalar");
        }
        return array.elements();
    }

    private static List<Map.Entry<String, Document>> object(Object json, String function) {
        Document object = Document.of(json);
        if (!object.isObject()) {
            throw invalid(
                    "cannot call %s_%s on %s",
                    json instanceof Jsonb ? "jsonb" : "json", function, object.isArray() ? "an array" : "a scalar");
        }
        return object.members();
    }

    private static @Nullable Object value(@Nullable Document part) {
        return part == null ? null : part.value();
    }

    private static @Nullable String text(@Nullable Document part) {
        return part == null ? null : part.text();
    }
}
