package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.GroupingElement;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Analyses GROUP BY, and then restates what is computed after grouping in terms of the keys and aggregates. A column
 * that is left over is an error.
 */
final class GroupingAnalyzer implements Rewriter {
    private static final int MOST_SETS = 4096;
    private static final int MOST_CUBE_ELEMENTS = 12;

    private final Scope scope;
    private final TargetList targets;
    private final List<Computed> keys = new ArrayList<>();
    /** The key that an entry of the select list is. Equal entries that are both named are two keys, and one can be NULL alone. */
    private final Map<Integer, Integer> keyOfTarget = new HashMap<>();

    private final List<Computed> dependents = new ArrayList<>();
    private final Set<Integer> primaryKeys = new LinkedHashSet<>();
    /** What each column of a USING clause stands for. */
    private final Map<Var, Expr> merged = new HashMap<>();

    private final List<Grouping.Element> written;
    private final boolean distinct;
    private final List<List<Integer>> sets;
    private boolean inSubquery;

    GroupingAnalyzer(Scope scope, TargetList targets, Query.Select body) {
        this.scope = scope;
        this.targets = targets;
        written = Lists.map(body.groupBy(), this::resolve);
        distinct = body.groupByDistinct();
        List<List<Integer>> product = List.of(List.of());
        for (Grouping.Element element : written) {
            product = cross(product, expand(element));
        }
        sets = distinct ? product.stream().distinct().toList() : product;
    }

    Select apply(Select select) {
        if (written.isEmpty()
                && select.having() == null
                && scope.aggregates.isEmpty()
                && scope.groupingCalls.isEmpty()) {
            return select;
        }
        select.from().forEach(this::collectMerged);
        List<Target> grouped = new ArrayList<>(Target.mapAll(select.targets(), this));
        keyOfTarget.forEach((target, key) -> {
            if (key != indexOf(keys.get(key).value())) {
                grouped.set(target, grouped.get(target).withValue(keys.get(key).variable()));
            }
        });
        Expr having = applyOptional(select.having());
        List<Windowing> windows = Lists.map(select.windows(), window -> window.map(this));
        List<AggregateCall> aggregates = Lists.map(
                scope.aggregates,
                call -> new AggregateCall(
                        call.result(),
                        call.callee(),
                        call.arguments(),
                        applyAll(call.directArguments()),
                        call.distinct(),
                        call.variadic(),
                        call.order(),
                        call.filter()));
        List<Grouping.Mask> masks = new ArrayList<>();
        scope.groupingCalls.forEach(
                (result, arguments) -> masks.add(new Grouping.Mask(result, Lists.map(arguments, this::maskedKey))));
        return new Select(
                select.with(),
                select.from(),
                select.where(),
                new Grouping(
                        keys,
                        sets,
                        dependents,
                        aggregates,
                        masks,
                        List.copyOf(primaryKeys),
                        !keys.isEmpty()
                                        && written.stream()
                                                .allMatch(element -> element.kind() == Grouping.Element.Kind.KEYS)
                                ? List.of()
                                : written,
                        distinct),
                having,
                windows,
                grouped,
                select.finish());
    }

    @Override
    public Expr apply(Expr expression) {
        int key = indexOf(expression);
        if (key >= 0 && (!(expression instanceof Expr.Constant) || sets.size() > 1)) {
            return keys.get(key).variable();
        }
        if (expression instanceof Var variable) {
            if (merged.containsKey(variable)) {
                return apply(merged.get(variable));
            }
            boolean isInput = scope.analysis.owner(variable.id()) == scope
                    && !scope.isAggregate(variable)
                    && !scope.windows.isResult(variable);
            return isInput ? dependent(variable) : variable;
        }
        boolean outer = inSubquery;
        inSubquery |= expression instanceof Expr.Subquery;
        Expr mapped = expression.map(this);
        inSubquery = outer;
        return mapped;
    }

    private void collectMerged(Source source) {
        if (source instanceof Source.Join join) {
            join.merged().stream()
                    .filter(column -> !column.variable().equals(column.value()))
                    .forEach(column -> merged.put(column.variable(), column.value()));
            collectMerged(join.left());
            collectMerged(join.right());
        }
    }

    private int indexOf(Expr expression) {
        return ExpressionEquality.indexIn(keys, Computed::value, expression);
    }

    private int maskedKey(Expr argument) {
        int key = indexOf(argument);
        if (key < 0) {
            throw new SqlException(
                    SqlState.GROUPING_ERROR,
                    "arguments to GROUPING must be grouping expressions of the associated query level");
        }
        return key;
    }

