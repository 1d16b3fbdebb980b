package io.ingotdb.planner.build;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Rule;
import io.ingotdb.catalog.tree.CommonTable;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The stage between analysis and planning in which rules turn one statement into several.
 *
 * <p>A rule does not run once for each row. Each of its actions is joined with the rows that the statement would change,
 * and NEW stands for the statement's own expressions. So the actions of an UPDATE or DELETE run before it, while those
 * rows are still there, and the actions of an INSERT after it. An action may fire rules in its turn.
 */
public final class RuleRewriter {
    /** Where a statement has come from, which decides whose command tag the client gets. */
    private enum Origin {
        STATEMENT,
        INSTEAD,
        ALSO
    }

    private record Product(ResolvedQuery query, Origin origin) {}

    /**
     * The statements to run, in order.
     *
     * @param answering the position of the one whose rows and count the client gets, or -1 if there is none
     */
    public record Rewritten(List<ResolvedQuery> queries, int answering) {}

    private final Planning planning;
    private final Catalog catalog;
    private final Set<List<Object>> firing = new HashSet<>();

    public RuleRewriter(Planning planning) {
        this.planning = planning;
        catalog = planning.catalog();
    }

    /** False for nearly all statements, which then need no rewriting. */
    public static boolean mayApply(ResolvedQuery query, Catalog catalog) {
        for (CommonTable table : query.with()) {
            if (mayApply(table.query(), catalog)) {
                return true;
            }
        }
        return query instanceof Modification change && hasRules(change.table().relation(), catalog);
    }

    /** Whether a relation has rules, or is a view whose changes may reach one that has. */
    private static boolean hasRules(int oid, Catalog catalog) {
        Relation relation = catalog.relation(oid);
        return !catalog.members(oid, Rule.class).isEmpty()
                || (relation.kind() == Relation.Kind.VIEW
                        && relation.query() != null
                        && relation.query().query() instanceof Select select
                        && select.from().size() == 1
                        && select.from().get(0) instanceof Source.Table base
                        && base.relation() != oid
                        && hasRules(base.relation(), catalog));
    }

