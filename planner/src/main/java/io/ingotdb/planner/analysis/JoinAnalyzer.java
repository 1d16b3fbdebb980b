package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.planner.resolve.CommonTypes;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.planner.resolve.OperatorResolver;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses a JOIN: its two sides, its condition, and the columns that USING or NATURAL merges. */
final class JoinAnalyzer {
    private final Scope scope;
    private final List<String> names = new ArrayList<>();
    private final List<Var> columns = new ArrayList<>();
    private final List<Computed> merged = new ArrayList<>();

    JoinAnalyzer(Scope scope) {
        this.scope = scope;
    }

    FromAnalyzer.Item analyze(FromItem.Join join) {
        Source.Join.Kind kind = Source.Join.Kind.valueOf(join.kind().name());
        boolean leftOptional = kind == Source.Join.Kind.RIGHT || kind == Source.Join.Kind.FULL;
        boolean rightOptional = kind == Source.Join.Kind.LEFT || kind == Source.Join.Kind.FULL;
        FromAnalyzer.Item left = side(join.left(), leftOptional);
        List<RangeEntry> lateral = Lists.map(
                left.entries(),
                entry -> leftOptional && entry.visibility() == RangeEntry.Visibility.FULL
                        ? entry.with(RangeEntry.Visibility.FORBIDDEN)
                        : entry);
        FromAnalyzer.Item right = scope.seeing(
                Stream.concat(scope.visible.stream(), lateral.stream()).toList(),
                () -> side(join.right(), rightOptional));
        List<RangeEntry> inside = FromAnalyzer.merge(left.entries(), right.entries());
        List<String> using = join.natural()
                ? left.own().columnNames().stream()
                        .filter(right.own().columnNames()::contains)
                        .toList()
                : join.using();
        Expression on = join.on();
        Expr condition = on != null
                ? scope.seeing(inside, () -> scope.in(Clause.JOIN_CONDITION, () -> scope.condition(on, "JOIN/ON")))
                : mergeColumns(kind, using, left.own(), right.own());
        addRemaining(left.own(), using);
        addRemaining(right.own(), using);
        if (join.alias() != null) {
            return new FromAnalyzer(scope)
                    .leaf(
                            join.alias(),
                            null,
                            names,
                            columns,
                            binding -> new Source.Join(
                                    kind, left.source(), right.source(), condition, using, merged, binding));
        }
        List<RangeEntry> entries = new ArrayList<>(inside.stream()
                .filter(entry -> entry.name() != null)
                .map(entry -> entry.with(RangeEntry.Visibility.QUALIFIED))
                .toList());
        Source.Binding usingAlias = null;
        if (join.usingAlias() != null) {
            List<Var> shared = List.copyOf(columns.subList(0, using.size()));
            usingAlias = new Source.Binding(join.usingAlias(), using, shared, scope.rowVariable(using, shared));
            entries = new ArrayList<>(FromAnalyzer.merge(
                    entries,
                    List.of(scope.enter(RangeEntry.of(join.usingAlias(), using, shared, usingAlias.row())
                            .with(RangeEntry.Visibility.QUALIFIED)))));
        }
        entries.add(scope.enter(RangeEntry.of(null, names, columns, scope.newVariable(Types.RECORD))));
        return new FromAnalyzer.Item(
                new Source.Join(kind, left.source(), right.source(), condition, using, merged, usingAlias), entries);
    }

    private FromAnalyzer.Item side(FromItem item, boolean optional) {
        return scope.barringRecursion(optional ? "an outer join" : null, () -> new FromAnalyzer(scope).analyze(item));
    }

    private @Nullable Expr mergeColumns(Source.Join.Kind kind, List<String> using, RangeEntry left, RangeEntry right) {
        if (using.isEmpty()) {
            return null;
        }
        List<Expr> tests = new ArrayList<>();
        for (String name : using) {
            if (names.contains(name)) {
                throw new SqlException(
                        SqlState.DUPLICATE_COLUMN, "column name \"%s\" appears more than once in USING clause", name);
            }
            Var first = column(left, name, "left");
            Var second = column(right, name, "right");
            tests.add(scope.analysis.operators.apply("=", first, second));
            Expr value = mergedValue(kind, first, second);
            Var column = value instanceof Var same ? same : scope.variableFor(value);
            merged.add(new Computed(column, value));
            names.add(name);
            columns.add(column);
        }
        return tests.size() == 1 ? tests.get(0) : new Expr.Logical(true, tests);
    }

    private Expr mergedValue(Source.Join.Kind kind, Var first, Var second) {
        OperatorResolver operators = scope.analysis.operators;
        Expr readFirst = operators.forComparison(first, second.type());
        Expr readSecond = readFirst == null ? operators.forComparison(second, first.type()) : null;
        List<Expr> pair = scope.analysis.commonTypes.unify(
                List.of(readFirst == null ? first : readFirst, readSecond == null ? second : readSecond), "JOIN/USING");
        int modifier = CommonTypes.modifier(pair);
        Expr value = switch (kind) {
            case INNER -> pair.get(0) instanceof Var || !(pair.get(1) instanceof Var) ? pair.get(0) : pair.get(1);
            case LEFT -> pair.get(0);
            case RIGHT -> pair.get(1);
            case FULL -> new Expr.Choice(Expr.ChoiceKind.COALESCE, pair, modifier);
        };
        return value.modifier() == modifier
                ? value
                : scope.analysis.coercions.explicit(value, ModifiedType.of(value.type()), Expr.CastForm.IMPLICIT);
    }

    private static Var column(RangeEntry entry, String name, String side) {
        int position = entry.columnNames().indexOf(name);
        if (position < 0) {
            throw new SqlException(
                    SqlState.UNDEFINED_COLUMN,
                    "column \"%s\" specified in USING clause does not exist in %s table",
                    name,
                    side);
        } else if (position != entry.columnNames().lastIndexOf(name)) {
            throw new SqlException(
                    SqlState.AMBIGUOUS_COLUMN,
                    "common column name \"%s\" appears more than once in %s table",
                    name,
                    side);
        }
        return entry.columns().get(position);
    }

    private void addRemaining(RangeEntry entry, List<String> using) {
        for (int i = 0; i < entry.starColumns(); i++) {
            if (!using.contains(entry.columnNames().get(i))) {
                names.add(entry.columnNames().get(i));
                columns.add(entry.columns().get(i));
            }
        }
    }
}
