package io.ingotdb.planner.deparse;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.SqlType;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints the calls that SQL/JSON expressions are analysed into as those expressions again, so that PostgreSQL can read them. */
record JsonPrinter(Printout out) {
    /** Returns false, and prints nothing, for any other call. */
    boolean print(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        switch (call.callee().oid() < CatalogObject.FIRST_USER_OID
                ? call.callee().name()
                : "") {
            case "sql_json_object", "sql_jsonb_object" -> {
                out.add("JSON_OBJECT(");
                pairs(
                        arguments.subList(2, arguments.size()),
                        (key, value) -> (value(key) instanceof String text
                                        ? out.add("'" + text.replace("'", "''") + "'")
                                        : operand(key))
                                .add(" : ")
                                .expressions
                                .operand(value));
                returning(
                                out.add(isOn(arguments.get(0)) ? " ABSENT ON NULL" : "")
                                        .add(isOn(arguments.get(1)) ? " WITH UNIQUE KEYS" : ""),
                                call,
                                SqlType.NO_MODIFIER)
                        .add(")");
            }
            case "sql_json_array", "sql_jsonb_array" ->
                returning(
                                out.add("JSON_ARRAY(")
                                        .list(arguments.subList(1, arguments.size()), this::operand)
                                        .add(isOn(arguments.get(0)) ? "" : " NULL ON NULL"),
                                call,
                                SqlType.NO_MODIFIER)
                        .add(")");
            case "sql_json_variables" ->
                out.add("jsonb_build_object(").list(arguments, this::operand).add(")");
            case "sql_json_unique" ->
                out.add("JSON(").expressions.operand(arguments.get(0)).add(" WITH UNIQUE KEYS)");
            case "sql_json_is" ->
                out.add("(")
                        .expressions
                        .within(call, arguments.get(0))
                        .add(" IS JSON")
                        .add("VALUE".equals(value(arguments.get(1))) ? "" : " " + value(arguments.get(1)))
                        .add(isOn(arguments.get(2)) ? " WITH UNIQUE KEYS)" : ")");
            case "sql_json_query" -> query(call, String.valueOf(value(arguments.get(3))));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void query(Expr.Call call, String form) {
        List<Expr> arguments = call.arguments();
        boolean exists = form.equals("EXISTS");
        out.add(exists || form.equals("VALUE") ? "JSON_" + form + "(" : "JSON_QUERY(")
                .list(arguments.subList(0, 2), this::operand);
        List<Expr> passed = ((Expr.Call) arguments.get(2)).arguments();
        out.add(passed.isEmpty() ? "" : " PASSING ");
        pairs(passed, (name, value) -> operand(value).add(" AS ").identifier(String.valueOf(value(name))));
        if (!exists) {
            String wrapper = form.endsWith("CONDITIONAL")
                    ? " WITH " + form + " WRAPPER"
                    : " WITHOUT WRAPPER " + form + " QUOTES";
            returning(out, call, (Integer) requireNonNull(value(arguments.get(4))))
                    .add(form.equals("VALUE") ? "" : wrapper);
            behavior(arguments.get(5), arguments.get(6), "EMPTY");
            behavior(arguments.get(7), arguments.get(8), "ERROR");
        } else if (isOn(arguments.get(8)) || !Boolean.FALSE.equals(value(arguments.get(7)))) {
            String fallback = isOn(arguments.get(7)) ? " TRUE" : " UNKNOWN";
            out.add(isOn(arguments.get(8)) ? " ERROR" : fallback).add(" ON ERROR");
        }
        out.add(")");
    }

    private void behavior(Expr fallback, Expr fails, String event) {
        if (isOn(fails)) {
            out.add(" ERROR ON " + event);
        } else if (!(fallback instanceof Expr.Constant) || value(fallback) != null) {
            out.add(" DEFAULT ").expressions.operand(fallback).add(" ON " + event);
        }
    }

    private void pairs(List<Expr> items, BiConsumer<Expr, Expr> printer) {
        out.list(
                IntStream.range(0, items.size() / 2).boxed().toList(),
                i -> printer.accept(items.get(2 * i), items.get(2 * i + 1)));
    }

    private Printout operand(Expr value) {
        return out.expressions.operand(value);
    }

    private static Printout returning(Printout out, Expr.Call call, int modifier) {
        return out.add(" RETURNING " + out.typeName(call.type(), modifier));
    }

    private static boolean isOn(Expr flag) {
        return Boolean.TRUE.equals(value(flag));
    }

    private static @Nullable Object value(Expr argument) {
        return argument instanceof Expr.Constant constant ? constant.value() : null;
    }
}
