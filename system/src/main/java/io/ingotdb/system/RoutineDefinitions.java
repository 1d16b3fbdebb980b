package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.Setting;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints routines as the statements that create them. */
public final class RoutineDefinitions {
    private RoutineDefinitions() {}

    @Builtin(value = "pg_get_function_arguments(oid) -> text", stable = true)
    static @Nullable String arguments(SystemContext session, int oid) {
        return session.catalog().find(oid) instanceof Routine routine ? parameters(session, routine, true) : null;
    }

    @Builtin(value = "pg_get_function_identity_arguments(oid) -> text", stable = true)
    static @Nullable String identityArguments(SystemContext session, int oid) {
        return session.catalog().find(oid) instanceof Routine routine ? parameters(session, routine, false) : null;
    }

    @Builtin(value = "pg_get_function_arg_default(oid, int4) -> text", stable = true)
    static @Nullable String argumentDefault(SystemContext session, int oid, int number) {
        Expr value = session.catalog().find(oid) instanceof Routine routine
                        && number >= 1
                        && number <= routine.parameters().size()
                ? routine.parameters().get(number - 1).defaultValue()
                : null;
        return value == null ? null : Deparser.expression(session, value, null, false);
    }

    @Builtin(value = "pg_get_function_result(oid) -> text", stable = true)
    static @Nullable String result(SystemContext session, int oid) {
        if (!(session.catalog().find(oid) instanceof Routine routine) || routine.kind() == Routine.Kind.PROCEDURE) {
            return null;
        }
        TypeNames types = new TypeNames(session);
        List<String> columns = routine.parameters().stream()
                .filter(parameter -> parameter.mode() == Routine.Mode.TABLE)
                .map(column -> Identifiers.quote(column.name()) + " " + types.describe(column.type()))
                .toList();
        if (columns.isEmpty()) {
            return (routine.returnsSet() ? "SETOF " : "") + types.describe(routine.returnType());
        }
        return "TABLE(" + String.join(", ", columns) + ")";
    }

    @Builtin(value = "pg_get_function_sqlbody(oid) -> text", stable = true)
    static @Nullable String atomicBody(SystemContext session, int oid) {
        if (!(session.catalog().find(oid) instanceof Routine routine
                && routine.body() instanceof Routine.Atomic body)) {
            return null;
        }
        List<String> names = Lists.map(routine.inputs(), Routine.Parameter::name);
        if (body.isReturn()) {
            return "RETURN "
                    + Deparser.expression(
                            session,
                            body.statements().get(0).query().targets().get(0).value(),
                            null,
                            names,
                            false);
        }
        return body.statements().stream()
                .map(statement -> Deparser.statement(session, statement.query(), routine) + ";\n")
                .collect(Collectors.joining("", "BEGIN ATOMIC\n", "END"));
    }

