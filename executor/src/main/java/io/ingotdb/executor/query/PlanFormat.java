package io.ingotdb.executor.query;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.Jsonb;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The formats of EXPLAIN. All but the text write one tree of maps, lists, strings, numbers and booleans. */
enum PlanFormat {
    TEXT,
    JSON,
    XML,
    YAML;

    private static final String INDENT = "  ";

    static PlanFormat named(String name) {
        for (PlanFormat format : values()) {
            if (format.name().toLowerCase(Locale.ROOT).equals(name)) {
                return format;
            }
        }
        throw new SqlException(
                SqlState.INVALID_PARAMETER_VALUE, "unrecognized value for EXPLAIN option \"format\": \"%s\"", name);
    }

    SqlType type() {
        return switch (this) {
            case TEXT, YAML -> Types.TEXT;
            case JSON -> Types.JSON;
            case XML -> Types.XML;
        };
    }

    /** The rows of the result. The summary has times in milliseconds. */
    List<String> render(PlanLine root, Map<String, Object> summary) {
        Map<String, Object> query = new LinkedHashMap<>(Map.of("Plan", root.toMap()));
        query.putAll(summary);
        return switch (this) {
            case TEXT -> text(root, summary);
            case JSON -> List.of(json(List.of(query), ""));
            case XML ->
                List.of("<explain xmlns=\"http://www.postgresql.org/2009/explain\">\n" + xml("Query", query, INDENT)
                        + "</explain>");
            case YAML -> List.of(yaml(List.of(query), "").stripLeading());
        };
    }

    private static List<String> text(PlanLine root, Map<String, Object> summary) {
        List<String> lines = new ArrayList<>();
        root.print(lines, -1);
        summary.forEach((name, millis) -> lines.add(name + ": " + millis + " ms"));
        return lines;
    }

    private static String json(Object value, String margin) {
        String inner = margin + INDENT;
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> inner + json(member.getKey(), inner) + ": " + json(member.getValue(), inner))
                    .collect(Collectors.joining(",\n", "{\n", "\n" + margin + "}"));
        } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
            return list.stream()
                    .map(element -> inner + json(element, inner))
                    .collect(Collectors.joining(",\n", "[\n", "\n" + margin + "]"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(element -> json(element, inner)).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof String text ? new Jsonb.JsonString(text).toString() : value.toString();
    }

    private static String xml(String name, Object value, String margin) {
        String tag = name.replaceAll("[^\\w.]", "-");
        StringBuilder content = new StringBuilder();
        if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> content.append(xml(key.toString(), member, margin + INDENT)));
        } else if (value instanceof List<?> list) {
            list.forEach(
                    element -> content.append(xml(element instanceof Map ? "Plan" : "Item", element, margin + INDENT)));
        } else {
            String escaped =
                    value.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            return margin + "<" + tag + ">" + escaped + "</" + tag + ">\n";
        }
        return margin + "<" + tag + ">\n" + content + margin + "</" + tag + ">\n";
    }

    /** Each member or element starts a line, except that the first member of an element follows its dash. */
    private static String yaml(Object value, String margin) {
        StringBuilder text = new StringBuilder();
        if (value instanceof Map<?, ?> members) {
            members.forEach(
                    (key, member) -> text.append("\n" + margin + key + ": ").append(yaml(member, margin + INDENT)));
        } else if (value instanceof List<?> list) {
            list.forEach(element -> text.append("\n" + margin + "- ")
                    .append(yaml(element, margin + INDENT).stripLeading()));
        } else {
            text.append(json(value, margin));
        }
        return text.toString();
    }
}
