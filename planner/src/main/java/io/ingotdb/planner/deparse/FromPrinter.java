package io.ingotdb.planner.deparse;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.deparse.ColumnNaming.Named;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a FROM list, and gives its columns their names. */
final class FromPrinter {
    private static final int JOIN_MARGIN = 4;

    private final Printout out;
    private final ColumnNaming naming = new ColumnNaming();
    private final Map<Var, String> aliases = new HashMap<>();

    FromPrinter(Printout out) {
        this.out = out;
    }

    /** Reserves the items' names, before any subquery can take them. */
    void declare(List<? extends Source> sources) {
        naming.reserve(sources);
        for (Source source : sources) {
            for (Source.Leaf leaf : source.leaves()) {
                String name = nameOf(leaf);
                if (name != null) {
                    aliases.put(leaf.binding().row(), out.uniqueAlias(name));
                }
            }
        }
    }

    private @Nullable String nameOf(Source.Leaf leaf) {
        if (leaf.binding().alias() != null) {
            return leaf.binding().alias();
        } else if (leaf instanceof Source.Table table) {
            return relation(table).name();
        }
        return leaf instanceof Source.Derived ? "unnamed_subquery" : null;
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

    /** Prints an item, and returns its columns under the names that they then have. */
    List<Named> print(Source source) {
        if (source instanceof Source.Join join) {
            return join(join);
        } else if (source instanceof Source.Table table) {
            return table(table);
        }
        Source.Binding binding = ((Source.Leaf) source).binding();
        String alias = aliasOf(binding.row());
        List<String> own = ownNames(source, binding);
        List<Named> wanted = columnsOf(binding, binding.columnAliases().isEmpty() ? own : binding.columnAliases());
        List<Named> columns = naming.name(
                source, source instanceof Source.Functions functions ? presentColumns(functions, wanted) : wanted);
        List<String> names = Lists.map(columns, Named::name);
        List<String> renaming = names.equals(own) && !binding.listsColumns() ? List.of() : names;
        if (source instanceof Source.Derived derived) {
            out.add(derived.lateral() ? "LATERAL (" : "(");
            new QueryPrinter(out).print(derived.query(), List.of());
            out.add(")");
            alias(alias, true, renaming);
        } else if (source instanceof Source.Functions functions) {
            functions(functions, alias, names);
        } else {
            String name =
                    source instanceof Source.CommonTableScan scan ? scan.name() : ((Source.Transition) source).name();
            out.identifier(name);
            alias(alias, !alias.equals(name) || !renaming.isEmpty(), renaming);
        }
        return introduce(binding, alias, columns);
    }

    private List<Named> table(Source.Table table) {
        Relation relation = relation(table);
        Source.Binding binding = table.binding();
        Iterator<String> written = binding.columnAliases().iterator();
        List<String> own = new ArrayList<>();
        List<Named> wanted = new ArrayList<>();
        for (int position : relation.livePositions()) {
            String name = relation.column(position).name();
            own.add(name);
            wanted.add(new Named(
                    written.hasNext() ? written.next() : name,
                    position < binding.columns().size() ? binding.columns().get(position) : null));
        }
        List<Named> columns = naming.name(table, wanted);
        List<String> names = Lists.map(columns, Named::name);
        String alias = aliasOf(binding.row());
        boolean renamed = !names.equals(own);
        out.nameColumns(table, alias, names);
        out.add(table.only() ? "ONLY " : "").add(Descriptions.relationName(out.context, relation));
        alias(alias, binding.alias() != null || !alias.equals(relation.name()) || renamed, renamed ? names : List.of());
        if (table.sample() instanceof Expr.Call method) {
            sample(method);
        }
        return columns;
    }

    private static List<Named> columnsOf(Source.Binding binding, List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Named(names.get(i), binding.columns().get(i)))
                .toList();
    }

