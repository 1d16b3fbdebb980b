package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.FromItem.JoinKind;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.parser.tree.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables, functions and joins of FROM. */
final class FromItems {
    private FromItems() {}

    /** The items after a keyword such as FROM, if the keyword is there. */
    static List<FromItem> after(Tokens in, String keyword) {
        return in.accept(keyword) ? in.list(FromItems::item) : List.of();
    }

    static FromItem item(Tokens in) {
        in.descend();
        FromItem item = primary(in);
        while (atJoin(in)) {
            item = join(in, item);
        }
        in.ascend();
        return item;
    }

    private static boolean atJoin(Tokens in) {
        return switch (in.symbol()) {
            case "join", "inner", "left", "right", "full", "cross", "natural" -> true;
            default -> false;
        };
    }

    private static FromItem join(Tokens in, FromItem left) {
        int position = in.position();
        boolean cross = in.accept("cross");
        boolean natural = !cross && in.accept("natural");
        JoinKind kind = cross || in.at("join") ? JoinKind.INNER : in.oneOf(JoinKind.values());
        if (kind != JoinKind.INNER) {
            in.accept("outer");
        }
        in.expect("join");
        if (cross || natural) {
            return new FromItem.Join(kind, left, primary(in), natural, null, List.of(), null, null, position);
        }
        // Joins that come before this one's condition belong to its right side.
        FromItem right = item(in);
        if (in.either("on", "using")) {
            return new FromItem.Join(
                    kind, left, right, false, Expressions.expression(in), List.of(), null, null, position);
        }
        return new FromItem.Join(
                kind, left, right, false, null, Names.columns(in), in.accept("as") ? in.name() : null, null, position);
    }

    private static FromItem primary(Tokens in) {
        boolean lateral = in.accept("lateral");
        int position = in.position();
        if (in.at("(")) {
            if (lateral || Queries.atParenthesized(in)) {
                return new FromItem.Derived(Queries.parenthesized(in), lateral, alias(in), position);
            }
            return parenthesizedJoin(in);
        }
        if (in.at("json_table", "(")) {
            return JsonSyntax.table(in, lateral);
        }
        if (in.at("xmltable", "(")) {
            return XmlSyntax.table(in, lateral);
        }
        if (in.accept("rows", "from")) {
            return functions(in, in.parenthesized(FromItems::rowsFromItem), true, lateral, position);
        }
        if (lateral || Calls.atCall(in)) {
            return functions(
                    in, List.of(new FromItem.TableFunction(Calls.windowless(in), List.of())), false, lateral, position);
        }
        TableReference table = Names.table(in);
        return new FromItem.Table(
                table.name(), table.only(), alias(in), sample(in), table.name().position());
    }

    private static FromItem parenthesizedJoin(Tokens in) {
        in.expect("(");
        if (!(item(in) instanceof FromItem.Join join) || join.alias() != null) {
            throw in.syntaxError();
        }
        in.expect(")");
        return new FromItem.Join(
                join.kind(),
                join.left(),
                join.right(),
                join.natural(),
                join.on(),
                join.using(),
                join.usingAlias(),
                alias(in),
                join.position());
    }

    static FromItem.@Nullable Alias alias(Tokens in) {
        return in.accept("as") || in.peek().isName() ? new FromItem.Alias(in.name(), Names.optionalColumns(in)) : null;
    }

    private static FromItem.@Nullable Sample sample(Tokens in) {
        if (!in.accept("tablesample")) {
            return null;
        }
        return new FromItem.Sample(
                Names.function(in),
                Expressions.parenthesizedList(in),
                in.accept("repeatable") ? Expressions.parenthesized(in) : null);
    }

    private static FromItem.TableFunction rowsFromItem(Tokens in) {
        return new FromItem.TableFunction(
                Calls.windowless(in), in.accept("as") ? in.parenthesized(TypeNames::field) : List.of());
    }

    private static FromItem functions(
            Tokens in, List<FromItem.TableFunction> functions, boolean rowsFrom, boolean lateral, int position) {
        boolean ordinality = in.accept("with", "ordinality");
        FromItem.Alias alias = null;
        List<TypeName.Field> definitions = List.of();
        if (in.accept("as") || in.peek().isName()) {
            String name = in.at("(") ? null : in.name();
            if (name == null
                    || (in.at("(") && !in.peek(2).is(",") && !in.peek(2).is(")"))) {
                definitions = in.parenthesized(TypeNames::field);
            }
            if (name != null) {
                alias = new FromItem.Alias(name, definitions.isEmpty() ? Names.optionalColumns(in) : List.of());
            }
        }
        return new FromItem.Functions(functions, rowsFrom, lateral, ordinality, alias, definitions, position);
    }
}
