package io.ingotdb.ddl.trigger;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Defines triggers. The partitions of a table have copies of its row triggers. */
public record TriggerDefinitions(Editor editor) {
    public void create(RoutineDefinition.CreateTrigger create) {
        Lookup lookup = new Lookup(editor);
        Relation table = lookup.locked(LockMode.SHARE_ROW_EXCLUSIVE, () -> lookup.relation(create.table()));
        Trigger.Timing timing = Trigger.Timing.valueOf(create.timing().name());
        Set<Trigger.Event> events = create.events().stream()
                .map(event -> Trigger.Event.valueOf(event.name()))
                .collect(Collectors.toUnmodifiableSet());
        checkRelation(table, create);
        editor.require(table, Privilege.TRIGGER);
        checkForm(create);
        Routine function = new RoutineFinder(editor.session).function(create.function(), List.of());
        editor.require(function, Privilege.EXECUTE);
        if (!function.returnType().equals(Types.TRIGGER)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "function %s must return type trigger", create.function());
        }
        List<Integer> columns = Lists.map(create.columns(), column -> table.requirePosition(column));
        Columns.requireDistinct(Lists.map(columns, table::column), false);
        RoutineDefinition.TriggerConstraint constraint = create.constraint();
        Trigger trigger = new Trigger(
                editor.header(table.oid(), create.name()),
                function.oid(),
                create.arguments(),
                timing,
                events,
                columns,
                create.forEachRow(),
                create.when() == null ? null : condition(table, create, create.when()),
                transition(table, create, true),
                transition(table, create, false),
                constraint == null
                        ? null
                        : Constraint.Timing.of(constraint.deferrable(), constraint.initiallyDeferred()),
                Trigger.Firing.ORIGIN,
                0);
        if (trigger.oldTable() != null && trigger.oldTable().equals(trigger.newTable())) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "OLD TABLE name and NEW TABLE name cannot be the same");
        }
        install(table, trigger, create.orReplace());
    }

    public void propagate(Relation parent, Trigger original, Relation partition) {
        install(partition, copy(parent, original, partition), false);
    }

    public void setFiring(Relation table, TableChange.SetTriggerFiring change, boolean only) {
        Trigger.Firing firing = Trigger.Firing.valueOf(change.firing().name());
        List<Trigger> chosen = change.trigger() == null
                ? editor.members(table, Trigger.class)
                : List.of(new Lookup(editor).member(table, ObjectKind.TRIGGER, Trigger.class, change.trigger()));
        for (Trigger trigger : chosen) {
            (only ? List.of(trigger) : withCopies(trigger)).forEach(each -> editor.put(each.withFiring(firing)));
        }
        // PostgreSQL carries out foreign keys with triggers, so ALL includes them.
        if (change.trigger() == null && !change.userOnly()) {
            editor.put(table.withFlag(
                    Relation.Flag.FOREIGN_KEYS_DISABLED, firing == Trigger.Firing.DISABLED && requireSuperuser(table)));
        }
    }

    public void rename(Trigger trigger, String name) {
        if (trigger.parent() != 0) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "cannot rename trigger \"%s\" on table \"%s\"",
                            trigger.name(),
                            editor.holderOf(trigger).name())
                    .hint("Rename the trigger on the partitioned table instead.");
        }
        for (Trigger each : withCopies(trigger)) {
            if (!each.name().equals(name)
                    && new Lookup(editor).member(editor.holderOf(each), Trigger.class, name) != null) {
                throw duplicate(name, editor.holderOf(each));
            }
            editor.put(each.withHeader(each.header().withName(name)));
        }
    }

    private boolean requireSuperuser(Relation table) {
        boolean hasKeys = !editor.catalog().foreignKeysTo(table).isEmpty()
                || editor.members(table, Constraint.class).stream()
                        .anyMatch(each -> each.rule() instanceof Constraint.ForeignKey);
        if (hasKeys && !editor.session.authority().isSuperuser()) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "permission denied: only a superuser may disable the foreign keys of \"%s\"",
                    table.name());
        }
        return hasKeys;
    }

    private List<Trigger> withCopies(Trigger trigger) {
        editor.lock(trigger, LockMode.SHARE_ROW_EXCLUSIVE);
        return Stream.concat(
                        Stream.of(trigger),
                        editor.catalog().find(Key.of(Key.Space.DEPENDENCY, trigger.oid()), Trigger.class).stream()
                                .flatMap(copy -> withCopies(copy).stream()))
                .toList();
    }

    private void install(Relation table, Trigger trigger, boolean replace) {
        editor.lock(table, LockMode.SHARE_ROW_EXCLUSIVE);
        Trigger existing = new Lookup(editor).member(table, Trigger.class, trigger.name());
        if (existing != null && !replace) {
            throw duplicate(trigger.name(), table);
        } else if (existing != null
                && (existing.deferral() != null || (existing.parent() != 0 && trigger.parent() == 0))) {
            throw new SqlException(
                    SqlState.DUPLICATE_OBJECT,
                    "trigger \"%s\" for relation \"%s\" is %s trigger",
                    trigger.name(),
                    table.name(),
                    existing.deferral() != null ? "a constraint" : "an internal or a child");
        }
        Trigger stored = editor.put(existing == null ? trigger : trigger.withHeader(existing.header()));
        if (table.isPartitioned() && trigger.forEachRow()) {
            editor.children(table).forEach(partition -> install(partition, copy(table, stored, partition), replace));
        }
    }

    private Trigger copy(Relation parent, Trigger original, Relation partition) {
        return new Trigger(
                editor.header(partition.oid(), original.name()),
                original.function(),
                original.arguments(),
                original.timing(),
                original.events(),
                StoredExpressions.moved(original.updatedColumns(), parent, partition),
                true,
                StoredExpressions.moving(parent, partition).applyOptional(original.condition()),
                null,
                null,
                original.deferral(),
                original.firing(),
                original.oid());
    }

    private Expr condition(Relation table, RoutineDefinition.CreateTrigger create, Expression written) {
        return Trees.replacing(node -> {
                    if (!(node instanceof Var variable)) {
                        return null;
                    }
                    boolean isNew = variable.id() >= Analyzer.NEW_ROW;
                    int id = variable.id() % Analyzer.NEW_ROW;
                    boolean isWhole = id == Var.STORED_WHOLE_ROW;
                    if (!create.forEachRow()) {
                        throw new SqlException(
                                SqlState.INVALID_OBJECT_DEFINITION,
                                "statement trigger's WHEN condition cannot reference column values");
                    } else if (create.events()
                            .contains(isNew ? RoutineDefinition.Event.DELETE : RoutineDefinition.Event.INSERT)) {
                        throw new SqlException(
                                SqlState.INVALID_OBJECT_DEFINITION,
                                "%s trigger's WHEN condition cannot reference %s values",
                                isNew ? "DELETE" : "INSERT",
                                isNew ? "NEW" : "OLD");
                    } else if (id >= Var.STORED_TABLE_OID && !isWhole) {
                        throw SqlException.unsupported("a system column in a trigger's WHEN condition");
                    } else if (isNew
                            && create.timing() == RoutineDefinition.Timing.BEFORE
                            && (isWhole
                                    ? table.columns().stream().anyMatch(Column::isGenerated)
                                    : table.column(id).isGenerated())) {
                        throw new SqlException(
                                SqlState.INVALID_OBJECT_DEFINITION,
                                "BEFORE trigger's WHEN condition cannot reference NEW generated columns");
                    }
                    Expr row = new Expr.Parameter(isNew ? 1 : 0, table.rowType(), SqlType.NO_MODIFIER);
                    return isWhole ? row : Coercions.field(row, table.fields(), id);
                })
                .apply(editor.analyzer.triggerCondition(written, table));
    }

    private void checkRelation(Relation table, RoutineDefinition.CreateTrigger create) {
        boolean instead = create.timing() == RoutineDefinition.Timing.INSTEAD_OF;
        if (table.oid() < CatalogObject.FIRST_USER_OID) {
            editor.requireOwner(table);
        } else if (table.isTable() && instead) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is a table", table.name())
                    .detail("Tables cannot have INSTEAD OF triggers.");
        } else if (table.kind() == Relation.Kind.VIEW
                && ((create.forEachRow() && !instead)
                        || create.events().contains(RoutineDefinition.Event.TRUNCATE)
                        || !create.transitions().isEmpty())) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is a view", table.name())
                    .detail(
                            "Views cannot have row-level BEFORE or AFTER triggers, TRUNCATE triggers or transition tables.");
        } else if (!table.isTable() && table.kind() != Relation.Kind.VIEW) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "relation \"%s\" cannot have triggers", table.name());
        }
    }

    private static void checkForm(RoutineDefinition.CreateTrigger create) {
        if (create.forEachRow() && create.events().contains(RoutineDefinition.Event.TRUNCATE)) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "TRUNCATE FOR EACH ROW triggers are not supported");
        }
        String fault;
        if (!create.forEachRow()) {
            fault = "must be FOR EACH ROW";
        } else if (create.when() != null) {
            fault = "cannot have WHEN conditions";
        } else if (!create.columns().isEmpty()) {
            fault = "cannot have column lists";
        } else {
            fault = null;
        }
        if (create.timing() == RoutineDefinition.Timing.INSTEAD_OF && fault != null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "INSTEAD OF triggers %s", fault);
        }
    }

    /** The name of the table of old rows, or of new ones. */
    private static @Nullable String transition(Relation table, RoutineDefinition.CreateTrigger create, boolean old) {
        List<RoutineDefinition.Transition> written =
                create.transitions().stream().filter(each -> each.old() == old).toList();
        if (written.isEmpty()) {
            return null;
        }
        String unsupported;
        if (!written.get(0).table()) {
            unsupported = "ROW variable naming in the REFERENCING clause is not supported";
        } else if (create.forEachRow() && table.isPartitioned()) {
            unsupported = "\"" + table.name() + "\" is a partitioned table";
        } else if (create.forEachRow() && !table.hierarchy().parents().isEmpty()) {
            unsupported = "ROW triggers with transition tables are not supported on "
                    + (table.isPartition() ? "partitions" : "inheritance children");
        } else if (create.events().contains(RoutineDefinition.Event.TRUNCATE)) {
            unsupported = "TRUNCATE triggers with transition tables are not supported";
        } else if (create.events().size() > 1) {
            unsupported = "transition tables cannot be specified for triggers with more than one event";
        } else if (!create.columns().isEmpty()) {
            unsupported = "transition tables cannot be specified for triggers with column lists";
        } else {
            unsupported = null;
        }
        if (create.timing() != RoutineDefinition.Timing.AFTER) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "transition table name can only be specified for an AFTER trigger");
        } else if (unsupported != null) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, unsupported);
        } else if (create.events().contains(old ? RoutineDefinition.Event.INSERT : RoutineDefinition.Event.DELETE)) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "%s TABLE can only be specified for %s or UPDATE trigger",
                    old ? "OLD" : "NEW",
                    old ? "a DELETE" : "an INSERT");
        } else if (written.size() > 1) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION,
                    "%s TABLE cannot be specified multiple times",
                    old ? "OLD" : "NEW");
        }
        return written.get(0).name();
    }

    private static SqlException duplicate(String name, CatalogObject table) {
        return new SqlException(
                SqlState.DUPLICATE_OBJECT, "trigger \"%s\" for relation \"%s\" already exists", name, table.name());
    }
}
