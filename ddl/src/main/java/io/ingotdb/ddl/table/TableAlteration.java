package io.ingotdb.ddl.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.ddl.access.Ownership;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StorageOptions;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.column.TypedTables;
import io.ingotdb.ddl.constraint.Constraints;
import io.ingotdb.ddl.constraint.RowConstraints;
import io.ingotdb.ddl.edit.Concurrently;
import io.ingotdb.ddl.edit.DefinitionContext;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.ddl.index.OperatorClasses;
import io.ingotdb.ddl.partition.Inheritance;
import io.ingotdb.ddl.partition.Partitions;
import io.ingotdb.ddl.remote.ForeignData;
import io.ingotdb.ddl.trigger.TriggerDefinitions;
import io.ingotdb.ddl.view.Rules;
import io.ingotdb.ddl.view.Views;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.TableChange;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One ALTER TABLE, or its like for a view, an index, a sequence or a composite type. */
public record TableAlteration(Editor editor, RelationDefinition.AlterTable alter) {
    /** The changes that take a weaker lock than ACCESS EXCLUSIVE, apart from adding a foreign key. */
    private static final Map<Class<?>, LockMode> WEAKER_LOCKS = Map.of(
            TableChange.ValidateConstraint.class,
            LockMode.SHARE_UPDATE_EXCLUSIVE,
            TableChange.SetStatistics.class,
            LockMode.SHARE_UPDATE_EXCLUSIVE,
            TableChange.ClusterOn.class,
            LockMode.SHARE_UPDATE_EXCLUSIVE,
            TableChange.AttachPartition.class,
            LockMode.SHARE_UPDATE_EXCLUSIVE,
            TableChange.SetTriggerFiring.class,
            LockMode.SHARE_ROW_EXCLUSIVE);

    /** The parameters that no running query depends on. */
    private static final Pattern WEAK_OPTION = Pattern.compile(
            "(toast\\.)?(fillfactor|parallel_workers|toast_tuple_target|n_distinct\\w*|(log_)?(auto)?vacuum_\\w+)");

    private static final Set<Class<?>> OF_FOREIGN_TABLES = Set.of(
            TableChange.AddColumn.class,
            TableChange.DropColumn.class,
            TableChange.SetType.class,
            TableChange.SetDefault.class,
            TableChange.SetNotNull.class,
            TableChange.SetStatistics.class,
            TableChange.SetStorage.class,
            TableChange.AddConstraint.class,
            TableChange.ValidateConstraint.class,
            TableChange.DropConstraint.class,
            TableChange.SetTriggerFiring.class,
            TableChange.SetOwner.class,
            TableChange.ForeignOptions.class);

    public void run() {
        Lookup lookup = new Lookup(editor);
        LockMode mode = alter.changes().stream()
                .map(TableAlteration::lockFor)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        CatalogObject target = lookup.ifExists(
                alter.ifExists(),
                () -> lookup.owned(mode, () -> lookup.anyRelation(alter.table().name())));
        if (target == null) {
            return;
        } else if (alter.kind() != ObjectKind.TABLE || target.objectClass() == ObjectClass.COMPOSITE_TYPE) {
            Lookup.ofKind(target, alter.kind());
        }
        alter.changes().forEach(change -> requireApplicable(target, change));
        if (target instanceof Relation relation) {
            editor.requireUnused(relation, "ALTER TABLE");
            (only() ? List.of(relation) : editor.catalog().descendants(relation))
                    .forEach(each -> editor.lock(each, mode));
        }
        List<TableChange> changes = new ArrayList<>(alter.changes());
        // A column that a USING of the same statement reads is dropped only after the change of type.
        changes.sort(Comparator.comparingDouble(
                change -> change instanceof TableChange.DropColumn drop && isReadByUsing(target, drop.column())
                        ? pass(TableChange.SetType.class) + 0.5
                        : pass(change)));
        List<TableChange.SetType> retyped = changes.stream()
                .filter(TableChange.SetType.class::isInstance)
                .map(TableChange.SetType.class::cast)
                .toList();
        List<ConstraintClause> ofNewColumns = new ArrayList<>();
        for (TableChange change : changes) {
            if (pass(change) > pass(TableChange.AddColumn.class)) {
                addAll(target, ofNewColumns);
            }
            if (change instanceof TableChange.AddColumn add) {
                ofNewColumns.addAll(new ColumnChanges(editor).add(editor.relation(target.oid()), add, only()));
                new ForeignData(editor)
                        .changeOptions(
                                editor.relation(target.oid()),
                                add.column().name(),
                                add.column().foreignOptions());
            } else if (!(change instanceof TableChange.SetType)) {
                apply(editor.catalog().get(target.oid(), CatalogObject.class), change);
            } else if (change.equals(retyped.get(0))) {
                new ColumnRetyping(editor).run(editor.relation(target.oid()), retyped, only());
            }
        }
        addAll(target, ofNewColumns);
    }

