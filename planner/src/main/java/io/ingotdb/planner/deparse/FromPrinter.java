package io.ingotdb.planner.deparse;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.types.Field;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Prints a FROM list, and gives its columns their names. */
final class FromPrinter {
    private static final int JOIN_MARGIN = 4;

    private final Printout out;
    private final JoinedNames joinedNames = new JoinedNames();
    private final Map<Var, String> aliases = new HashMap<>();

    FromPrinter(Printout out) {
        this.out = out;
    }

    /** Reserves the items' names, before any subquery can take them. */
    void declare(List<? extends Source> sources) {
        for (Source source : sources) {
            joinedNames.collect(source);
            for (Source.Leaf leaf : source.leaves()) {
                String written = leaf.binding().alias();
                String name = written != null
                        ? written
                        : leaf instanceof Source.Table table
                                ? relation(table).name()
                                : leaf instanceof Source.Derived ? "unnamed_subquery" : null;
                if (name != null) {
                    aliases.put(leaf.binding().row(), out.uniqueAlias(name));
                }
            }
        }
    }

    String aliasOf(Var row) {
        return requireNonNull(aliases.get(row));
    }

    void list(String keyword, List<Source> sources) {
        for (int i = 0; i < sources.size(); i++) {
            out.add(i == 0 ? "" : ",").clause(i == 0 ? 2 : JOIN_MARGIN, i == 0 ? keyword : "");
            print(sources.get(i));
        }
    }

    void values(Source.Values values) {
        out.nameColumns(values.binding(), "*VALUES*");
        out.add("VALUES ")
                .list(
                        values.rows(),
                        row -> out.add("(")
                                .joined(row, ",", value -> out.expressions.element(value, out.expressions::top))
                                .add(")"));
    }

    void print(Source source) {
        if (source instanceof Source.Join join) {
            join(join);
            return;
        }
        Source.Binding binding = ((Source.Leaf) source).binding();
        String alias = aliasOf(binding.row());
        if (source instanceof Source.Table table) {
            Relation relation = relation(table);
            List<String> columns = joinedNames.aliasesOf(table, relation);
            out.nameColumns(table, alias, columns);
            out.add(table.only() ? "ONLY " : "").add(Descriptions.relationName(out.context, relation));
            alias(alias, binding.alias() != null || !alias.equals(relation.name()) || !columns.isEmpty(), columns);
            if (table.sample() instanceof Expr.Call method) {
                sample(method);
            }
            return;
        }
        List<String> own = ownNames(source, binding);
        Source.Binding named =
                distinctlyNamed(binding, binding.columnAliases().isEmpty() ? own : binding.columnAliases());
        List<String> renaming = named.columnAliases().equals(own) ? List.of() : named.columnAliases();
        if (source instanceof Source.Derived derived) {
            out.add(derived.lateral() ? "LATERAL (" : "(");
            new QueryPrinter(out).print(derived.query(), List.of());
            out.add(")");
            alias(alias, true, renaming);
        } else if (source instanceof Source.Functions functions) {
            functions(functions, alias, named.columnAliases());
        } else {
            String name =
                    source instanceof Source.CommonTableScan scan ? scan.name() : ((Source.Transition) source).name();
            out.identifier(name);
            alias(alias, !alias.equals(name) || !renaming.isEmpty(), renaming);
        }
        out.nameColumns(named, alias);
    }

    /** What an item's columns are called if it is given no column aliases. */
    private List<String> ownNames(Source source, Source.Binding binding) {
        if (source instanceof Source.Derived derived) {
            return Lists.map(derived.query().columns(), Target::name);
        }
        return source instanceof Source.CommonTableScan scan
                ? out.commonColumns.getOrDefault(scan.handle().id(), binding.columnAliases())
                : binding.columnAliases();
    }

    /** A star can reach columns that share a name, but it is printed as a list of names. */
    private static Source.Binding distinctlyNamed(Source.Binding binding, List<String> names) {
        Set<String> taken = new HashSet<>();
        return new Source.Binding(
                binding.alias(),
                Lists.map(names, name -> Printout.unique(name, taken)),
                binding.columns(),
                binding.row());
    }

    private void sample(Expr.Call method) {
        out.add(" TABLESAMPLE "
                        + Descriptions.routineName(
                                out.context,
                                out.context.catalog().routine(method.callee().oid())) + " (")
                .expressions
                .top(method.arguments().get(1))
                .add(")");
        if (method.arguments().size() > 2 && method.arguments().get(2).type().equals(Types.FLOAT8)) {
            out.add(" REPEATABLE (").expressions.top(method.arguments().get(2)).add(")");
        }
    }

