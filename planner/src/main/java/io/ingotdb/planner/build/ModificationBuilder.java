package io.ingotdb.planner.build;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.remote.ReplicaIdentity;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Action;
import io.ingotdb.catalog.tree.Modification.ColumnValue;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.Modification.Match;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds the plan of an INSERT, UPDATE, DELETE or MERGE: the join that finds the rows, the change, and RETURNING. */
final class ModificationBuilder {
    private final PlanBuilder builder;
    private final Planning planning;

    ModificationBuilder(PlanBuilder builder) {
        this.builder = builder;
        this.planning = builder.planning;
    }

    Plan build(Modification written) {
        Modification statement = written;
        List<Expr> visible = new ArrayList<>();
        Relation relation = planning.catalog().relation(statement.table().relation());
        new Protection(builder, statement.table()).requireWritable(statement);
        while (relation.kind() == Relation.Kind.VIEW
                && !UpdatableViews.hasTriggers(planning.catalog(), relation, statement)) {
            planning.use(relation.oid(), Planning.Use.WRITE);
            statement = new UpdatableViews(planning, statement.table(), visible).rewrite(statement);
            builder.countUses(statement.withFrom(
                    List.of(), Conditions.all(Lists.concat(visible, Conditions.conjuncts(statement.condition())))));
            relation = planning.catalog().relation(statement.table().relation());
            new Protection(builder, statement.table()).requireWritable(statement);
        }
        checkWritable(relation);
        statement = new Protection(builder, statement.table()).secure(statement, visible);
        planning.catalog()
                .descendants(relation, planning.context()::includesChild)
                .forEach(table -> planning.use(table.oid(), Planning.Use.WRITE));
        requireReplicaIdentity(statement, relation);
        return change(statement, relation, visible);
    }

    private Plan change(Modification statement, Relation relation, List<Expr> visible) {
        SourceBuilder sources = new SourceBuilder(builder, List.of());
        Var version = planning.newVariable(Types.INTERNAL);
        List<Expr> conditions = Conditions.conjuncts(statement.condition());
        Var source = null;
        Plan rows;
        if (statement.command() == Command.INSERT) {
            rows = sources.crossJoin(statement.from()).filter(conditions);
        } else {
            rows = sources.scan(statement.table(), version, Planning.Use.WRITE).barrier(visible);
            if (statement.command() == Command.MERGE) {
                source = planning.newVariable(Types.BOOL);
                rows = merge(
                        rows,
                        sources.crossJoin(statement.from())
                                .compute(List.of(new Computed(source, Expr.Constant.of(true)))),
                        conditions,
                        statement.actions());
            } else {
                rows = (statement.from().isEmpty()
                                ? rows
                                : SourceBuilder.join(
                                        Plan.JoinKind.INNER, rows, sources.crossJoin(statement.from()), List.of()))
                        .filter(conditions);
            }
        }

        Modification.OnConflict onConflict = statement.onConflict();
        Modification change = new Modification(
                List.of(),
                statement.command(),
                statement.table(),
                List.of(),
                statement.command() == Command.INSERT ? null : Conditions.all(Lists.concat(visible, conditions)),
                Lists.map(statement.actions(), action -> withDefaults(action, relation)),
                onConflict == null ? null : onConflict.withAction(withDefaults(onConflict.action(), relation)),
                statement.images(),
                statement.checks(),
                List.of());
        return new Plan.Modify(rows, change, new Plan.StoredRows(statement.table(), version), source)
                .compute(Lists.map(statement.targets(), column -> new Computed(column.variable(), column.value())));
    }

    private static Plan merge(Plan target, Plan source, List<Expr> conditions, List<Action> actions) {
        boolean keepsSource = actions.stream().anyMatch(action -> action.match() == Match.SOURCE_ONLY);
        boolean keepsTarget = actions.stream().anyMatch(action -> action.match() == Match.TARGET_ONLY);
        if (keepsTarget) {
            return keepsSource
                    ? SourceBuilder.join(Plan.JoinKind.FULL, target, source, conditions)
                    : SourceBuilder.join(Plan.JoinKind.LEFT, target, source, conditions);
        }
        return SourceBuilder.join(keepsSource ? Plan.JoinKind.LEFT : Plan.JoinKind.INNER, source, target, conditions);
    }

    private Action withDefaults(Action action, Relation relation) {
        Map<Integer, ColumnValue> values = new TreeMap<>();
        action.values().forEach(value -> values.put(value.position(), value));
        for (int position = 0; position < relation.columns().size(); position++) {
            ColumnValue given = values.get(position);
            if (given == null ? action.command() == Command.INSERT : given.value() == null) {
                values.put(
                        position,
                        new ColumnValue(
                                position,
                                ColumnDefaults.of(planning.catalog(), planning.coercions(), relation, position)));
            }
        }
        return action.withValues(List.copyOf(values.values()));
    }

    private void checkWritable(Relation relation) {
        if (relation.kind() == Relation.Kind.FOREIGN_TABLE) {
            throw SourceBuilder.foreign(relation);
        } else if (relation.kind() == Relation.Kind.MATERIALIZED_VIEW) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "cannot change materialized view \"%s\"", relation.name());
        } else if (planning.catalog().find(relation.oid()) instanceof Sequence) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot change sequence \"%s\"", relation.name());
        }
    }

    private void requireReplicaIdentity(Modification statement, Relation relation) {
        Catalog catalog = planning.catalog();
        boolean reachesNoPartition =
                relation.isPartitioned() && Expr.Constant.of(false).equals(statement.condition());
        if (Publication.in(catalog).isEmpty() || reachesNoPartition) {
            return;
        }
        for (Action action : Protection.actionsOf(statement)) {
            boolean needsIdentity = action.command() == Command.UPDATE || action.command() == Command.DELETE;
            for (Relation table : statement.table().only() ? List.of(relation) : catalog.descendants(relation)) {
                if (needsIdentity && !table.isPartitioned()) {
                    ReplicaIdentity.require(
                            catalog,
                            table,
                            Trigger.Event.valueOf(action.command().name()));
                }
            }
        }
    }
}