    @Builtin(value = "pg_get_functiondef(oid) -> text", stable = true)
    static @Nullable String definition(SystemContext session, int oid) {
        if (!(session.catalog().find(oid) instanceof Routine routine)) {
            return null;
        } else if (routine.kind() == Routine.Kind.AGGREGATE || routine.kind() == Routine.Kind.ORDERED_SET_AGGREGATE) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is an aggregate function", routine.name());
        }
        String kind = routine.kind() == Routine.Kind.PROCEDURE ? "PROCEDURE" : "FUNCTION";
        StringBuilder text = new StringBuilder("CREATE OR REPLACE %s %s(%s)\n"
                .formatted(kind, Descriptions.qualified(session, routine, false), arguments(session, oid)));
        text.append(routine.kind() == Routine.Kind.PROCEDURE ? "" : " RETURNS " + result(session, oid) + "\n")
                .append(" LANGUAGE ")
                .append(language(session.catalog(), routine))
                .append('\n');
        BiFunction<Remark.Topic, String, String> clause = (topic, usual) -> {
            String value = session.catalog().remarkText(oid, Address.WHOLE, topic);
            if (value == null || value.equals(usual)) {
                return "";
            }
            return " " + topic + (topic == Remark.Topic.LEAKPROOF ? "" : " " + value.toUpperCase(Locale.ROOT));
        };
        String traits = (routine.volatility() == Volatility.VOLATILE ? "" : " " + routine.volatility())
                + clause.apply(Remark.Topic.PARALLEL, "unsafe")
                + (routine.strict() ? " STRICT" : "")
                + (routine.securityDefiner() ? " SECURITY DEFINER" : "")
                + clause.apply(Remark.Topic.LEAKPROOF, "f")
                + clause.apply(Remark.Topic.COST, "100")
                + clause.apply(Remark.Topic.ROWS, "1000");
        text.append(traits.isEmpty() ? "" : traits + "\n");
        routine.statedSettings()
                .forEach((name, value) -> text.append(" SET %s TO %s\n".formatted(name, settingValue(name, value))));
        String source = source(session.catalog(), routine);
        String library = library(session.catalog(), routine);
        String as = library == null ? "AS " : "AS " + TableDefinitions.literal(library) + ", ";
        String quote = "$" + kind.toLowerCase(Locale.ROOT);
        while (source.contains(quote)) {
            quote += "x";
        }
        return text
                + (routine.body() instanceof Routine.Atomic
                        ? atomicBody(session, oid)
                        : as + quote + "$" + source + quote + "$")
                + "\n";
    }

    public static String language(Catalog catalog, Routine routine) {
        if (catalog.remark(routine.oid(), Address.WHOLE, Remark.Topic.SYMBOL) != null) {
            return library(catalog, routine) == null ? "internal" : "c";
        } else if (routine.body() instanceof Routine.Text text) {
            return text.language();
        }
        return routine.body() instanceof Routine.Atomic ? "sql" : "internal";
    }

    public static @Nullable String library(Catalog catalog, Routine routine) {
        return catalog.remarkText(routine.oid(), Address.WHOLE, Remark.Topic.LIBRARY);
    }

    public static String source(Catalog catalog, Routine routine) {
        String symbol = catalog.remarkText(routine.oid(), Address.WHOLE, Remark.Topic.SYMBOL);
        if (symbol != null) {
            return symbol;
        } else if (routine.body() instanceof Routine.Text text) {
            return text.source();
        }
        return routine.body() instanceof Routine.Atomic ? "" : routine.name();
    }

    private static String settingValue(String name, String value) {
        Setting setting = KnownSettings.find(name);
        Stream<String> parts = setting != null && setting.isListOfNames()
                ? Arrays.stream(value.split(",", -1)).map(part -> part.strip().replace("\"", ""))
                : Stream.of(value);
        return parts.map(TableDefinitions::literal).collect(Collectors.joining(", "));
    }

    private static String parameters(SystemContext session, Routine routine, boolean withDefaults) {
        StringBuilder text = new StringBuilder();
        int count = 0;
        for (Routine.Parameter parameter : routine.parameters()) {
            if (parameter.mode() == Routine.Mode.TABLE) {
                continue;
            }
            boolean startsOrder =
                    routine.kind() == Routine.Kind.ORDERED_SET_AGGREGATE && count == routine.directArguments();
            if (count > 0) {
                text.append(startsOrder ? " " : ", ");
            }
            text.append(startsOrder ? "ORDER BY " : "");
            text.append(
                    parameter.mode() == Routine.Mode.IN && routine.kind() != Routine.Kind.PROCEDURE
                            ? ""
                            : parameter.mode() + " ");
            text.append(parameter.name().isEmpty() ? "" : Identifiers.quote(parameter.name()) + " ")
                    .append(new TypeNames(session).describe(parameter.type()));
            if (withDefaults && parameter.defaultValue() != null) {
                text.append(" DEFAULT ").append(Deparser.expression(session, parameter.defaultValue(), null, false));
            }
            count++;
        }
        return text.toString();
    }
}
