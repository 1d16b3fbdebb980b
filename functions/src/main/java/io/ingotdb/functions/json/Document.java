package io.ingotdb.functions.json;

import static java.util.Objects.requireNonNull;

import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.json.JsonLexer;
import io.ingotdb.types.json.Jsonb;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@code json} or {@code jsonb} value, as far as reading its parts goes. A part is of the same type as the whole. */
sealed interface Document {
    static Document of(Object value) {
        return value instanceof Jsonb tree ? new Tree(tree) : new Text(((String) value).strip());
    }

    /** The SQL value. */
    Object value();

    /** As {@code json_typeof} gives it. */
    String kind();

    List<Document> elements();

    /** In order, with any repeated keys. */
    List<Map.Entry<String, Document>> members();

    /** The content of a string, nothing for null, and JSON text for the rest. */
    @Nullable
    String text();

    default boolean isObject() {
        return kind().equals("object");
    }

    default boolean isArray() {
        return kind().equals("array");
    }

    default boolean isNull() {
        return kind().equals("null");
    }

    default @Nullable Document member(String key) {
        return isObject()
                ? members().stream()
                        .filter(member -> member.getKey().equals(key))
                        .reduce((earlier, later) -> later)
                        .map(Map.Entry::getValue)
                        .orElse(null)
                : null;
    }

    /** A negative index counts from the end. */
    default @Nullable Document element(int index) {
        List<Document> elements = isArray() ? elements() : List.of();
        int position = index < 0 ? elements.size() + index : index;
        return position >= 0 && position < elements.size() ? elements.get(position) : null;
    }

    /** A {@code jsonb} value. */
    record Tree(Jsonb value) implements Document {
        @Override
        public String kind() {
            return value.typeName();
        }

        @Override
        public List<Document> elements() {
            return Lists.map(((Jsonb.JsonArray) value).elements(), Tree::new);
        }

        @Override
        public List<Map.Entry<String, Document>> members() {
            Jsonb.JsonObject object = (Jsonb.JsonObject) value;
            return IntStream.range(0, object.keys().size())
                    .mapToObj(i -> Map.<String, Document>entry(
                            object.keys().get(i), new Tree(object.values().get(i))))
                    .toList();
        }

        @Override
        public @Nullable Document member(String key) {
            Jsonb found = value instanceof Jsonb.JsonObject object ? object.get(key) : null;
            return found == null ? null : new Tree(found);
        }

        @Override
        public @Nullable String text() {
            if (value instanceof Jsonb.JsonString string) {
                return string.value();
            }
            return isNull() ? null : value.toString();
        }
    }

    /** A {@code json} value, which is known to be well formed. Its parts keep their spelling. */
    record Text(String value) implements Document {
        @Override
        public String kind() {
            return switch (value.charAt(0)) {
                case '{' -> "object";
                case '[' -> "array";
                case '"' -> "string";
                case 't', 'f' -> "boolean";
                case 'n' -> "null";
                default -> "number";
            };
        }

        @Override
        public List<Document> elements() {
            List<Document> parts = new ArrayList<>();
            JsonLexer lexer = new JsonLexer(value, true);
            int depth = 0;
            int start = 0;
            for (JsonLexer.Token token = next(lexer); token != JsonLexer.Token.END; token = next(lexer)) {
                boolean opens = token == JsonLexer.Token.OPEN_ARRAY || token == JsonLexer.Token.OPEN_OBJECT;
                depth -= token == JsonLexer.Token.CLOSE_ARRAY || token == JsonLexer.Token.CLOSE_OBJECT ? 1 : 0;
                start = opens && depth == 1 ? lexer.start() : start;
                if (depth == 1 && !opens && token != JsonLexer.Token.COMMA && token != JsonLexer.Token.COLON) {
                    parts.add(new Text(value.substring(start > 0 ? start : lexer.start(), lexer.end())));
                    start = 0;
                }
                depth += opens ? 1 : 0;
            }
            return parts;
        }

        @Override
        public List<Map.Entry<String, Document>> members() {
            List<Document> parts = elements();
            return IntStream.range(0, parts.size() / 2)
                    .mapToObj(i -> Map.entry(requireNonNull(parts.get(2 * i).text()), parts.get(2 * i + 1)))
                    .toList();
        }

        @Override
        public @Nullable String text() {
            if (!kind().equals("string")) {
                return isNull() ? null : value;
            }
            JsonLexer lexer = new JsonLexer(value, true);
            next(lexer);
            return lexer.string();
        }

        private static JsonLexer.Token next(JsonLexer lexer) {
            JsonLexer.Token token = lexer.next();
            if (token == JsonLexer.Token.INVALID) {
                throw lexer.problem().toException();
            }
            return token;
        }
    }
}
