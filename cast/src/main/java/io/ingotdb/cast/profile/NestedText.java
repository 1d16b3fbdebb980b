package io.ingotdb.cast.profile;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists as {@code [1, 2]} and structs as {@code {'a': 1}}. An element is in single quotes where it could be misread without. */
final class NestedText {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("(?is)|null|\\s.*|.*\\s|.*[\\[\\]{},'\"\\\\].*");

    private NestedText() {}

    static String write(@Nullable Object value, SqlType type, Environment environment) {
        if (value == null) {
            return "NULL";
        } else if (value instanceof ArrayValue list && type instanceof ArrayType array) {
            return writeList(list, array.element(), environment);
        } else if (value instanceof RowValue row) {
            StringJoiner fields = new StringJoiner(", ", "{", "}");
            for (int i = 0; i < row.fields().size(); i++) {
                Field field = row.fields().get(i);
                fields.add(quoted(field.name(), '\'') + ": " + write(row.get(i), field.type(), environment));
            }
            return fields.toString();
        }
        String text = value instanceof Boolean ? value.toString() : type.format(value, environment);
        return NEEDS_QUOTES.matcher(text).matches() ? quoted(text, '\'') : text;
    }

    private static String writeList(ArrayValue list, SqlType element, Environment environment) {
        List<String> parts = Arrays.stream(list.elements())
                .map(each -> write(each, element, environment))
                .toList();
        for (int dimension = list.dimensions().length - 1; dimension > 0; dimension--) {
            int length = list.dimensions()[dimension];
            List<String> inner = parts;
            parts = IntStream.range(0, inner.size() / length)
                    .mapToObj(i -> inner.subList(i * length, (i + 1) * length).toString())
                    .toList();
        }
        return parts.toString();
    }

    /** The text as the type's input function takes it. What is not in this class's form is left as it is. */
    static String inPostgresForm(String text, SqlType type) {
        String bare = text.strip();
        if (type instanceof ArrayType array && bare.startsWith("[") && bare.endsWith("]")) {
            return list(bare, array, ArrayValue.MAX_DIMENSIONS);
        } else if (type instanceof StructType struct && bare.startsWith("{") && bare.endsWith("}")) {
            return struct(bare, struct);
        }
        return text;
    }

    private static String list(String text, ArrayType type, int dimensions) {
        StringJoiner elements = new StringJoiner(",", "{", "}");
        for (String element : members(text)) {
            if (element.startsWith("[") && element.endsWith("]") && dimensions > 0) {
                elements.add(list(element, type, dimensions - 1));
            } else {
                elements.add(member(element, type.element(), "NULL"));
            }
        }
        return elements.toString();
    }

    private static String struct(String text, StructType type) {
        Map<String, String> byName = new HashMap<>();
        for (String member : members(text)) {
            List<String> sides = split(member, ':');
            if (sides.size() < 2) {
                return text;
            }
            byName.put(
                    unquoted(sides.get(0).strip()),
                    member.substring(sides.get(0).length() + 1).strip());
        }
        if (!Lists.any(type.fields(), field -> byName.containsKey(field.name()))) {
            return text;
        }
        return type.fields().stream()
                .map(field -> member(byName.getOrDefault(field.name(), "NULL"), field.type(), ""))
                .collect(Collectors.joining(",", "(", ")"));
    }

    private static String member(String text, SqlType type, String forNull) {
        return text.equalsIgnoreCase("null") ? forNull : quoted(inPostgresForm(unquoted(text), type), '"');
    }

    /** What stands between the outer brackets. */
    private static List<String> members(String text) {
        String inside = text.substring(1, text.length() - 1);
        return inside.isBlank() ? List.of() : Lists.map(split(inside, ','), String::strip);
    }

    /** Cuts at each separator that is neither in quotes nor in brackets. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        boolean escaped = false;
        for (int i = 0; i < text.length(); i++) {
            char current = text.charAt(i);
            if (escaped || current == '\\') {
                escaped = !escaped;
            } else if (quote != 0) {
                quote = current == quote ? 0 : quote;
            } else if ((current == '\'' || current == '"')
                    && (i == 0 || !Character.isLetterOrDigit(text.charAt(i - 1)))) {
                quote = current;
            } else if (current == '[' || current == '{') {
                depth++;
            } else if (current == ']' || current == '}') {
                depth--;
            } else if (current == separator && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static String quoted(String text, char quote) {
        return quote + text.replace("\\", "\\\\").replace(String.valueOf(quote), "\\" + quote) + quote;
    }

    private static String unquoted(String text) {
        boolean isQuoted = text.length() > 1
                && (text.charAt(0) == '\'' || text.charAt(0) == '"')
                && text.endsWith(text.substring(0, 1));
        return isQuoted ? text.substring(1, text.length() - 1).replaceAll("(?s)\\\\(.)", "$1") : text;
    }
}