    private void functions(Source.Functions source, String alias, List<String> columns) {
        List<Source.Functions.Item> items = source.items();
        boolean lateral = items.stream()
                .anyMatch(item -> !Trees.freeVariables(item.call()).isEmpty());
        boolean single = items.size() == 1 && !(items.get(0).declared() && source.ordinality());
        out.add(lateral ? "LATERAL " : "");
        if (XmlPrinter.isTable(items.get(0).call())) {
            List<Field> fields = requireNonNull(items.get(0).fields());
            new XmlPrinter(out).table((Expr.Call) items.get(0).call(), fields);
            boolean renamed = !columns.equals(Lists.map(fields, Field::name));
            alias(alias, renamed || !alias.equals("xmltable"), renamed ? columns : List.of());
            return;
        }
        List<Expr> unnested = items.stream().flatMap(FromPrinter::unnested).toList();
        if (items.size() > 1 && unnested.size() == items.size()) {
            out.add("UNNEST(")
                    .list(unnested, out.expressions::operand)
                    .add(source.ordinality() ? ") WITH ORDINALITY" : ")");
            alias(alias, true, columns);
            return;
        }
        out.add(single ? "" : "ROWS FROM(")
                .list(items, item -> {
                    String text = out.capture(() -> out.expressions.operand(item.call()));
                    boolean callable = item.call() instanceof Expr.Choice
                            || (item.call() instanceof Expr.Call call
                                    && call.notation().operator() == null);
                    out.add(
                            callable
                                    ? text
                                    : "CAST(" + text + " AS "
                                            + out.typeName(
                                                    item.call().type(),
                                                    item.call().modifier()) + ")");
                    if (item.declared() && !single) {
                        definitions(" AS ", item);
                    }
                })
                .add(single ? "" : ")")
                .add(source.ordinality() ? " WITH ORDINALITY" : "");
        if (single && items.get(0).declared()) {
            definitions(" " + Identifiers.quote(alias), items.get(0));
        } else {
            alias(alias, true, columns);
        }
    }

    /** The array, if the item is a plain call of {@code unnest}. */
    private static Stream<Expr> unnested(Source.Functions.Item item) {
        return !item.declared()
                        && item.call() instanceof Expr.Call call
                        && call.callee().name().equals("unnest")
                        && call.callee().parameterTypes().equals(List.of(Types.ANYARRAY))
                ? call.arguments().stream()
                : Stream.empty();
    }

    private void definitions(String prefix, Source.Functions.Item item) {
        out.add(prefix + "(")
                .list(
                        requireNonNull(item.fields()),
                        field -> out.identifier(field.name()).add(" " + out.typeName(field.type(), field.modifier())))
                .add(")");
    }

    private void join(Source.Join join) {
        Source.Binding aliased = join.aliased();
        boolean namesUsing = aliased != null
                && !join.using().isEmpty()
                && aliased.columns().size() == join.using().size()
                && join.left().leaves().get(0).binding().columns().size()
                        > join.using().size();
        boolean enclosed = !out.pretty || (aliased != null && !namesUsing);
        boolean qualified = out.qualifies;
        out.qualifies = true;
        out.add(enclosed ? "(" : "");
        print(join.left());
        boolean inner = join.kind() == Source.Join.Kind.INNER;
        out.clause(
                JOIN_MARGIN,
                !inner ? " " + join.kind() + " JOIN " : join.condition() == null ? " CROSS JOIN " : " JOIN ");
        boolean nested = out.pretty && join.right() instanceof Source.Join right && right.aliased() == null;
        out.add(nested ? "(" : "");
        print(join.right());
        out.add(nested ? ")" : "");
        if (!join.using().isEmpty()) {
            out.add(" USING (").list(join.using(), out::identifier).add(")");
        } else if (join.condition() != null || !inner) {
            out.add(" ON ")
                    .plain("(")
                    .expressions
                    .top(Objects.requireNonNullElse(join.condition(), Expr.Constant.of(true)))
                    .plain(")");
        }
        for (int i = 0; i < join.merged().size(); i++) {
            if (!join.merged().get(i).variable().equals(join.merged().get(i).value())) {
                out.name(
                        join.merged().get(i).variable(),
                        null,
                        Identifiers.quote(join.using().get(i)));
            }
        }
        out.add(
                        namesUsing
                                ? " AS "
                                        + Identifiers.quote(requireNonNull(
                                                requireNonNull(aliased).alias()))
                                : "")
                .add(enclosed ? ")" : "");
        if (aliased != null && !namesUsing) {
            String alias = out.uniqueAlias(requireNonNull(aliased.alias()));
            Source.Binding named = distinctlyNamed(aliased, aliased.columnAliases());
            boolean renamed = !Lists.map(named.columns(), out::columnName)
                    .equals(Lists.map(named.columnAliases(), Identifiers::quote));
            alias(alias, true, renamed ? named.columnAliases() : List.of());
            out.nameColumns(named, alias);
        } else if (aliased != null) {
            out.spell(aliased.row(), Identifiers.quote(requireNonNull(aliased.alias())) + ".*");
        }
        out.qualifies = qualified;
    }

    private void alias(String alias, boolean needed, List<String> columns) {
        if (needed) {
            out.add(" ").identifier(alias);
        }
        if (!columns.isEmpty()) {
            out.add("(").list(columns, out::identifier).add(")");
        }
    }

    private Relation relation(Source.Table table) {
        return out.context.catalog().relation(table.relation());
    }
}
