package io.ingotdb.planner.build;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the privileges on one relation of a statement, and supplies the conditions of its row-level security. */
final class Protection {
    private final PlanBuilder builder;
    private final Planning planning;
    private final Source.Table table;
    private final Relation relation;
    private final Authority authority;

    Protection(PlanBuilder builder, Source.Table table) {
        this.builder = builder;
        this.planning = builder.planning;
        this.table = table;
        relation = planning.catalog().relation(table.relation());
        authority = planning.authorityOver(table);
    }

    /** For a query. Returns what a row must meet to be seen. */
    List<Expr> read(boolean locksRows) {
        if (!authority.isSuperuser()) {
            requireColumnsOf(table);
            requireAny(Privilege.SELECT);
            if (locksRows) {
                requireAny(Privilege.UPDATE);
            }
        }
        if (policiesApply()) {
            return Lists.concat(filter(Policy.Command.SELECT), locksRows ? filter(Policy.Command.UPDATE) : List.of());
        }
        return List.of();
    }

    /** For the relation that a statement changes, or a view on the way to it. */
    void requireWritable(Modification statement) {
        if (authority.isSuperuser()) {
            return;
        }
        rowsOf(statement).forEach(this::requireColumnsOf);
        if (statement.onConflict() != null) {
            requireColumnsOf(statement.onConflict());
        }
        for (Modification.Action action : actionsOf(statement)) {
            if (action.command() == Command.DELETE) {
                authority.require(planning.catalog(), stored(), Privilege.DELETE);
            } else if (action.command() != Command.NOTHING) {
                Privilege privilege = Privilege.valueOf(action.command().name());
                requireAny(privilege);
                action.values().forEach(value -> requireColumn(value.position(), privilege));
            }
        }
    }

    /**
     * Applies a table's policies to a change. An existing row that they hide is passed over, and a new row that they refuse is an error.
     *
     * @param visible what a row must meet to be changed; the policies' conditions are put in front
     */
    Modification secure(Modification statement, List<Expr> visible) {
        if (!policiesApply()) {
            return statement;
        }
        boolean reads = statement.command() == Command.MERGE
                || namesArbiter(statement.onConflict())
                || rowsOf(statement).stream().anyMatch(row -> !usedColumns(row).isEmpty());
        boolean filters = statement.command() == Command.UPDATE || statement.command() == Command.DELETE;
        if (statement.command() != Command.INSERT) {
            visible.addAll(
                    0,
                    Lists.concat(
                            filters
                                    ? filter(Policy.Command.valueOf(
                                            statement.command().name()))
                                    : List.of(),
                            reads ? filter(Policy.Command.SELECT) : List.of()));
        }
        Modification.Images images = statement.images() != null
                ? statement.images()
                : new Modification.Images(copy(), copy(), copy(), planning.newVariable(Types.TEXT));
        List<Modification.Check> checks = new ArrayList<>();
        for (Command command : actionsOf(statement).stream()
                .map(Modification.Action::command)
                .filter(each -> each != Command.NOTHING)
                .distinct()
                .toList()) {
            Policy.Command governed = Policy.Command.valueOf(command.name());
            List<Expr> conditions = new ArrayList<>();
            if (command != Command.INSERT && !filters) {
                for (Policy.Command each : List.of(governed, Policy.Command.SELECT)) {
                    checks.add(new Modification.Check(
                            condition(each, false, images.before()),
                            relation.name(),
                            Modification.Check.Kind.EXISTING_ROW_SECURITY,
                            Set.of(command)));
                }
            }
            if (command != Command.DELETE) {
                conditions.add(condition(governed, true, images.after()));
                boolean blindInsert = statement.command() == Command.MERGE
                        && command == Command.INSERT
                        && statement.targets().isEmpty();
                if (reads && !blindInsert) {
                    conditions.add(condition(Policy.Command.SELECT, false, images.after()));
                }
            }
            conditions.forEach(condition -> checks.add(new Modification.Check(
                    condition, relation.name(), Modification.Check.Kind.SECURITY, Set.of(command))));
        }
        return new Modification(
                statement.with(),
                statement.command(),
                table,
                statement.from(),
                statement.condition(),
                statement.actions(),
                statement.onConflict(),
                images,
                Lists.concat(checks, statement.checks()),
                statement.targets());
    }

