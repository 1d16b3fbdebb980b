package io.ingotdb.planner.deparse;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.xml.XmlNames;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** Prints the calls that SQL/XML expressions are analysed into as those expressions again, so that PostgreSQL can read them. */
record XmlPrinter(Printout out) {
    /** Returns false, and prints nothing, for any other call. */
    boolean print(Expr.Call call) {
        List<Expr> arguments = call.arguments();
        switch (call.notation().sqlSyntax() ? call.callee().name() : "") {
            case "xmlconcat" ->
                out.add("XMLCONCAT(").list(arguments, this::value).add(")");
            case "xmlelement" -> element(arguments);
            case "xmlforest" -> labelled("XMLFOREST(", texts(arguments.get(0)), arguments.subList(1, arguments.size()));
            case "xmlparse" -> {
                out.add("XMLPARSE(" + option(arguments.get(0)));
                value(arguments.get(1)).add(isOn(arguments.get(2)) ? " PRESERVE WHITESPACE)" : " STRIP WHITESPACE)");
            }
            case "xmlpi" -> {
                named("XMLPI(", arguments.get(0));
                following(arguments.subList(1, arguments.size()));
            }
            case "xmlroot" -> root(arguments);
            case "xmlserialize" -> {
                SqlType type = requireNonNull(out.context.catalog().type((Integer) constant(arguments.get(3))));
                out.add("XMLSERIALIZE(" + option(arguments.get(0)));
                value(arguments.get(1))
                        .add(" AS " + out.typeName(type, (Integer) constant(arguments.get(4))))
                        .add(isOn(arguments.get(2)) ? " INDENT)" : " NO INDENT)");
            }
            case "xml_is_document" ->
                out.expressions.within(call, arguments.get(0)).add(" IS DOCUMENT");
            case "xmlexists" -> {
                out.add("XMLEXISTS(");
                passing(arguments).add(")");
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    static boolean isTable(Expr item) {
        return item instanceof Expr.Call call
                && call.notation().sqlSyntax()
                && call.callee().name().equals("xmltable");
    }

    void table(Expr.Call call, List<Field> fields) {
        List<Expr> arguments = call.arguments();
        List<String> prefixes = texts(arguments.get(2));
        List<String> clauses = texts(arguments.get(3));
        Iterator<Expr> values = arguments.subList(4, arguments.size()).iterator();
        out.add("XMLTABLE(");
        if (!prefixes.isEmpty()) {
            out.add("XMLNAMESPACES (")
                    .list(prefixes, prefix -> namespace(prefix, values.next()))
                    .add("), ");
        }
        passing(arguments).add(" COLUMNS ");
        for (int i = 0; i < fields.size(); i++) {
            out.add(i == 0 ? "" : ", ");
            column(fields.get(i), clauses.get(i), values.next(), values.next());
        }
        out.add(")");
    }

    private void namespace(String prefix, Expr uri) {
        if (prefix.isEmpty()) {
            out.add("DEFAULT ");
            value(uri);
        } else {
            value(uri).add(" AS ").identifier(prefix);
        }
    }

    private void column(Field field, String clause, Expr path, Expr fallback) {
        out.identifier(field.name());
        if (!clause.equals("FOR ORDINALITY")) {
            out.add(" " + out.typeName(field.type(), field.modifier()));
            if (!isNull(fallback)) {
                out.add(" DEFAULT (");
                value(fallback).add(")");
            }
            if (!path.equals(Expr.Constant.of(Types.TEXT, field.name()))) {
                out.add(" PATH (");
                value(path).add(")");
            }
        }
        out.add(clause.isEmpty() ? "" : " " + clause);
    }

    private Printout passing(List<Expr> arguments) {
        out.add("(");
        value(arguments.get(0)).add(") PASSING (");
        return value(arguments.get(1)).add(")");
    }

    private void element(List<Expr> arguments) {
        named("XMLELEMENT(", arguments.get(0));
        List<String> names = arguments.size() == 1 ? List.of() : texts(arguments.get(1));
        List<Expr> values = arguments.subList(Math.min(2, arguments.size()), arguments.size());
        if (!names.isEmpty()) {
            labelled(", XMLATTRIBUTES(", names, values);
        }
        following(values.subList(names.size(), values.size()));
    }

    private void root(List<Expr> arguments) {
        out.add("XMLROOT(");
        value(arguments.get(0)).add(", VERSION ");
        if (isNull(arguments.get(1))) {
            out.add("NO VALUE");
        } else {
            value(arguments.get(1));
        }
        Object standalone = constant(arguments.get(2));
        out.add(standalone.equals("OMITTED") ? ")" : ", STANDALONE " + standalone + ")");
    }

    private void named(String opening, Expr name) {
        out.add(opening + "NAME ").identifier(XmlNames.identifier((String) constant(name)));
    }

    private void labelled(String opening, List<String> names, List<Expr> values) {
        Iterator<Expr> each = values.iterator();
        out.add(opening)
                .list(names, name -> value(each.next()).add(" AS ").identifier(XmlNames.identifier(name)))
                .add(")");
    }

    private void following(List<Expr> values) {
        for (Expr each : values) {
            out.add(", ");
            value(each);
        }
        out.add(")");
    }

    private Printout value(Expr value) {
        return out.expressions.operand(value);
    }

    private static String option(Expr asDocument) {
        return isOn(asDocument) ? "DOCUMENT " : "CONTENT ";
    }

    private static Object constant(Expr argument) {
        return requireNonNull(((Expr.Constant) argument).value());
    }

    private static boolean isOn(Expr flag) {
        return (Boolean) constant(flag);
    }

    private static boolean isNull(Expr value) {
        return value instanceof Expr.Constant constant && constant.value() == null;
    }

    private static List<String> texts(Expr array) {
        return Arrays.stream(((ArrayValue) constant(array)).elements())
                .map(String.class::cast)
                .toList();
    }
}