    /** A column may be left out of GROUP BY when its table's primary key is in every grouping set. */
    private Var dependent(Var column) {
        for (Computed known : dependents) {
            if (known.value().equals(column)) {
                return known.variable();
            }
        }
        RangeEntry entry = scope.entries.stream()
                .filter(each -> each.nameOf(column) != null)
                .findFirst()
                .orElse(null);
        if (entry == null) {
            // The handle of a WITH query, which is no column.
            return column;
        }
        Source.Table table = entry.table();
        List<Integer> primaryKey = table == null ? List.of() : scope.analysis.catalog.primaryKey(table.relation());
        if (table == null
                || primaryKey.isEmpty()
                || !primaryKey.stream()
                        .map(position -> indexOf(table.binding().columns().get(position)))
                        .allMatch(key -> sets.stream().allMatch(set -> set.contains(key)))) {
            String message = inSubquery
                    ? "subquery uses ungrouped column \"%s.%s\" from outer query"
                    : "column \"%s.%s\" must appear in the GROUP BY clause or be used in an aggregate function";
            throw new SqlException(
                    SqlState.GROUPING_ERROR,
                    message,
                    Objects.requireNonNullElse(entry.name(), "unnamed_subquery"),
                    entry.nameOf(column));
        }
        primaryKeys.add(requireNonNull(scope.analysis.catalog.primaryKeyConstraint(table.relation()))
                .oid());
        dependents.add(new Computed(scope.variableFor(column), column));
        return dependents.get(dependents.size() - 1).variable();
    }

    private Grouping.Element resolve(GroupingElement element) {
        if (element instanceof GroupingElement.Simple simple) {
            return resolve(simple.expression());
        } else if (element instanceof GroupingElement.Sets listed) {
            return new Grouping.Element(
                    Grouping.Element.Kind.SETS, List.of(), Lists.map(listed.elements(), this::resolve));
        } else if (element instanceof GroupingElement.Rollup rollup) {
            return new Grouping.Element(
                    Grouping.Element.Kind.ROLLUP, List.of(), Lists.map(rollup.expressions(), this::resolve));
        } else if (element instanceof GroupingElement.Cube cube) {
            if (cube.expressions().size() > MOST_CUBE_ELEMENTS) {
                throw new SqlException(SqlState.TOO_MANY_COLUMNS, "CUBE is limited to 12 elements").at(cube.position());
            }
            return new Grouping.Element(
                    Grouping.Element.Kind.CUBE, List.of(), Lists.map(cube.expressions(), this::resolve));
        }
        return new Grouping.Element(Grouping.Element.Kind.KEYS, List.of(), List.of());
    }

    private Grouping.Element resolve(Expression expression) {
        return new Grouping.Element(Grouping.Element.Kind.KEYS, keysOf(expression), List.of());
    }

    private static List<List<Integer>> expand(Grouping.Element element) {
        List<Grouping.Element> units = element.elements();
        return switch (element.kind()) {
            case KEYS -> List.of(element.keys());
            case SETS -> units.stream().flatMap(unit -> expand(unit).stream()).toList();
            case ROLLUP ->
                IntStream.rangeClosed(0, units.size())
                        .mapToObj(omitted -> units.subList(0, units.size() - omitted).stream()
                                .flatMap(unit -> unit.keys().stream())
                                .toList())
                        .toList();
            case CUBE -> {
                List<List<Integer>> subsets = List.of(List.of());
                for (Grouping.Element unit : units) {
                    subsets = cross(subsets, List.of(unit.keys(), List.of()));
                }
                yield subsets;
            }
        };
    }

    private List<Integer> keysOf(Expression expression) {
        if (expression instanceof Expression.Row row && !row.explicit()) {
            return row.fields().stream()
                    .flatMap(field -> keysOf(field).stream())
                    .toList();
        }
        TargetList.GroupKey key = Scope.at(expression.position(), () -> targets.groupKey(expression));
        if (key.target() >= 0) {
            return List.of(keyOfTarget.computeIfAbsent(key.target(), target -> addKey(key.value())));
        }
        int known = indexOf(key.value());
        return List.of(known >= 0 ? known : addKey(key.value()));
    }

    private int addKey(Expr value) {
        keys.add(new Computed(scope.variableFor(value), value));
        return keys.size() - 1;
    }

    private static List<List<Integer>> cross(List<List<Integer>> left, List<List<Integer>> right) {
        if ((long) left.size() * right.size() > MOST_SETS) {
            throw new SqlException(
                    SqlState.STATEMENT_TOO_COMPLEX, "too many grouping sets present (maximum %s)", MOST_SETS);
        }
        return left.stream()
                .flatMap(first -> right.stream()
                        .map(second -> Stream.concat(first.stream(), second.stream())
                                .distinct()
                                .sorted()
                                .toList()))
                .toList();
    }
}
