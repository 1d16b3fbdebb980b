package io.ingotdb.planner.deparse;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.RowLock;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints one query level. */
final class QueryPrinter {
    private final Printout out;
    private final FromPrinter from;

    QueryPrinter(Printout out) {
        this.out = out;
        this.from = new FromPrinter(out);
    }

    /** @param names those of the result's columns: empty for the query's own, and null where nobody sees them */
    void print(ResolvedQuery query, @Nullable List<String> names) {
        int indent = out.indent;
        boolean qualified = out.qualifies;
        List<Source> sources = query instanceof Select select ? select.from() : ((Modification) query).from();
        boolean isSetOperation = sources.size() == 1 && sources.get(0) instanceof Source.SetOperation;
        out.qualifies = out.depth > 0
                || query instanceof Modification
                || sources.size() != 1
                || sources.get(0) instanceof Source.Join
                || isSetOperation;
        out.depth++;
        Set<String> outerAliases = Set.copyOf(out.aliases);
        from.declare(sources);
        with(query.with());
        if (query instanceof Modification change) {
            new ModificationPrinter(out, from, this).print(change);
        } else {
            Select select = (Select) query;
            if (isSetOperation) {
                setOperation((Source.SetOperation) sources.get(0), names);
            } else if (sources.size() == 1 && sources.get(0) instanceof Source.Values values) {
                out.indent += Printout.STEP;
                select.targets().forEach(target -> out.define(target.variable(), target.value()));
                out.add(" ");
                from.values(values);
            } else {
                select(select, names);
            }
            finish(select, isSetOperation);
        }
        out.aliases.retainAll(outerAliases);
        out.depth--;
        out.indent = indent;
        out.qualifies = qualified;
    }

    private void with(List<CommonTable> tables) {
        if (tables.isEmpty()) {
            return;
        }
        for (CommonTable table : tables) {
            List<String> names = new ArrayList<>(table.columnAliases());
            table.query().columns().stream()
                    .skip(names.size())
                    .map(Target::name)
                    .forEach(names::add);
            out.commonColumns.put(table.handle().id(), names);
        }
        out.indent += Printout.STEP;
        out.add(tables.stream().anyMatch(CommonTable::recursive) ? " WITH RECURSIVE " : " WITH ")
                .list(tables, table -> {
                    out.identifier(table.name());
                    if (!table.columnAliases().isEmpty()) {
                        out.add("(")
                                .list(table.columnAliases(), out::identifier)
                                .add(")");
                    }
                    out.add(
                                    switch (table.materialization()) {
                                        case DEFAULT -> " AS (";
                                        case ALWAYS -> " AS MATERIALIZED (";
                                        case NEVER -> " AS NOT MATERIALIZED (";
                                    })
                            .line(0);
                    new QueryPrinter(out).print(table.query(), List.of());
                    out.line(0).add(")");
                });
        out.indent -= Printout.STEP;
        out.line(0);
    }

    private void select(Select select, @Nullable List<String> names) {
        Grouping grouping = select.grouping();
        out.indent += Printout.STEP;
        if (grouping != null) {
            out.define(grouping);
        }
        select.windows().forEach(out::define);
        // Printing the FROM list is what names the columns of its subqueries, so it comes first.
        String sources = out.capture(() -> from.list(" FROM ", select.from()));
        select.targets().forEach(target -> out.define(target.variable(), target.value()));
        CallPrinter calls = new CallPrinter(out);
        out.add(" SELECT");
        if (select.finish().distinctOn()) {
            out.add(" DISTINCT ON (")
                    .list(requireNonNull(select.finish().distinct()), calls::key)
                    .add(")");
        } else if (select.finish().distinct() != null) {
            out.add(" DISTINCT");
        }
        targets(select.columns(), names);
        out.add(sources);
        condition(1, " WHERE ", select.where());
        if (grouping != null
                && (!grouping.keys().isEmpty() || !grouping.written().isEmpty())) {
            groupBy(grouping, calls);
        }
        condition(0, " HAVING ", select.having());
        List<Windowing> named = select.windows().stream()
                .filter(window -> window.name() != null)
                .toList();
        if (!named.isEmpty()) {
            out.clause(1, " WINDOW ").list(named, window -> {
                out.identifier(requireNonNull(window.name())).add(" AS ");
                calls.window(window);
            });
        }
    }

