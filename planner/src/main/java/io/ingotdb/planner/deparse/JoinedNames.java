package io.ingotdb.planner.deparse;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives the columns of the tables in a join the names that its USING lists need, whatever has been renamed or added since. */
final class JoinedNames {
    private final Map<Integer, String> merged = new HashMap<>();

    /** The tables under a join with USING, with the names that it reserves. */
    private final Map<Var, Set<String>> reserved = new HashMap<>();

    void collect(Source source) {
        if (!(source instanceof Source.Join join)) {
            return;
        }
        collect(join.left());
        collect(join.right());
        List<Expr> pairs = Conditions.conjuncts(join.condition());
        for (int i = 0; i < join.using().size() && i < pairs.size(); i++) {
            String name = join.using().get(i);
            Trees.freeVariables(pairs.get(i)).stream().forEach(id -> merged.putIfAbsent(id, name));
            join.leaves()
                    .forEach(leaf -> reserved.computeIfAbsent(leaf.binding().row(), row -> new HashSet<>())
                            .add(name));
        }
    }

    /** The column aliases that a table needs: those written, unless they or its own names no longer serve. */
    List<String> aliasesOf(Source.Table table, Relation relation) {
        List<String> written = table.binding().columnAliases();
        List<Var> columns = table.binding().columns();
        Set<String> taken = new HashSet<>(reserved.getOrDefault(table.binding().row(), Set.of()));
        List<String> names = new ArrayList<>();
        boolean changed = !written.isEmpty();
        for (int position : relation.livePositions()) {
            String own = names.size() < written.size()
                    ? written.get(names.size())
                    : relation.column(position).name();
            String name =
                    position < columns.size() ? merged.get(columns.get(position).id()) : null;
            name = name != null ? name : Printout.unique(own, taken);
            changed |= !name.equals(own);
            names.add(name);
        }
        return changed ? names : List.of();
    }
}