    private boolean isReadByUsing(CatalogObject target, String column) {
        Relation table = (Relation) target;
        int position = table.position(column);
        return position >= 0
                && Lists.any(alter.changes(), change -> {
                    if (!(change instanceof TableChange.SetType type)
                            || type.using() == null
                            || type.column().equals(column)) {
                        return false;
                    }
                    BitSet read =
                            Trees.freeVariables(editor.analyzer.tableExpression(type.using(), Clause.TRANSFORM, table));
                    return read.get(position) || read.get(Var.STORED_WHOLE_ROW);
                });
    }

    private boolean only() {
        return alter.table().only();
    }

    private void addAll(CatalogObject table, List<ConstraintClause> clauses) {
        clauses.sort(Comparator.comparingInt(Constraints::rank));
        clauses.forEach(clause -> new Constraints(editor).add(table.oid(), clause, false));
        clauses.clear();
    }

    private void apply(CatalogObject target, TableChange change) {
        if (change instanceof TableChange.SetOwner owner) {
            new Ownership(editor).give(target, editor.role(owner.owner()));
        } else if (change instanceof TableChange.SetTablespace move) {
            new Tablespaces(editor).place(target, move.tablespace());
        } else if (change instanceof TableChange.ForeignOptions options) {
            new ForeignData(editor).changeOptions((Relation) target, options.column(), options.changes());
        } else if (target instanceof Index index) {
            toIndex(index, change);
        } else if (target instanceof Sequence sequence) {
            editor.put(sequence.withPersistence(persistence(sequence.asRelation(), (TableChange.SetLogged) change)));
        } else if (!toColumn((Relation) target, change) && !toConstraint((Relation) target, change)) {
            toTable((Relation) target, change);
        }
    }