    void targets(List<Target> targets, @Nullable List<String> names) {
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            String name = Identifiers.quote(names == null || names.isEmpty() ? target.name() : names.get(i));
            String text = out.capture(() -> out.expressions.element(target.value(), out.expressions::operand));
            out.add(i == 0 ? "" : ",");
            if (i > 0 && !text.startsWith("\n")) {
                out.clause(4, "");
            } else if (!text.startsWith("\n")) {
                out.add(" ");
            }
            boolean implied = name.equals(out.columnName(target.value()))
                    || (names == null && target.name().equals("?column?"));
            out.add(text).add(implied ? "" : " AS " + name);
        }
    }

    void condition(int margin, String keyword, @Nullable Expr condition) {
        if (condition != null) {
            out.clause(margin, keyword).expressions.top(condition);
        }
    }

    private void groupBy(Grouping grouping, CallPrinter calls) {
        Consumer<Integer> key = index -> calls.key(grouping.keys().get(index).value());
        out.clause(1, grouping.distinct() ? " GROUP BY DISTINCT " : " GROUP BY ");
        if (grouping.written().isEmpty()) {
            out.list(grouping.sets().get(0), key);
        } else {
            out.list(grouping.written(), element -> groupingElement(element, false, key));
        }
    }

    private void groupingElement(Grouping.Element element, boolean isSet, Consumer<Integer> key) {
        if (element.kind() == Grouping.Element.Kind.KEYS) {
            boolean enclosed = isSet || element.keys().size() != 1;
            out.add(enclosed ? "(" : "").list(element.keys(), key).add(enclosed ? ")" : "");
            return;
        }
        boolean ofSets = element.kind() == Grouping.Element.Kind.SETS;
        out.add(ofSets ? "GROUPING SETS (" : element.kind() + "(")
                .list(element.elements(), inner -> groupingElement(inner, ofSets, key))
                .add(")");
    }

    private void setOperation(Source.SetOperation operation, @Nullable List<String> names) {
        Source.SetOperation nested = plainOperation(operation.left().query());
        if (nested != null && nested.kind() == operation.kind() && nested.all() == operation.all()) {
            setOperation(nested, names);
        } else {
            branch(operation.left().query(), names);
        }
        out.line(0).add(operation.kind() + (operation.all() ? " ALL" : "")).line(0);
        branch(operation.right().query(), names == null || names.isEmpty() ? null : names);
    }

    private void branch(Select query, @Nullable List<String> names) {
        boolean enclosed = !query.with().isEmpty()
                || query.from().stream().anyMatch(Source.SetOperation.class::isInstance)
                || !query.finish().order().isEmpty()
                || query.finish().limit() != null
                || query.finish().offset() != null;
        out.add(enclosed ? "(" : "");
        new QueryPrinter(out).print(query, names);
        out.add(enclosed ? ")" : "");
    }

    private static Source.@Nullable SetOperation plainOperation(Select query) {
        return query.with().isEmpty()
                        && query.finish().equals(Select.Finish.NONE)
                        && query.from().size() == 1
                        && query.from().get(0) instanceof Source.SetOperation operation
                ? operation
                : null;
    }

    private void finish(Select select, boolean byPosition) {
        Select.Finish finish = select.finish();
        List<Var> columns = Lists.map(select.targets(), Target::variable);
        if (!finish.order().isEmpty()) {
            out.clause(1, " ORDER BY ")
                    .list(
                            finish.order(),
                            key -> (byPosition
                                            ? out.add(columns.indexOf(key.value()) + 1)
                                            : sortKey(select, key.value()))
                                    .add(ExpressionPrinter.direction(key)));
        }
        condition(0, " OFFSET ", finish.offset());
        if (finish.limit() instanceof Expr.Constant all && all.value() == null) {
            out.clause(0, " LIMIT ALL");
        } else {
            condition(0, finish.withTies() ? " FETCH FIRST (" : " LIMIT ", finish.limit());
            out.add(finish.withTies() ? ") ROWS WITH TIES" : "");
        }
        for (RowLock lock : finish.locks()) {
            out.clause(0, " FOR " + lock.strength().name().replace('_', ' ') + " OF ")
                    .identifier(from.aliasOf(lock.source()))
                    .add(
                            lock.waiting() == RowLock.Waiting.WAIT
                                    ? ""
                                    : " " + lock.waiting().name().replace('_', ' '));
        }
    }

    /** A column needs its table's name if the select list gives its own name to something else. */
    private Printout sortKey(Select select, Expr key) {
        String column = out.columnName(key);
        boolean qualified = out.qualifies;
        out.qualifies |= select.columns().stream()
                .anyMatch(target -> Identifiers.quote(target.name()).equals(column)
                        && !out.expanded(target.value()).equals(out.expanded(key)));
        new CallPrinter(out).key(key).qualifies = qualified;
        return out;
    }
}
