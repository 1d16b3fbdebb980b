package io.ingotdb.functions.search;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.json.JsonLexer;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.search.TextVector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes vectors of texts, of JSON documents and, in a trigger, of a row's columns. */
final class Documents {
    private Documents() {}

    private static final List<String> JSON_PARTS = List.of("string", "numeric", "boolean", "key", "all");

    @Builtin(value = "to_tsvector(text) -> tsvector", stable = true)
    static TextVector ofText(Call call, String text) {
        return ofText(call, Configuration.current(call), text);
    }

    @Builtin("to_tsvector(regconfig, text) -> tsvector")
    static TextVector ofText(Call call, int configuration, String text) {
        return Configuration.of(call, configuration).vector(List.of(text), 0);
    }

    @Builtin(value = "to_tsvector(json) -> tsvector", stable = true)
    @Builtin(value = "to_tsvector(jsonb) -> tsvector", stable = true)
    static TextVector ofJson(Call call, Object json) {
        return ofJson(call, Configuration.current(call), json);
    }

    @Builtin("to_tsvector(regconfig, json) -> tsvector")
    @Builtin("to_tsvector(regconfig, jsonb) -> tsvector")
    static TextVector ofJson(Call call, int configuration, Object json) {
        return ofJsonParts(call, configuration, json, new Jsonb.JsonString("string"));
    }

    @Builtin(value = "json_to_tsvector(json, jsonb) -> tsvector", stable = true)
    @Builtin(value = "jsonb_to_tsvector(jsonb, jsonb) -> tsvector", stable = true)
    static TextVector ofJsonParts(Call call, Object json, Jsonb filter) {
        return ofJsonParts(call, Configuration.current(call), json, filter);
    }

    @Builtin("json_to_tsvector(regconfig, json, jsonb) -> tsvector")
    @Builtin("jsonb_to_tsvector(regconfig, jsonb, jsonb) -> tsvector")
    static TextVector ofJsonParts(Call call, int configuration, Object json, Jsonb filter) {
        Set<String> wanted = wantedParts(filter);
        List<String> texts = new ArrayList<>();
        rewriteJson(json, (part, text) -> {
            if (wanted.contains(part) || wanted.contains("all")) {
                texts.add(text);
            }
            return text;
        });
        return Configuration.of(call, configuration).vector(texts, 1);
    }

    private static Set<String> wantedParts(Jsonb filter) {
        if (filter instanceof Jsonb.JsonObject) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "wrong flag type, only arrays and scalars are allowed");
        }
        Set<String> parts = new HashSet<>();
        for (Jsonb flag : filter instanceof Jsonb.JsonArray array ? array.elements() : List.of(filter)) {
            if (!(flag instanceof Jsonb.JsonString name)) {
                throw badFlag("flag array element is not a string");
            }
            String part = name.value().toLowerCase(Locale.ROOT);
            if (!JSON_PARTS.contains(part)) {
                throw badFlag("wrong flag in flag array: \"" + name.value() + "\"");
            }
            parts.add(part);
        }
        return parts;
    }

    private static SqlException badFlag(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message)
                .hint("Possible values are: \"string\", \"numeric\", \"boolean\", \"key\", and \"all\".");
    }
    /** Shows the visitor the kind and text of each key and scalar, and writes the document with the string values that it returns. */
    static String rewriteJson(Object json, BinaryOperator<String> visitor) {
        String source = json.toString();
        JsonLexer lexer = new JsonLexer(source, true);
        StringBuilder out = new StringBuilder();
        for (JsonLexer.Token token = lexer.next(); token != JsonLexer.Token.END; token = lexer.next()) {
            out.append(
                    switch (token) {
                        case INVALID -> throw lexer.problem().toException();
                        case STRING -> {
                            boolean key = Ascii.at(source, Ascii.skipSpaces(source, lexer.end())) == ':';
                            String changed = visitor.apply(key ? "key" : "string", lexer.string());
                            yield new Jsonb.JsonString(changed).toString();
                        }
                        case NUMBER -> visitor.apply("numeric", lexer.source());
                        case TRUE, FALSE -> visitor.apply("boolean", lexer.source());
                        default -> lexer.source();
                    });
        }
        return out.toString();
    }

    @Builtin(value = "tsvector_update_trigger_column() -> trigger", isVolatile = true)
    static @Nullable Object[] updateRowByColumn(Call call, @Nullable TriggerCall firing) {
        return updated(call, firing, true);
    }

    @Builtin(value = "tsvector_update_trigger() -> trigger", isVolatile = true)
    static @Nullable Object[] updateRow(Call call, @Nullable TriggerCall firing) {
        return updated(call, firing, false);
    }

    /** The trigger's arguments are the vector's column, the configuration or its column, and the columns of text. */
    private static @Nullable Object[] updated(Call call, @Nullable TriggerCall firing, boolean namesColumn) {
        if (firing == null
                || firing.newRow == null
                || firing.trigger.timing() != Trigger.Timing.BEFORE
                || firing.trigger.arguments().size() < 3) {
            throw new SqlException(
                    SqlState.TRIGGER_PROTOCOL_VIOLATED,
                    "tsvector_update_trigger: must be fired before INSERT or UPDATE of a row, with at least three arguments");
        }
        List<String> arguments = firing.trigger.arguments();
        @Nullable Object[] row = firing.newRow.clone();
        int target = column(firing.table, arguments.get(0), "tsvector column", "tsvector", Types.TSVECTOR);
        Object configuration = namesColumn
                ? row[column(firing.table, arguments.get(1), "configuration column", "regconfig", Types.REGCONFIG)]
                : qualifiedConfiguration(call, arguments.get(1));
        if (configuration == null) {
            throw new SqlException(
                    SqlState.NULL_VALUE_NOT_ALLOWED, "configuration column \"%s\" must not be null", arguments.get(1));
        }
        List<String> texts = new ArrayList<>();
        for (String name : arguments.subList(2, arguments.size())) {
            if (row[column(firing.table, name, "column", "a character", Types.TEXT, Types.VARCHAR, Types.BPCHAR)]
                    instanceof String text) {
                texts.add(text);
            }
        }
        row[target] = Configuration.of(call, (Integer) configuration).vector(texts, 0);
        return row;
    }

    private static Object qualifiedConfiguration(Call call, String name) {
        if (name.indexOf('.') < 0) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "text search configuration name \"%s\" must be schema-qualified",
                    name);
        }
        return Types.REGCONFIG.parse(name, call.session());
    }

    private static int column(Relation table, String name, String role, String expected, SqlType... types) {
        int position = table.position(name);
        if (position < 0) {
            throw new SqlException(SqlState.UNDEFINED_COLUMN, "%s \"%s\" does not exist", role, name);
        }
        if (!List.of(types).contains(table.column(position).type().base())) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "column \"%s\" is not of %s type", name, expected);
        }
        return position;
    }
}
