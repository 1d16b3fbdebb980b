package io.ingotdb.types.json;

import java.util.HexFormat;

/** Writes JSON text. */
public final class JsonWriter {
    private JsonWriter() {}

    public static String format(Jsonb value) {
        StringBuilder out = new StringBuilder();
        append(out, value);
        return out.toString();
    }

    public static void append(StringBuilder out, Jsonb value) {
        if (value instanceof Jsonb.JsonString string) {
            appendString(out, string.value());
        } else if (value instanceof Jsonb.JsonArray array) {
            out.append('[');
            for (int i = 0; i < array.elements().size(); i++) {
                append(out.append(i == 0 ? "" : ", "), array.elements().get(i));
            }
            out.append(']');
        } else if (value instanceof Jsonb.JsonObject object) {
            out.append('{');
            for (int i = 0; i < object.keys().size(); i++) {
                appendString(out.append(i == 0 ? "" : ", "), object.keys().get(i));
                append(out.append(": "), object.values().get(i));
            }
            out.append('}');
        } else {
            out.append(value);
        }
    }

    /** Appends the text in quotes, with JSON's escapes. */
    public static void appendString(StringBuilder out, String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = c >= ' ' && c != '"' && c != '\\' ? -1 : "\"\\\b\f\n\r\t".indexOf(c);
            if (escape >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(escape));
            } else if (c < ' ') {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
