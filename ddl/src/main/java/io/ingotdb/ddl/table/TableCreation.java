package io.ingotdb.ddl.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StorageOptions;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.column.TypedTables;
import io.ingotdb.ddl.constraint.Constraints;
import io.ingotdb.ddl.constraint.RowConstraints;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.partition.Inheritance;
import io.ingotdb.ddl.partition.PartitionBounds;
import io.ingotdb.ddl.partition.Partitions;
import io.ingotdb.ddl.remote.ForeignData;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.TableElement;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One CREATE TABLE. */
public final class TableCreation {
    private final Editor editor;
    private final RelationDefinition.CreateTable create;
    private final Lookup lookup;
    private final String name;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    /** The table that each column's default or generation expression is copied from. */
    private final Map<String, Relation> origins = new HashMap<>();

    private final Set<String> conflictingDefaults = new HashSet<>();
    private final Set<String> declared = new HashSet<>();
    private final List<ColumnDraft> drafts = new ArrayList<>();
    private final List<TableCopy> copies = new ArrayList<>();
    private final List<ConstraintClause> constraints = new ArrayList<>();

    public TableCreation(Editor editor, RelationDefinition.CreateTable create) {
        this.editor = editor;
        this.create = create;
        lookup = new Lookup(editor);
        name = create.name().name();
    }

    public void run() {
        create(create.partitionBy() == null ? Relation.Kind.TABLE : Relation.Kind.PARTITIONED_TABLE);
    }

