package io.ingotdb.types.json;

import io.ingotdb.types.Environment;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.VersionedTextType;
import java.util.List;

/** {@code jsonb}. Values are {@link Jsonb} trees. */
public final class JsonbType extends VersionedTextType {
    private static final List<String> KIND_ORDER = List.of("null", "string", "number", "boolean", "array", "object");

    public JsonbType(TypeHeader header) {
        super(header);
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Jsonb.class, TypeTraits.Subscripts.JSON_PATH, TypeTraits.Hashing.JSON);
    }

    @Override
    public Object read(String text, Environment environment) {
        return JsonReader.read(text);
    }

    /** At the top level, and only there, PostgreSQL sorts an empty array below every scalar. */
    @Override
    public int compare(Object left, Object right) {
        int order = Boolean.compare(isEmptyArray(right), isEmptyArray(left));
        return order != 0 ? order : compareTrees((Jsonb) left, (Jsonb) right);
    }

    private static boolean isEmptyArray(Object value) {
        return value instanceof Jsonb.JsonArray array && array.elements().isEmpty();
    }

    private static int compareTrees(Jsonb left, Jsonb right) {
        if (left instanceof Jsonb.JsonString a && right instanceof Jsonb.JsonString b) {
            return Utf8.compare(a.value(), b.value());
        }
        if (left instanceof Jsonb.JsonNumber a && right instanceof Jsonb.JsonNumber b) {
            return a.value().compareTo(b.value());
        }
        if (left instanceof Jsonb.JsonBoolean a && right instanceof Jsonb.JsonBoolean b) {
            return Boolean.compare(a.value(), b.value());
        }
        if (left instanceof Jsonb.JsonArray a && right instanceof Jsonb.JsonArray b) {
            int order = a.elements().size() - b.elements().size();
            for (int i = 0; order == 0 && i < a.elements().size(); i++) {
                order = compareTrees(a.elements().get(i), b.elements().get(i));
            }
            return order;
        }
        if (left instanceof Jsonb.JsonObject a && right instanceof Jsonb.JsonObject b) {
            int order = a.keys().size() - b.keys().size();
            for (int i = 0; order == 0 && i < a.keys().size(); i++) {
                order = Utf8.compare(a.keys().get(i), b.keys().get(i));
                if (order == 0) {
                    order = compareTrees(a.values().get(i), b.values().get(i));
                }
            }
            return order;
        }
        return KIND_ORDER.indexOf(left.typeName()) - KIND_ORDER.indexOf(right.typeName());
    }
}
