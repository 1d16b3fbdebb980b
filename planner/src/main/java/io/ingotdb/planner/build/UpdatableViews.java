package io.ingotdb.planner.build;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Modification.Action;
import io.ingotdb.catalog.tree.Modification.ColumnValue;
import io.ingotdb.catalog.tree.Modification.Command;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.planner.plan.Conditions;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Restates a change to a simple view as a change to the relation under it. */
public final class UpdatableViews {
    private final Planning planning;
    private final Source.Table reference;
    private final Relation view;
    private final List<Expr> visible;
    private final Select query;
    private final Map<Integer, Expr> replacements = new HashMap<>();

    /** @param visible what a row must meet to be in the views so far; this view's conditions are added */
    UpdatableViews(Planning planning, Source.Table reference, List<Expr> visible) {
        this.planning = planning;
        this.reference = reference;
        this.view = planning.catalog().relation(reference.relation());
        this.visible = visible;
        this.query = copy();
    }

    /** Why changes to a view cannot be restated, or null if they can. */
    public static @Nullable String obstacle(Catalog catalog, Select query) {
        Grouping grouping = query.grouping();
        Select.Finish finish = query.finish();
        Source source = query.from().size() == 1 ? query.from().get(0) : null;
        String kind = null;
        if (finish.distinct() != null) {
            kind = "containing DISTINCT";
        } else if (grouping != null) {
            if (!grouping.keys().isEmpty()) {
                kind = "containing GROUP BY";
            } else if (query.having() != null) {
                kind = "containing HAVING";
            } else {
                kind = "that return aggregate functions";
            }
        } else if (source instanceof Source.SetOperation) {
            kind = "containing UNION, INTERSECT, or EXCEPT";
        } else if (!query.with().isEmpty()) {
            kind = "containing WITH";
        } else if (finish.limit() != null || finish.offset() != null) {
            kind = "containing LIMIT or OFFSET";
        } else if (!query.windows().isEmpty()) {
            kind = "that return window functions";
        } else if (query.targets().stream().anyMatch(target -> Trees.returnsSet(target.value()))) {
            kind = "that return set-returning functions";
        } else if (!(source instanceof Source.Table table)
                || !Set.of(Relation.Kind.TABLE, Relation.Kind.PARTITIONED_TABLE, Relation.Kind.VIEW)
                        .contains(catalog.relation(table.relation()).kind())) {
            kind = "that do not select from a single table or view";
        }
        return kind == null ? null : "Views " + kind + " are not automatically updatable.";
    }