    /** Null if the table exists and that is allowed. */
    public @Nullable Relation create(Relation.Kind kind) {
        Naming naming = new Naming(editor);
        Naming.Place place = naming.place(create.name(), create.persistence());
        if (!naming.claimRelation(place.schema(), name, create.ifNotExists())) {
            return null;
        } else if (create.partitionBy() != null
                && create.bound() == null
                && !create.inherits().isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_OBJECT_DEFINITION, "cannot create partitioned table as inheritance child");
        } else if (create.partitionBy() != null && place.persistence() == Relation.Persistence.UNLOGGED) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "partitioned tables cannot be unlogged");
        }
        List<Relation> parents = new ArrayList<>();
        create.inherits().forEach(parent -> parents.add(inheritColumns(parent, place, parents)));
        Relation type = create.ofType() == null ? null : new TypedTables(editor).compositeType(create.ofType());
        if (type != null) {
            type.livePositions()
                    .forEach(position -> columns.put(type.column(position).name(), type.column(position)));
        }
        create.elements().forEach(this::element);
        conflictingDefaults.forEach(column -> {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_DEFINITION,
                    "column \"%s\" inherits conflicting %s",
                    column,
                    requireNonNull(columns.get(column)).isGenerated() ? "generation expressions" : "default values");
        });
        List<Column> all = Lists.map(
                List.copyOf(columns.values()),
                column -> column.withExpression(null).withNotNull(false));
        Columns.requireDistinct(all, true);
        Relation bare = naming.createRelation(place, name, kind, all);
        new Tablespaces(editor)
                .placeNew(bare, create.storage().tablespace(), create.bound() == null ? null : parents.get(0));
        complete(
                editor.put(StorageOptions.applied(bare, create.storage())
                        .withHierarchy(Hierarchy.NONE.withType(type == null ? 0 : type.oid()))),
                parents);
        return editor.relation(bare.oid());
    }

    private void complete(Relation bare, List<Relation> parents) {
        int oid = bare.oid();
        origins.forEach((column, origin) -> editor.changeColumn(
                bare,
                bare.position(column),
                each -> each.withExpression(StoredExpressions.moving(origin, bare)
                        .applyOptional(origin.column(origin.position(column)).expression()))));
        drafts.forEach(draft -> draft.complete(editor, oid));
        for (TableElement element : create.elements()) {
            if (element instanceof TableElement.Column column) {
                new ForeignData(editor).changeOptions(editor.relation(oid), column.name(), column.foreignOptions());
            }
        }
        Relation table = editor.relation(oid);
        PartitionBounds bounds = new PartitionBounds(editor);
        Hierarchy.PartitionBound bound =
                create.bound() == null ? null : bounds.define(parents.get(0), create.bound(), name);
        editor.put(table.withHierarchy(table.hierarchy()
                .withParents(Lists.map(parents, Relation::oid), bound)
                .withKey(
                        create.partitionBy() == null
                                ? null
                                : new Partitions(editor).key(table, create.partitionBy()))));
        List<ConstraintClause> ordered = distinctConstraints();
        ordered.stream()
                .filter(clause -> Constraints.rank(clause) <= 1)
                .forEach(clause -> new Constraints(editor).add(oid, clause, false));
        for (Relation parent : parents) {
            editor.members(parent, Constraint.class).stream()
                    .filter(Constraint::isInheritable)
                    .forEach(constraint -> new RowConstraints(editor)
                            .inherit(parent, constraint.withValidated(constraint.enforced()), editor.relation(oid)));
        }
        if (bound != null) {
            new Partitions(editor).join(parents.get(0), editor.relation(oid));
        }
        ordered.stream()
                .filter(clause -> Constraints.rank(clause) == 2 || Constraints.rank(clause) == 3)
                .forEach(clause -> new Constraints(editor).add(oid, clause, false));
        copies.forEach(copy -> copy.complete(oid));
        ordered.stream()
                .filter(clause -> Constraints.rank(clause) > 3)
                .forEach(clause -> new Constraints(editor).add(oid, clause, false));
    }

    private Relation inheritColumns(QualifiedName parentName, Naming.Place place, List<Relation> earlier) {
        boolean asPartition = create.bound() != null;
        Relation parent = lookup.owned(
                asPartition ? LockMode.ACCESS_EXCLUSIVE : LockMode.SHARE_UPDATE_EXCLUSIVE,
                () -> lookup.relation(parentName));
        Inheritance.checkParent(parent, place.persistence() == Relation.Persistence.TEMPORARY, asPartition);
        if (earlier.stream().anyMatch(other -> other.oid() == parent.oid())) {
            throw new SqlException(
                    SqlState.DUPLICATE_TABLE, "relation \"%s\" would be inherited from more than once", parent.name());
        }
        for (int position : parent.livePositions()) {
            Column column = Inheritance.passedOn(parent.column(position), asPartition);
            Column existing = columns.get(column.name());
            if (existing != null) {
                editor.notice("merging multiple inherited definitions of column \"%s\"", column.name());
                requireSameType(existing, column, "inherited column");
                if (existing.generation() != column.generation()) {
                    throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "inherited column \"%s\" has a generation conflict",
                            column.name());
                }
            }
            columns.put(column.name(), existing == null ? column : existing.withInherited(existing.inherited() + 1));
            Relation origin = column.expression() == null ? null : origins.putIfAbsent(column.name(), parent);
            if (origin != null
                    && !new StoredExpressions(editor)
                            .agree(
                                    origin.column(origin.position(column.name()))
                                            .expression(),
                                    origin,
                                    column.expression(),
                                    parent)) {
                conflictingDefaults.add(column.name());
            }
        }
        return parent;
    }

    private void element(TableElement element) {
        if (element instanceof ConstraintClause clause) {
            constraints.add(clause);
        } else if (element instanceof TableElement.Like like) {
            TableCopy copy = new TableCopy(
                    editor,
                    lookup.locked(LockMode.ACCESS_SHARE, () -> lookup.relation(like.table())),
                    like.including());
            for (Column column : copy.columns()) {
                declare(column, column.expression() != null);
                if (column.expression() != null && !column.isIdentity()) {
                    origins.put(column.name(), copy.source());
                }
            }
            constraints.addAll(copy.notNullConstraints());
            copies.add(copy);
        } else if (element instanceof TableElement.Column written) {
            Column given = columns.get(written.name());
            if (written.type() == null && given == null) {
                throw new SqlException(SqlState.UNDEFINED_COLUMN, "column \"%s\" does not exist", written.name());
            }
            ColumnDraft draft = ColumnDraft.of(
                    editor, written, name, given == null ? null : given.withGeneration(Column.Generation.NONE));
            if (written.type() == null
                    && (draft.column().isIdentity() || (draft.column().isGenerated() && create.ofType() != null))) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "%s columns are not supported on %s",
                        draft.column().isIdentity() ? "identity" : "generated",
                        create.ofType() != null ? "typed tables" : "partitions");
            }
            declare(draft.column(), draft.value() != null || draft.sequence() != null);
            drafts.add(draft);
            constraints.addAll(draft.constraints());
        }
    }

    /** Adds a column of the table's own, or merges it into the one that it has from elsewhere. */
    private void declare(Column column, boolean hasValue) {
        String key = column.name();
        Column existing = columns.putIfAbsent(key, column);
        if (!declared.add(key)) {
            throw new SqlException(SqlState.DUPLICATE_COLUMN, "column \"%s\" specified more than once", key);
        } else if (existing == null) {
            return;
        } else if (create.bound() == null && create.ofType() == null) {
            editor.notice("merging column \"%s\" with inherited definition", key);
            requireSameType(existing, column, "column");
        }
        if (existing.isGenerated() && hasValue && !column.isGenerated()) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_DEFINITION,
                    "column \"%s\" inherits from generated column but specifies %s",
                    key,
                    column.isIdentity() ? "identity" : "default");
        } else if (column.isGenerated() && existing.generation() != column.generation()) {
            throw new SqlException(
                    SqlState.INVALID_COLUMN_DEFINITION,
                    existing.isGenerated()
                            ? "column \"%s\" inherits from generated column of different kind"
                            : "child column \"%s\" specifies generation expression",
                    key);
        } else if (hasValue) {
            origins.remove(key);
            conflictingDefaults.remove(key);
        }
        columns.put(
                key,
                existing.withLocal(create.bound() == null)
                        .withGeneration(hasValue ? column.generation() : existing.generation()));
    }

    private void requireSameType(Column first, Column second, String subject) {
        if (!first.type().equals(second.type()) || first.modifier() != second.modifier()) {
            throw new SqlException(SqlState.DATATYPE_MISMATCH, "%s \"%s\" has a type conflict", subject, first.name())
                    .detail(
                            "%s versus %s",
                            editor.types.describe(first.type(), first.modifier()),
                            editor.types.describe(second.type(), second.modifier()));
        } else if (!first.collation().equals(second.collation())) {
            throw new SqlException(
                            SqlState.COLLATION_MISMATCH, "%s \"%s\" has a collation conflict", subject, first.name())
                    .detail(
                            "\"%s\" versus \"%s\"",
                            first.collation().name(), second.collation().name());
        }
    }

    /** The constraints in the order of their creation, with each NOT NULL and each key once. The table is empty, so all are valid. */
    private List<ConstraintClause> distinctConstraints() {
        List<ConstraintClause> all = new ArrayList<>(constraints);
        for (ConstraintClause clause : constraints) {
            if (clause.rule() instanceof ConstraintClause.Key key && key.existingIndex() != null) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot use an existing index in CREATE TABLE")
                        .at(clause.position());
            } else if (clause.rule() instanceof ConstraintClause.Key key && key.primary()) {
                key.columns().stream()
                        .filter(columns::containsKey)
                        .forEach(column -> all.add(RowConstraints.notNull(column)));
            }
        }
        all.sort(Comparator.comparingInt(Constraints::rank));
        Map<Object, ConstraintClause> distinct = new LinkedHashMap<>();
        for (ConstraintClause clause : all) {
            ConstraintClause.Attributes given = clause.attributes();
            ConstraintClause valid = new ConstraintClause(
                    clause.name(),
                    clause.rule(),
                    new ConstraintClause.Attributes(
                            given.deferrable(),
                            given.initiallyDeferred(),
                            false,
                            given.noInherit(),
                            given.notEnforced()),
                    clause.position());
            Object meaning = clause.rule() instanceof ConstraintClause.NotNull ? clause.rule() : new Object();
            if (clause.rule() instanceof ConstraintClause.Key key) {
                meaning = List.of(key.columns(), key.index().include(), key.nullsNotDistinct(), given);
            }
            distinct.merge(meaning, valid, this::merged);
        }
        return List.copyOf(distinct.values());
    }

    private ConstraintClause merged(ConstraintClause first, ConstraintClause second) {
        if (second.rule() instanceof ConstraintClause.Key key && key.primary()) {
            throw new SqlException(
                            SqlState.INVALID_TABLE_DEFINITION,
                            "multiple primary keys for table \"%s\" are not allowed",
                            name)
                    .at(second.position());
        } else if (first.rule() instanceof ConstraintClause.NotNull rule
                && first.attributes().noInherit() != second.attributes().noInherit()) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR,
                    "conflicting NO INHERIT declaration for not-null constraint on column \"%s\"",
                    rule.column());
        } else if (first.rule() instanceof ConstraintClause.NotNull
                && first.name() != null
                && second.name() != null
                && !first.name().equals(second.name())) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR,
                    "conflicting not-null constraint names \"%s\" and \"%s\"",
                    first.name(),
                    second.name());
        }
        return first.name() != null
                ? first
                : new ConstraintClause(second.name(), first.rule(), first.attributes(), first.position());
    }
}
