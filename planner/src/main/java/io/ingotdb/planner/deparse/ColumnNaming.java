package io.ingotdb.planner.deparse;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses names for the columns of a FROM list, such that the printed query means what the stored one does, whatever
 * columns have been added, dropped or renamed since.
 *
 * <p>The two sides of USING must have a name in common, and no other column below that join may have it. So the joins
 * are first {@linkplain #reserve walked from the top}, each handing its names down. The column that an unnamed FULL JOIN
 * merges has no table to be qualified with, so if there is one, those names are kept from all other columns of the query.
 * Then each item is {@linkplain #name named}, bottom up, and a column whose name is taken gets a number.
 */
final class ColumnNaming {
    /** A column as it is today. One that is newer than the query has no variable. */
    record Named(String name, @Nullable Var variable) {}

    /** The names that the joins above an item demand of it, by variable, and those that they keep from its other columns. */
    private record Demands(Map<Integer, String> required, Set<String> reserved) {
        static final Demands NONE = new Demands(Map.of(), Set.of());
    }

    private final IdentityHashMap<Source, Demands> demands = new IdentityHashMap<>();
    private final IdentityHashMap<Source, List<String>> usingNames = new IdentityHashMap<>();
    private final Set<String> reservedEverywhere = new HashSet<>();
    private boolean hasUnqualifiedColumn;

    void reserve(List<? extends Source> sources) {
        hasUnqualifiedColumn |= Lists.any(sources, ColumnNaming::mergesWithoutName);
        sources.forEach(source -> reserve(source, Demands.NONE));
    }

    /** The list to print after USING. */
    List<String> using(Source.Join join) {
        return usingNames.getOrDefault(join, join.using());
    }

    /** The columns of an item under names that serve, given those that they would like. */
    List<Named> name(Source source, List<Named> wanted) {
        Demands above = demands.getOrDefault(source, Demands.NONE);
        Set<String> taken = new HashSet<>(above.reserved);
        taken.addAll(reservedEverywhere);
        List<Named> named = new ArrayList<>(wanted);
        for (int i = 0; i < named.size(); i++) {
            Var variable = named.get(i).variable;
            if (variable != null) {
                String required = above.required.get(variable.id());
                named.set(
                        i,
                        new Named(required != null ? required : Printout.unique(named.get(i).name, taken), variable));
            }
        }
        // New columns choose last, so that the old ones keep their names.
        named.replaceAll(
                column -> column.variable != null ? column : new Named(Printout.unique(column.name, taken), null));
        return named;
    }

    /** The columns of a join, under the names that its two sides give them. */
    List<Named> joined(Source.Join join, List<Named> left, List<Named> right) {
        List<String> using = using(join);
        List<Named> columns = new ArrayList<>();
        for (int i = 0; i < using.size(); i++) {
            columns.add(new Named(using.get(i), join.merged().get(i).variable()));
        }
        columns.addAll(Lists.filter(Lists.concat(left, right), column -> !using.contains(column.name)));
        return columns;
    }

    private void reserve(Source source, Demands above) {
        if (!(source instanceof Source.Join join)) {
            demands.put(source, above);
            return;
        }
        Source.Binding alias = ownAlias(join);
        Map<Integer, String> required = new HashMap<>(above.required);
        Map<Integer, String> below = new HashMap<>(alias == null ? above.required : Map.of());
        Set<String> reserved = new HashSet<>(above.reserved);
        List<Expr> pairs = Conditions.conjuncts(join.condition());
        List<String> using = new ArrayList<>();
        for (int i = 0; i < join.using().size(); i++) {
            int merged = join.merged().get(i).variable().id();
            String name = above.required.get(merged);
            if (name == null) {
                reserved.addAll(reservedEverywhere);
                name = Printout.unique((alias == null ? join.using() : alias.columnAliases()).get(i), reserved);
            }
            if (hasUnqualifiedColumn) {
                reservedEverywhere.add(name);
            }
            using.add(name);
            required.put(merged, name);
            for (int side : Trees.freeVariables(pairs.get(i)).stream().toArray()) {
                below.put(side, name);
            }
        }
        usingNames.put(join, using);
        demands.put(join, new Demands(required, reserved));
        reserve(join.left(), new Demands(below, reserved));
        reserve(join.right(), new Demands(below, reserved));
    }

    /** The alias of the whole join, as against one that only names its USING list. */
    static Source.@Nullable Binding ownAlias(Source.Join join) {
        Source.Binding aliased = join.aliased();
        boolean namesUsing = aliased != null
                && !join.using().isEmpty()
                && aliased.columns().size() == join.using().size()
                && Lists.any(
                        join.leaves(),
                        leaf -> leaf.binding().columns().size() > join.using().size());
        return namesUsing ? null : aliased;
    }

    private static boolean mergesWithoutName(Source source) {
        if (!(source instanceof Source.Join join)) {
            return false;
        }
        boolean computes = Lists.any(join.merged(), column -> !(column.value() instanceof Var));
        return (computes && ownAlias(join) == null)
                || mergesWithoutName(join.left())
                || mergesWithoutName(join.right());
    }
}
