package io.ingotdb.planner.deparse;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.type.CollationDefinition;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.planner.resolve.TypeNames;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints expressions and queries. Pretty output leaves out the parentheses that precedence makes needless. */
public final class Deparser {
    private Deparser() {}

    /** A type as a cast to it is written. */
    public static String typeName(AnalysisContext context, SqlType type, int modifier) {
        return new TypeNames(context).written(type, modifier);
    }

    public static String collationName(AnalysisContext context, Collation collation) {
        return context.catalog().find(collation.oid()) instanceof CollationDefinition defined
                ? Descriptions.qualified(
                        context,
                        defined,
                        context.searchPath().contains(defined.header().parent()))
                : Identifiers.quote(collation.name());
    }

    /** An expression in stored form. Without a table, its one variable is a domain's VALUE. */
    public static String expression(
            AnalysisContext context, Expr expression, @Nullable Relation table, boolean pretty) {
        return expression(context, expression, table, List.of(), pretty);
    }

    /** An expression whose parameters have names, such as a trigger's {@code old} and {@code new} */
    public static String expression(
            AnalysisContext context,
            Expr expression,
            @Nullable Relation table,
            List<String> parameters,
            boolean pretty) {
        Printout out = new Printout(context, pretty, parameters);
        if (table == null) {
            out.name(Var.of(0, Types.UNKNOWN), null, "VALUE");
        } else {
            out.nameColumns(table.storedForm(), out.uniqueAlias(table.name()));
            out.depth++;
        }
        out.expressions.top(expression);
        return out.toString();
    }

    /** A view's query, whose columns have the given names. */
    public static String query(AnalysisContext context, ResolvedQuery query, List<String> columnNames, boolean pretty) {
        Printout out = new Printout(context, pretty, List.of());
        new QueryPrinter(out).print(query, columnNames);
        return out.toString();
    }

    /** A statement in the body of a routine. */
    public static String statement(AnalysisContext context, ResolvedQuery statement, Routine routine) {
        Printout out = new Printout(context, false, Lists.map(routine.inputs(), Routine.Parameter::name));
        out.routine = routine.name();
        out.depth++;
        out.indent = 1;
        new QueryPrinter(out).print(statement, null);
        return out.toString();
    }

    /** The FORMAT of a cast with the space before it, or nothing if there are no formats. */
    public static String formatClause(List<String> formats) {
        return formats.isEmpty() ? "" : " FORMAT " + String.join(", ", Lists.map(formats, Deparser::literal));
    }

    /** A string in quotes, which reads the same whatever {@code standard_conforming_strings} is. */
    public static String literal(String text) {
        String quoted = "'" + text.replace("'", "''") + "'";
        return text.contains("\\") ? "E" + quoted.replace("\\", "\\\\") : quoted;
    }

    /** What follows the relation's name in CREATE RULE. */
    public static String rule(AnalysisContext context, Rule rule, boolean pretty) {
        Printout out = new Printout(context, pretty, List.of());
        out.nameColumns(rule.oldRow(), out.uniqueAlias("old"));
        out.nameColumns(rule.newRow(), out.uniqueAlias("new"));
        out.qualifies = true;
        out.depth++;
        if (rule.condition() != null) {
            out.add("\n   WHERE ").expressions.top(rule.condition());
        }
        out.add(rule.instead() ? " DO INSTEAD " : " DO ");
        List<String> actions = Lists.map(rule.actions(), action -> out.capture(() -> ruleAction(out, action)));
        return out
                + switch (actions.size()) {
                    case 0 -> "NOTHING;";
                    case 1 -> actions.get(0) + ";";
                    default -> "(" + String.join(";\n", actions) + ";\n);";
                };
    }

    private static void ruleAction(Printout out, Rule.Action action) {
        if (action.channel() == null) {
            new QueryPrinter(out).print(action.query(), List.of());
            return;
        }
        out.add("\n NOTIFY ").identifier(action.channel());
        if (!action.payload().isEmpty()) {
            out.add(", " + literal(action.payload()));
        }
    }
}