    /** A function that returns a table's rows has gained and lost the columns that the table has. */
    private List<Named> presentColumns(Source.Functions functions, List<Named> stored) {
        Iterator<Named> old = stored.iterator();
        List<Named> columns = new ArrayList<>();
        for (Source.Functions.Item item : functions.items()) {
            List<Field> then = item.fields();
            if (then == null) {
                columns.add(old.next());
                continue;
            }
            List<Field> now = item.call().type().base() instanceof CompositeType type
                    ? out.context.catalog().relationOf(type).fields()
                    : then;
            for (int position = 0; position < now.size(); position++) {
                boolean wasThere = position < then.size() && !then.get(position).dropped();
                Named column =
                        wasThere ? old.next() : new Named(now.get(position).name(), null);
                // A new column needs a name only to keep its place before a later one.
                boolean isLast = functions.items().size() == 1 && !functions.ordinality();
                if (!now.get(position).dropped() && (wasThere || !isLast)) {
                    columns.add(column);
                }
            }
        }
        old.forEachRemaining(columns::add);
        return columns;
    }

    /** From here on the columns are printed under these names. */
    private List<Named> introduce(Source.Binding binding, String alias, List<Named> columns) {
        out.spell(binding.row(), Identifiers.quote(alias) + ".*");
        for (Named column : columns) {
            if (column.variable() != null) {
                out.name(column.variable(), alias, Identifiers.quote(column.name()));
            }
        }
        return columns;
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

    private List<Named> join(Source.Join join) {
        Source.Binding aliased = ColumnNaming.ownAlias(join);
        boolean enclosed = !out.pretty || aliased != null;
        boolean qualified = out.qualifies;
        out.qualifies = true;
        out.add(enclosed ? "(" : "");
        List<Named> left = print(join.left());
        out.clause(JOIN_MARGIN, keyword(join));
        boolean nested = out.pretty && join.right() instanceof Source.Join right && right.aliased() == null;
        out.add(nested ? "(" : "");
        List<Named> right = print(join.right());
        out.add(nested ? ")" : "");
        condition(join);
        if (aliased == null && join.aliased() != null) {
            String usingAlias = Identifiers.quote(requireNonNull(join.aliased().alias()));
            out.add(" AS " + usingAlias).spell(join.aliased().row(), usingAlias + ".*");
        }
        out.add(enclosed ? ")" : "").qualifies = qualified;
        List<Named> columns = naming.joined(join, left, right);
        return aliased == null ? columns : aliasedJoin(join, aliased, columns);
    }

    private static String keyword(Source.Join join) {
        if (join.kind() != Source.Join.Kind.INNER) {
            return " " + join.kind() + " JOIN ";
        }
        return join.condition() == null ? " CROSS JOIN " : " JOIN ";
    }

    private void condition(Source.Join join) {
        List<String> using = naming.using(join);
        if (!using.isEmpty()) {
            out.add(" USING (").list(using, out::identifier).add(")");
        } else if (join.condition() != null) {
            out.add(" ON ").plain("(").expressions.top(join.condition()).plain(")");
        } else if (join.kind() != Source.Join.Kind.INNER) {
            out.add(" ON TRUE");
        }
        for (int i = 0; i < using.size(); i++) {
            Computed merged = join.merged().get(i);
            if (!merged.variable().equals(merged.value())) {
                out.name(merged.variable(), null, Identifiers.quote(using.get(i)));
            }
        }
    }

    private List<Named> aliasedJoin(Source.Join join, Source.Binding binding, List<Named> inside) {
        List<Named> wanted = Lists.map(inside, column -> {
            int place = column.variable() == null ? -1 : binding.columns().indexOf(column.variable());
            return place < 0
                    ? new Named(column.name(), null)
                    : new Named(binding.columnAliases().get(place), column.variable());
        });
        List<Named> columns = naming.name(join, wanted);
        List<String> names = Lists.map(columns, Named::name);
        String alias = out.uniqueAlias(requireNonNull(binding.alias()));
        alias(alias, true, names.equals(Lists.map(inside, Named::name)) ? List.of() : names);
        return introduce(binding, alias, columns);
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
