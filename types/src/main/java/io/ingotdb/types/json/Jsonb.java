package io.ingotdb.types.json;

import io.ingotdb.types.Utf8;
import io.ingotdb.types.number.Numeric;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A value of {@code jsonb}. {@code toString} gives the text form, and {@code equals} is SQL's equality. */
public sealed interface Jsonb {
    Jsonb NULL = new JsonNull();
    Jsonb TRUE = new JsonBoolean(true);
    Jsonb FALSE = new JsonBoolean(false);

    /** The name that {@code jsonb_typeof} gives. */
    String typeName();

    boolean isScalar();

    /** Anything but an array or an object. */
    sealed interface Scalar extends Jsonb {
        @Override
        default boolean isScalar() {
            return true;
        }
    }

    /** An array or an object. */
    sealed interface Container extends Jsonb {
        @Override
        default boolean isScalar() {
            return false;
        }
    }

    /** JSON's null, which is not SQL's. */
    record JsonNull() implements Scalar {
        @Override
        public String typeName() {
            return "null";
        }

        @Override
        public String toString() {
            return "null";
        }
    }

    /** True or false. */
    record JsonBoolean(boolean value) implements Scalar {
        @Override
        public String typeName() {
            return "boolean";
        }

        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /** A finite number. */
    record JsonNumber(Numeric value) implements Scalar {
        @Override
        public String typeName() {
            return "number";
        }

        @Override
        public String toString() {
            return value.toString();
        }
    }

    /** A string, without its quotes and escapes. */
    record JsonString(String value) implements Scalar {
        @Override
        public String typeName() {
            return "string";
        }

        @Override
        public String toString() {
            return JsonWriter.format(this);
        }
    }

    /** An array. The list must not be changed. */
    record JsonArray(List<Jsonb> elements) implements Container {
        @Override
        public String typeName() {
            return "array";
        }

        @Override
        public String toString() {
            return JsonWriter.format(this);
        }
    }

    /** An object. Its keys are distinct and in {@link #KEY_ORDER}; {@link #of} makes them so. */
    record JsonObject(List<String> keys, List<Jsonb> values) implements Container {
        /** Shorter keys come first. */
        public static final Comparator<String> KEY_ORDER = (left, right) -> {
            int order = Utf8.length(left) - Utf8.length(right);
            return order != 0 ? order : Utf8.compare(left, right);
        };

        public static JsonObject of(Map<String, Jsonb> members) {
            Map<String, Jsonb> sorted = new TreeMap<>(KEY_ORDER);
            sorted.putAll(members);
            return new JsonObject(List.copyOf(sorted.keySet()), List.copyOf(sorted.values()));
        }

        public @Nullable Jsonb get(String key) {
            int index = Collections.binarySearch(keys, key, KEY_ORDER);
            return index < 0 ? null : values.get(index);
        }

        /** A copy of the members, in order, that the caller may change. */
        public Map<String, Jsonb> toMap() {
            Map<String, Jsonb> members = new LinkedHashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                members.put(keys.get(i), values.get(i));
            }
            return members;
        }

        @Override
        public String typeName() {
            return "object";
        }

        @Override
        public String toString() {
            return JsonWriter.format(this);
        }
    }
}