    public Rewritten rewrite(ResolvedQuery query) {
        List<Product> products = rewrite(query, Origin.STATEMENT);
        if (products.size() > 1 && !query.with().isEmpty()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "WITH cannot be used in a query that is rewritten by rules into multiple queries");
        }
        int answering = -1;
        for (int i = 0; i < products.size(); i++) {
            Product product = products.get(i);
            if (product.origin == Origin.STATEMENT) {
                answering = i;
                break;
            } else if (product.origin == Origin.INSTEAD
                    && product.query instanceof Modification action
                    && action.command() == ((Modification) query).command()) {
                answering = i;
            } else if (answering < 0
                    && product.query instanceof Modification action
                    && !action.targets().isEmpty()) {
                answering = i;
            }
        }
        return new Rewritten(Lists.map(products, Product::query), answering);
    }

    private List<Product> rewrite(ResolvedQuery written, Origin origin) {
        List<CommonTable> with = Lists.map(written.with(), this::rewrite);
        if (written instanceof Select select) {
            return List.of(new Product(select.withCommonTables(with), origin));
        }
        Modification statement = ((Modification) written).withCommonTables(with);
        Relation relation = catalog.relation(statement.table().relation());
        if (!hasRules(relation.oid(), catalog)) {
            return List.of(new Product(statement, origin));
        }
        List<Rule> rules = rulesFor(relation, statement);
        List<Object> event = List.of(relation.oid(), statement.command());
        if (!firing.add(event)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "infinite recursion detected in rules for relation \"%s\"",
                    relation.name());
        }
        requirePrivileges(statement);
        List<Product> products = fire(rules, relation, statement, origin);
        firing.remove(event);
        return products;
    }

    private CommonTable rewrite(CommonTable table) {
        List<Product> products = rewrite(table.query(), Origin.STATEMENT);
        if (products.size() != 1
                || products.get(0).origin == Origin.ALSO
                || products.get(0).query.getClass() != table.query().getClass()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "only a single unconditional DO INSTEAD rule is supported for data-modifying statements in WITH");
        }
        return new CommonTable(
                table.handle(),
                table.name(),
                table.columnAliases(),
                products.get(0).query,
                table.recursive(),
                table.materialization());
    }

    private List<Product> fire(List<Rule> rules, Relation relation, Modification statement, Origin origin) {
        List<Product> actions = new ArrayList<>();
        List<Expr> remaining = new ArrayList<>(Conditions.conjuncts(statement.condition()));
        boolean returns = false;
        for (Rule stored : rules) {
            RuleFiring rule = new RuleFiring(planning, planning.instantiate(stored, relation), relation, statement);
            for (ResolvedQuery action : rule.actions()) {
                boolean actionReturns = action instanceof Modification change
                        && !change.targets().isEmpty();
                if (returns && actionReturns) {
                    throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "cannot have RETURNING lists in multiple rules");
                }
                returns |= actionReturns;
                actions.addAll(
                        rewrite(action, stored.instead() && origin != Origin.ALSO ? Origin.INSTEAD : Origin.ALSO));
            }
            if (stored.instead() && !stored.replaces()) {
                remaining.add(new Expr.Is(rule.condition(), Expr.Truth.TRUE, true));
            }
        }
        if (Lists.any(rules, Rule::replaces)) {
            if (!returns && !statement.targets().isEmpty()) {
                throw new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED,
                                "cannot perform %s RETURNING on relation \"%s\"",
                                statement.command(),
                                relation.name())
                        .hint(
                                "You need an unconditional ON %s DO INSTEAD rule with a RETURNING clause.",
                                statement.command());
            }
            return actions;
        }
        List<Product> own = rest(
                statement.withFrom(statement.from(), remaining.isEmpty() ? null : Conditions.all(remaining)),
                relation,
                Lists.any(rules, Rule::instead),
                origin);
        return statement.command() == Command.INSERT ? Lists.concat(own, actions) : Lists.concat(actions, own);
    }

    /** What the rules have left of the statement. Through a simple view it goes on to the rules of the relation below. */
    private List<Product> rest(Modification statement, Relation relation, boolean narrowed, Origin origin) {
        if (relation.kind() != Relation.Kind.VIEW || UpdatableViews.hasTriggers(catalog, relation, statement)) {
            return List.of(new Product(statement, origin));
        } else if (narrowed) {
            throw UpdatableViews.refusal(
                    statement.command(),
                    relation,
                    "Views with conditional DO INSTEAD rules are not automatically updatable.");
        }
        List<Expr> visible = new ArrayList<>();
        Modification below = new UpdatableViews(planning, statement.table(), visible).rewrite(statement);
        if (statement.command() == Command.INSERT || statement.command() == Command.MERGE) {
            visible.clear();
        }
        List<Product> products = rewrite(
                below.withFrom(
                        below.from(), Conditions.all(Lists.concat(visible, Conditions.conjuncts(below.condition())))),
                origin);
        // With no rule in its way the planner restates it itself, and keeps the view's conditions apart from the
        // statement's.
        return products.size() == 1 && products.get(0).query instanceof Modification same && isRestated(same, below)
                ? List.of(new Product(statement, origin))
                : products;
    }

    private boolean isRestated(Modification product, Modification below) {
        return product.table().equals(below.table())
                && rulesFor(catalog.relation(below.table().relation()), below).isEmpty();
    }

    /** Those that fire for the statement, in the order of their names. */
    private List<Rule> rulesFor(Relation relation, Modification statement) {
        List<Rule> enabled = Lists.filter(
                catalog.members(relation.oid(), Rule.class),
                rule -> rule.firing().appliesUnder(planning.context().replicationRole()));
        if (statement.command() == Command.MERGE && !enabled.isEmpty()) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "cannot execute MERGE on relation \"%s\"", relation.name())
                    .detail("MERGE is not supported for relations with rules.");
        } else if (statement.onConflict() != null && Lists.any(enabled, rule -> rule.event() != Command.DELETE)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "INSERT with ON CONFLICT clause cannot be used with table that has INSERT or UPDATE rules");
        }
        return enabled.stream()
                .filter(rule -> rule.event() == statement.command())
                .sorted(Comparator.comparing(Rule::name))
                .toList();
    }

    /** The statement needs its privileges and its lock even if a rule replaces it. */
    private void requirePrivileges(Modification statement) {
        PlanBuilder builder = new PlanBuilder(planning);
        builder.countUses(statement);
        new Protection(builder, statement.table()).requireWritable(statement);
        builder.requireAllowed();
        planning.use(statement.table().relation(), Planning.Use.WRITE);
    }
}
