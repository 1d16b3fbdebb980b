package io.ingotdb.planner.plan;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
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
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the steps that plan one statement share. */
public final class Planning {
    /** What a statement does to a relation, from least to most. */
    public enum Use {
        READ,
        LOCK_ROWS,
        WRITE
    }

    /**
     * A view's query or a policy's condition that has been put into the statement, with the variables up to {@code end}.
     *
     * @param within the relations whose views or policies have led to it
     */
    private record Expansion(int end, Authority authority, List<Integer> within) {}

    /** By the first of their variables. */
    private final NavigableMap<Integer, Expansion> expansions = new TreeMap<>();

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
    public Select instantiate(Relation view, Source.Table reference) {
        ResolvedStatement definition = requireNonNull(view.query());
        int offset = variableCount;
        variableCount += definition.variableCount();
        Select query = (Select) definition.query().map(importing(offset));
        noteExpansion(
                offset,
                view.isOn("security_invoker")
                        ? context.authority()
                        : context.authorityOf(view.header().owner()),
                reference,
                "rules");
        return query;
    }

    /** A policy's condition for one row of the table that a reference reads. */
    public Expr instantiate(Expr stored, Source.Table row, Source.Table reference) {
        int offset = variableCount;
        Map<Integer, Integer> ids = new HashMap<>(Map.of(
                Var.STORED_WHOLE_ROW,
                row.binding().row().id(),
                Var.STORED_ROW_ID,
                row.rowId().id(),
                Var.STORED_TABLE_OID,
                row.tableOid().id()));
        List<Var> columns = row.binding().columns();
        Expr condition = Trees.renumbering(id -> id < Var.STORED_TABLE_OID && id < columns.size()
                        ? columns.get(id).id()
                        : ids.computeIfAbsent(id, old -> variableCount++))
                .apply(stored);
        if (variableCount > offset) {
            noteExpansion(offset, authorityOver(reference), reference, "policy");
        }
        return condition;
    }

    /** A copy of a rule, with variables that are new to this statement. What it names is read as its relation's owner. */
    public Rule instantiate(Rule rule, Relation relation) {
        int offset = variableCount;
        variableCount += rule.variableCount();
        Rule copy = rule.map(importing(offset));
        expansions.put(
                offset,
                new Expansion(
                        variableCount, context.authorityOf(relation.header().owner()), List.of()));
        return copy;
    }

    /** Moves the variables of a stored tree, and gives its tables variables for the columns that they have gained since. */
    private Rewriter importing(int offset) {
        return new Rewriter() {
            @Override
            public Expr apply(Expr expression) {
                return expression instanceof Var variable ? define(variable) : expression.map(this);
            }

            @Override
            public Var define(Var variable) {
                return variable.withId(variable.id() + offset);
            }

            @Override
            public List<Var> columnsOf(int relation, List<Var> columns) {
                List<Column> present = catalog.relation(relation).columns();
                List<Var> all = new ArrayList<>(columns);
                while (all.size() < present.size()) {
                    all.add(present.get(all.size()).variable(variableCount++));
                }
                return all;
            }
        };
    }

    /** A rewriter that moves the variables of a reference among those of a rule, so that it too is read as the owner. */
    public Rewriter lend(Source.Table reference, Relation relation) {
        int offset = variableCount;
        Map<Integer, Integer> ids = new HashMap<>();
        reference.map(Trees.renumbering(id -> ids.computeIfAbsent(id, old -> variableCount++)));
        expansions.put(
                offset,
                new Expansion(
                        variableCount, context.authorityOf(relation.header().owner()), expansionOf(reference).within));
        return Trees.renumbering(id -> ids.getOrDefault(id, id));
    }

    /** For one of the statements that rules have made of this one. It has the variables and the locks so far. */
    public Planning fork() {
        Planning fork = new Planning(context, variableCount);
        fork.expansions.putAll(expansions);
        fork.uses.putAll(uses);
        return fork;
    }

    /** Whose privileges a reference to a relation needs: the current role's, or inside a view its owner's. */
    public Authority authorityOver(Source.Table reference) {
        return expansionOf(reference).authority;
    }

    private Expansion expansionOf(Source.Table reference) {
        int id = reference.binding().row().id();
        Map.Entry<Integer, Expansion> last = expansions.floorEntry(id);
        return last != null && id < last.getValue().end
                ? last.getValue()
                : new Expansion(0, context.authority(), List.of());
    }

    private void noteExpansion(int start, Authority authority, Source.Table reference, String kind) {
        List<Integer> within = expansionOf(reference).within;
        if (within.contains(reference.relation())) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "infinite recursion detected in %s for relation \"%s\"",
                    kind,
                    catalog.relation(reference.relation()).name());
        }
        expansions.put(
                start, new Expansion(variableCount, authority, Lists.concat(within, List.of(reference.relation()))));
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

    public List<Source.Table> scanned() {
        return scanned;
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