    /** A bare ON CONFLICT DO NOTHING reads no column. */
    private static boolean namesArbiter(Modification.@Nullable OnConflict clause) {
        return clause != null && (clause.constraint() != 0 || !clause.keys().isEmpty());
    }

    private boolean policiesApply() {
        boolean apply = authority.isSubjectToPolicies(relation);
        if (apply && !planning.context().isOn("row_security")) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "query would be affected by row-level security policy for table \"%s\"",
                    relation.name());
        }
        return apply;
    }

    private List<Expr> filter(Policy.Command command) {
        return Conditions.conjuncts(condition(command, false, table));
    }

    /** One permissive policy must accept a row, and every restrictive one. */
    private Expr condition(Policy.Command command, boolean ofNewRow, Source.Table row) {
        List<Expr> permissive = new ArrayList<>();
        List<Expr> all = new ArrayList<>();
        for (Policy policy : planning.catalog().members(relation.oid(), Policy.class)) {
            Expr stored = ofNewRow && policy.check() != null ? policy.check() : policy.using();
            if (stored != null
                    && (policy.command() == command || policy.command() == Policy.Command.ALL)
                    && policy.roles().stream().anyMatch(authority::actsAs)) {
                (policy.permissive() ? permissive : all).add(planning.instantiate(stored, row, table));
            }
        }
        if (permissive.isEmpty()) {
            all.add(Expr.Constant.of(false));
        } else {
            all.add(permissive.size() == 1 ? permissive.get(0) : new Expr.Logical(false, permissive));
        }
        Expr condition = Conditions.all(all);
        builder.countUses(Select.of(List.of(), List.of()).withFrom(List.of(), condition));
        return condition;
    }

    private Source.Table copy() {
        return table.map(planning.freshVariables());
    }

    private List<Source.Table> rowsOf(Modification statement) {
        Modification.Images images = statement.images();
        return images == null || statement.targets().isEmpty()
                ? List.of(table)
                : List.of(table, images.result(), images.before(), images.after());
    }

    static List<Modification.Action> actionsOf(Modification statement) {
        return Lists.concat(
                statement.actions(),
                statement.onConflict() == null
                        ? List.of()
                        : List.of(statement.onConflict().action()));
    }

    private List<Integer> usedColumns(Source.Table row) {
        List<Var> columns = row.binding().columns();
        return relation.livePositions().stream()
                .filter(position -> builder.isUsed(row.binding().row())
                        || (position < columns.size() && builder.isUsed(columns.get(position))))
                .toList();
    }

    private void requireColumnsOf(Source.Table row) {
        usedColumns(row).forEach(position -> requireColumn(position, Privilege.SELECT));
        if (builder.isUsed(row.tableOid())) {
            requireColumn(Var.STORED_TABLE_OID, Privilege.SELECT);
        }
        if (builder.isUsed(row.rowId())) {
            requireColumn(Var.STORED_ROW_ID, Privilege.SELECT);
        }
    }

    /** A conflict reveals the values of the arbiter's columns, and EXCLUDED those of defaults and triggers. */
    private void requireColumnsOf(Modification.OnConflict clause) {
        requireColumnsOf(clause.excluded());
        if (planning.catalog().find(clause.constraint()) instanceof Constraint arbiter
                && planning.catalog().find(arbiter.ownIndex()) instanceof Index index) {
            for (Index.Part part : index.parts()) {
                Trees.freeVariables(part.expression()).stream()
                        .forEach(position -> requireColumn(position, Privilege.SELECT));
            }
        }
    }

    private void requireColumn(int position, Privilege privilege) {
        if (!authority.allowsColumn(planning.catalog(), relation, position, privilege)) {
            builder.deny(Authority.denied(stored()));
        }
    }

    private void requireAny(Privilege privilege) {
        if (!authority.allowsAnyColumn(planning.catalog(), relation, privilege)) {
            builder.deny(Authority.denied(stored()));
        }
    }

    /** A sequence is read as a relation, but is not one. */
    private CatalogObject stored() {
        return planning.catalog().get(relation.oid(), CatalogObject.class);
    }
}