    /** Whether INSTEAD OF triggers carry out the statement. */
    static boolean hasTriggers(Catalog catalog, Relation view, Modification statement) {
        List<Trigger> triggers = catalog.members(view.oid(), Trigger.class);
        Map<Boolean, List<Action>> covered = statement.actions().stream()
                .filter(action -> action.command() != Command.NOTHING)
                .collect(Collectors.partitioningBy(action -> triggers.stream()
                        .anyMatch(trigger -> trigger.timing() == Trigger.Timing.INSTEAD_OF
                                && trigger.events()
                                        .contains(Trigger.Event.valueOf(
                                                action.command().name())))));
        if (covered.values().stream().noneMatch(List::isEmpty)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot merge into view \"%s\"", view.name())
                    .detail("MERGE is not supported for views with INSTEAD OF triggers for some actions but not all.");
        }
        return requireNonNull(covered.get(false)).isEmpty();
    }

    Modification rewrite(Modification statement) {
        checkUpdatable(statement);
        Source.Table base = (Source.Table) query.from().get(0);
        bind(statement.table(), query);
        Modification.Images images = statement.images();
        Select after = copy();
        Modification.Images newImages = images == null
                ? new Modification.Images(
                        tableOf(copy()), tableOf(copy()), tableOf(after), planning.newVariable(Types.TEXT))
                : new Modification.Images(
                        bind(images.result(), copy()),
                        bindOptional(images.before(), copy()),
                        bindOptional(images.after(), after),
                        images.command());
        Modification.OnConflict conflict = statement.onConflict();
        if (conflict != null) {
            conflict = new Modification.OnConflict(
                    conflict.constraint(),
                    conflict.keys(),
                    conflict.predicate(),
                    bind(conflict.excluded(), copy()),
                    retarget(conflict.action(), statement.command()));
        }
        Rewriter substitution = Trees.substituting(replacements);
        visible.replaceAll(substitution::apply);
        visible.addAll(0, Conditions.conjuncts(query.where()));
        List<Action> actions = Lists.map(statement.actions(), action -> retarget(action, statement.command()));
        return new Modification(
                        statement.with(),
                        statement.command(),
                        base,
                        statement.from(),
                        statement.condition(),
                        actions,
                        conflict,
                        newImages,
                        checks(statement.checks(), after),
                        statement.targets())
                .map(substitution);
    }

    /** The checks of the views further in come first. One that cascades makes every view under it check too. */
    private List<Modification.Check> checks(List<Modification.Check> outer, Select after) {
        String option = view.options().get("check_option");
        boolean cascaded = outer.stream().anyMatch(check -> check.kind() == Modification.Check.Kind.CASCADED_VIEW);
        if (option == null && !cascaded) {
            return outer;
        }
        Modification.Check.Kind kind =
                "cascaded".equals(option) ? Modification.Check.Kind.CASCADED_VIEW : Modification.Check.Kind.LOCAL_VIEW;
        return Lists.concat(
                List.of(new Modification.Check(
                        Conditions.all(Conditions.conjuncts(after.where())),
                        view.name(),
                        kind,
                        Set.of(Command.INSERT, Command.UPDATE))),
                outer);
    }

    private Select copy() {
        return planning.instantiate(view, reference);
    }

    private static Source.Table tableOf(Select instance) {
        return (Source.Table) instance.from().get(0);
    }

    /** Makes one row of the view stand for the select list of an instance of its query. */
    private Source.Table bind(Source.Table row, Select instance) {
        List<Expr> values = Lists.map(instance.columns(), Target::value);
        for (int i = 0; i < values.size(); i++) {
            replacements.put(row.binding().columns().get(i).id(), values.get(i));
        }
        replacements.put(
                row.binding().row().id(),
                SourceBuilder.wholeRow(planning.catalog(), view.rowType(), List.of(), values));
        replacements.put(row.tableOid().id(), tableOf(instance).tableOid());
        return tableOf(instance);
    }

    /** As {@link #bind}, for a row that may be missing. Then even its computed columns are NULL. */
    private Source.Table bindOptional(Source.Table row, Select instance) {
        Source.Table table = bind(row, instance);
        Expr present = new Expr.Is(table.tableOid(), Expr.Truth.NULL, true);
        for (Var variable :
                Lists.concat(row.binding().columns(), List.of(row.binding().row()))) {
            replacements.computeIfPresent(
                    variable.id(),
                    (id, value) -> value instanceof Var
                            ? value
                            : new Expr.Case(
                                    null,
                                    List.of(present),
                                    List.of(value),
                                    Expr.Constant.of(value.type(), null),
                                    value.modifier()));
        }
        return table;
    }

    private Action retarget(Action action, Command statement) {
        List<Var> below = tableOf(query).binding().columns();
        Map<Integer, ColumnValue> given = new TreeMap<>();
        action.values().forEach(value -> given.put(value.position(), value));
        Map<Integer, ColumnValue> values = new TreeMap<>();
        for (int position = 0; position < view.columns().size(); position++) {
            Expr ownDefault = view.column(position).expression();
            ColumnValue value = given.get(position);
            if (value == null && (ownDefault == null || action.command() != Command.INSERT)) {
                continue;
            }
            int stored = below.indexOf(query.targets().get(position).value());
            if (stored < 0) {
                throw new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED,
                                "cannot %s column \"%s\" of view \"%s\"",
                                verb(statement),
                                view.column(position).name(),
                                view.name())
                        .detail("View columns that are not columns of their base relation are not updatable.");
            }
            Expr written = value != null && value.value() != null
                    ? value.value()
                    : defaultOf(view, position, action.command());
            Column target =
                    planning.catalog().relation(tableOf(query).relation()).column(stored);
            if (written != null && target.isGenerated()) {
                throw new SqlException(
                                SqlState.GENERATED_ALWAYS,
                                action.command() == Command.INSERT
                                        ? "cannot insert a non-DEFAULT value into column \"%s\""
                                        : "column \"%s\" can only be updated to DEFAULT",
                                target.name())
                        .detail("Column \"%s\" is a generated column.", target.name());
            }
            if (values.put(stored, new ColumnValue(stored, written)) != null) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR, "multiple assignments to same column \"%s\"", target.name());
            }
        }
        return action.withValues(List.copyOf(values.values()));
    }

    private void checkUpdatable(Modification statement) {
        Command command = statement.actions().stream()
                .map(Action::command)
                .filter(each -> each != Command.NOTHING)
                .findFirst()
                .orElse(Command.UPDATE);
        String obstacle = obstacle(planning.catalog(), query);
        if (obstacle == null
                && command != Command.DELETE
                && query.columns().stream()
                        .noneMatch(target -> tableOf(query).binding().columns().contains(target.value()))) {
            obstacle = "Views that have no updatable columns are not automatically updatable.";
        }
        if (obstacle != null) {
            throw refusal(command, view, obstacle);
        }
    }

    static SqlException refusal(Command command, Relation view, String obstacle) {
        return new SqlException(
                        SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "cannot %s view \"%s\"", verb(command), view.name())
                .detail(obstacle)
                .hint(
                        "To make the view writable, provide an INSTEAD OF %s trigger or an unconditional ON %s DO INSTEAD rule.",
                        command, command);
    }

    private static String verb(Command command) {
        return switch (command) {
            case INSERT -> "insert into";
            case DELETE -> "delete from";
            case MERGE -> "merge into";
            case UPDATE, NOTHING -> "update";
        };
    }

    /** A view without a default leaves it to the relation below in an INSERT, which null says. An UPDATE does not look below. */
    private @Nullable Expr defaultOf(Relation view, int position, Command command) {
        if (command == Command.INSERT && view.column(position).expression() == null) {
            return null;
        }
        return ColumnDefaults.of(planning.catalog(), planning.coercions(), view.withQuery(null), position);
    }
}
