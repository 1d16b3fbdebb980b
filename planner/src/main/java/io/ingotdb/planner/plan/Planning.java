package io.ingotdb.planner.plan;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the steps that plan one statement share. */
public final class Planning {
    /** What a statement does to a relation, from least to most. */
    public enum Use {
        READ,
        LOCK_ROWS,
        WRITE
    }

    private final PlanningContext context;
    private final Catalog catalog;
    private final Map<Integer, Use> uses = new LinkedHashMap<>();
    private final List<Source.Table> scanned = new ArrayList<>();
    private int variableCount;

    public Planning(PlanningContext context, int variableCount) {
        this.context = context;
        this.catalog = context.analysis().catalog();
        this.variableCount = variableCount;
    }

    public PlanningContext context() {
        return context;
    }

    public Catalog catalog() {
        return catalog;
    }

    public Coercions coercions() {
        return new Coercions(context.analysis(), Parameters.NONE);
    }

    public int variableCount() {
        return variableCount;
    }

    public Var newVariable(SqlType type) {
        return Var.of(variableCount++, type);
    }

    /** Gives an expression a new variable. */
    public Computed name(Expr value) {
        return new Computed(new Var(variableCount++, value.type(), value.modifier(), Collations.of(value)), value);
    }

    /** A copy of a view's query, with variables that are new to this statement. */
    public Select instantiate(Relation view) {
        ResolvedStatement definition = requireNonNull(view.query());
        int offset = variableCount;
        variableCount += definition.variableCount();
        return (Select) definition.query().map(Trees.renumbering(id -> id + offset));
    }

    /** A rewriter that gives each variable that it meets a new id, the same one every time. */
    public Rewriter freshVariables() {
        Map<Integer, Integer> ids = new HashMap<>();
        return Trees.renumbering(id -> ids.computeIfAbsent(id, old -> variableCount++));
    }

    public void use(int relation, Use use) {
        uses.merge(relation, use, (earlier, later) -> earlier.compareTo(later) < 0 ? later : earlier);
    }

    public Map<Integer, Use> uses() {
        return uses;
    }

    public int scanCount() {
        return scanned.size();
    }

    public void noteScan(Source.Table table) {
        scanned.add(table);
    }

    /** The table that an expression is a column of, if it is one. */
    public Source.@Nullable Table tableOf(Expr column) {
        for (Source.Table table : column instanceof Var ? scanned : List.<Source.Table>of()) {
            if (table.binding().columns().contains(column)) {
                return table;
            }
        }
        return null;
    }
}