    private boolean toColumn(Relation table, TableChange change) {
        ColumnValues values = new ColumnValues(editor, table, only());
        if (change instanceof TableChange.DropColumn drop) {
            new ColumnChanges(editor).drop(table, drop, only());
        } else if (change instanceof TableChange.SetDefault set) {
            values.setDefault(set);
        } else if (change instanceof TableChange.SetExpression set) {
            values.setExpression(set);
        } else if (change instanceof TableChange.DropExpression drop) {
            values.dropExpression(drop);
        } else if (change instanceof TableChange.AddIdentity add) {
            values.addIdentity(add);
        } else if (change instanceof TableChange.AlterIdentity identity) {
            values.alterIdentity(identity);
        } else if (change instanceof TableChange.DropIdentity drop) {
            values.dropIdentity(drop);
        } else if (change instanceof TableChange.SetStorage set) {
            (only() ? List.of(table) : editor.catalog().descendants(table))
                    .forEach(each -> Columns.setStorage(
                            editor, each, Columns.alterable(each, set.column(), "alter"), set.storage()));
        } else if (change instanceof TableChange.SetCompression set) {
            Columns.setCompression(editor, table, Columns.alterable(table, set.column(), "alter"), set.method());
        } else if (change instanceof TableChange.SetStatistics set) {
            if (set.column() == null) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot refer to non-index column by number");
            }
            editor.remark(
                    table.oid(),
                    Columns.alterable(table, set.column(), "alter"),
                    Remark.Topic.STATISTICS_TARGET,
                    set.target() < 0 ? null : Integer.toString(set.target()));
        } else if (change instanceof TableChange.SetOptions set && set.column() != null) {
            Columns.alterable(table, set.column(), "alter");
            StorageOptions.checkColumn(set.options(), set.reset());
        } else {
            return false;
        }
        return true;
    }

    private boolean toConstraint(Relation table, TableChange change) {
        Constraints constraints = new Constraints(editor);
        if (change instanceof TableChange.AddConstraint add) {
            constraints.add(table.oid(), add.constraint(), only());
        } else if (change instanceof TableChange.AlterConstraint constraint) {
            constraints.alter(table, constraint, only());
        } else if (change instanceof TableChange.ValidateConstraint validate) {
            constraints.validate(table, constraints.named(table, validate.name()), only());
        } else if (change instanceof TableChange.DropConstraint drop) {
            Constraint found =
                    new Lookup(editor).ifExists(drop.ifExists(), () -> constraints.named(table, drop.name()));
            if (found != null) {
                constraints.drop(table, found, only(), drop.cascade());
            }
        } else if (change instanceof TableChange.SetNotNull set && set.notNull()) {
            new RowConstraints(editor).setNotNull(table, set.column(), only());
        } else if (change instanceof TableChange.SetNotNull drop) {
            new RowConstraints(editor).dropNotNull(table, drop.column(), only());
        } else {
            return false;
        }
        return true;
    }

    private void toTable(Relation table, TableChange change) {
        if (change instanceof TableChange.SetOptions set) {
            new Views(editor)
                    .checkOptions(editor.put(
                            table.withOptions(StorageOptions.ofRelation(table, set.options(), set.reset()))));
        } else if (change instanceof TableChange.SetTriggerFiring set) {
            new TriggerDefinitions(editor).setFiring(table, set, only());
        } else if (change instanceof TableChange.SetRuleFiring set) {
            new Rules(editor).setFiring(table, set);
        } else if (change instanceof TableChange.SetRowSecurity set) {
            editor.put(table.withFlag(Relation.Flag.ROW_SECURITY, set.enabled()));
        } else if (change instanceof TableChange.ForceRowSecurity set) {
            editor.put(table.withFlag(Relation.Flag.FORCE_ROW_SECURITY, set.forced()));
        } else if (change instanceof TableChange.ClusterOn cluster) {
            new Maintenance(editor).markIndex(table, cluster.index(), Remark.Topic.CLUSTERED);
        } else if (change instanceof TableChange.SetReplicaIdentity set) {
            new Maintenance(editor).markReplicaIdentity(table, set.index());
            editor.remark(
                    table.oid(),
                    Address.WHOLE,
                    Remark.Topic.REPLICA_IDENTITY,
                    set.identity().name().substring(0, 1).toLowerCase(Locale.ROOT));
        } else if (change instanceof TableChange.SetLogged set) {
            setPersistence(table, persistence(table, set));
        } else if (change instanceof TableChange.SetAccessMethod set) {
            StorageOptions.checkAccessMethod(set.method());
        } else if (change instanceof TableChange.Inherit inherit) {
            new Inheritance(editor).change(table, inherit);
        } else if (change instanceof TableChange.OfType of) {
            new TypedTables(editor).setType(table, of.type());
        } else if (change instanceof TableChange.AttachPartition attach) {
            new Partitions(editor).attach(table, attach.partition(), requireNonNull(attach.bound()));
        } else if (change instanceof TableChange.DetachPartition detach) {
            new Partitions(editor).detach(table, detach);
        }
    }

    private void toIndex(Index index, TableChange change) {
        if (change instanceof TableChange.SetOptions set) {
            editor.put(index.withOptions(OperatorClasses.options(
                    editor.catalog(),
                    index.method(),
                    index.parts().get(0).expression(),
                    index.options(),
                    set.options(),
                    set.reset())));
        } else if (change instanceof TableChange.AttachPartition attach) {
            new Indexes(editor).attach(index, (Index)
                    Lookup.ofKind(new Lookup(editor).anyRelation(attach.partition()), ObjectKind.INDEX));
        } else if (change instanceof TableChange.SetStatistics set && set.column() == null) {
            if (set.columnNumber() > index.parts().size()) {
                throw new SqlException(
                        SqlState.UNDEFINED_COLUMN,
                        "column number %s of relation \"%s\" does not exist",
                        set.columnNumber(),
                        index.name());
            } else if (index.keyColumns().get(set.columnNumber() - 1) >= 0) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "cannot alter statistics on non-expression column \"%s\" of index \"%s\"",
                        index.parts().get(set.columnNumber() - 1).name(),
                        index.name());
            }
            editor.remark(
                    index.oid(),
                    set.columnNumber() - 1,
                    Remark.Topic.STATISTICS_TARGET,
                    set.target() < 0 ? null : Integer.toString(set.target()));
        }
    }

    private static Relation.Persistence persistence(Relation relation, TableChange.SetLogged change) {
        if (relation.isTemporary()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "cannot change logged status of table \"%s\" because it is temporary",
                    relation.name());
        }
        return change.logged() ? Relation.Persistence.PERMANENT : Relation.Persistence.UNLOGGED;
    }

    private void setPersistence(Relation table, Relation.Persistence persistence) {
        if (persistence != table.persistence()) {
            editor.session.beforeRewrite(table, DefinitionContext.REWRITE_FOR_PERSISTENCE);
        }
        editor.put(table.withPersistence(persistence));
        editor.members(table, Sequence.class).forEach(sequence -> editor.put(sequence.withPersistence(persistence)));
        boolean logged = persistence == Relation.Persistence.PERMANENT;
        for (Constraint constraint : logged
                ? editor.members(table, Constraint.class)
                : editor.catalog().foreignKeysTo(table)) {
            Relation other;
            if (constraint.rule() instanceof Constraint.ForeignKey key) {
                other = editor.relation(
                        logged ? key.referencedTable() : constraint.header().parent());
            } else {
                other = null;
            }
            if (other != null && other.persistence() != persistence) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION,
                        "could not change table \"%s\" to %s because it references %s table \"%s\"",
                        table.name(),
                        logged ? "logged" : "unlogged",
                        logged ? "unlogged" : "logged",
                        other.name());
            }
        }
    }

    private static void requireApplicable(CatalogObject target, TableChange change) {
        if (target instanceof Relation partition && partition.isBeingDetached()) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "cannot alter partition \"%s\" with an incomplete detach",
                            partition.name())
                    .hint(
                            "Use ALTER TABLE ... DETACH PARTITION ... FINALIZE to complete the pending detach operation.");
        }
        Relation.Kind kind = target instanceof Relation relation ? relation.kind() : null;
        boolean isTable = kind == Relation.Kind.TABLE || kind == Relation.Kind.PARTITIONED_TABLE;
        boolean applies;
        if (change instanceof TableChange.ForeignOptions || kind == Relation.Kind.FOREIGN_TABLE) {
            applies = kind == Relation.Kind.FOREIGN_TABLE && OF_FOREIGN_TABLES.contains(change.getClass());
        } else if (change instanceof TableChange.AttachPartition attach) {
            applies = attach.bound() == null ? target instanceof Index : kind == Relation.Kind.PARTITIONED_TABLE;
        } else if (change instanceof TableChange.DetachPartition) {
            applies = kind == Relation.Kind.PARTITIONED_TABLE;
        } else if (change instanceof TableChange.SetLogged) {
            applies = kind == Relation.Kind.TABLE || target instanceof Sequence;
        } else if (change instanceof TableChange.AddColumn
                || change instanceof TableChange.DropColumn
                || change instanceof TableChange.SetType) {
            applies = isTable || kind == Relation.Kind.COMPOSITE_TYPE;
        } else if (change instanceof TableChange.SetDefault) {
            applies = isTable || kind == Relation.Kind.VIEW;
        } else if (change instanceof TableChange.SetOptions
                || change instanceof TableChange.SetTablespace
                || change instanceof TableChange.SetStatistics) {
            applies = !(target instanceof Sequence);
        } else if (change instanceof TableChange.SetStorage
                || change instanceof TableChange.SetCompression
                || change instanceof TableChange.ClusterOn
                || change instanceof TableChange.SetAccessMethod) {
            applies = isTable || kind == Relation.Kind.MATERIALIZED_VIEW;
        } else {
            applies = isTable || change instanceof TableChange.SetOwner;
        }
        if (!applies) {

            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "ALTER action %s cannot be performed on relation \"%s\"",
                    change.action(),
                    target.name());
        }
    }

    private static LockMode lockFor(TableChange change) {
        if (change instanceof TableChange.DetachPartition detach && (detach.concurrently() || detach.finalizing())) {
            return Concurrently.MODE;
        } else if (change instanceof TableChange.SetOptions set
                && Lists.all(
                        set.options(),
                        option -> WEAK_OPTION.matcher(option.name()).matches())) {
            return LockMode.SHARE_UPDATE_EXCLUSIVE;
        }
        return change instanceof TableChange.AddConstraint add
                        && add.constraint().rule() instanceof ConstraintClause.ForeignKey
                ? LockMode.SHARE_ROW_EXCLUSIVE
                : WEAKER_LOCKS.getOrDefault(change.getClass(), LockMode.ACCESS_EXCLUSIVE);
    }

    /** Changes take effect by kind, whatever their order in the statement: first all that drops, and constraints after columns. */
    private static int pass(TableChange change) {
        if (change instanceof TableChange.AddConstraint add) {
            return pass(TableChange.AddConstraint.class) + Constraints.rank(add.constraint());
        }
        boolean drops = change instanceof TableChange.DropColumn
                || change instanceof TableChange.DropConstraint
                || change instanceof TableChange.DropIdentity
                || change instanceof TableChange.DropExpression
                || (change instanceof TableChange.SetDefault set && set.value() == null)
                || (change instanceof TableChange.SetNotNull required && !required.notNull());
        return drops ? -1 : pass(change.getClass());
    }

    private static int pass(Class<? extends TableChange> kind) {
        int place = List.of(
                        TableChange.SetType.class,
                        TableChange.AddColumn.class,
                        TableChange.SetExpression.class,
                        TableChange.SetNotNull.class,
                        TableChange.AddConstraint.class)
                .indexOf(kind);
        return place < 0 ? Integer.MAX_VALUE : place;
    }
}
