package io.ingotdb.ddl.constraint;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.edit.ConstraintNames;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.executor.write.Validation;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Defines foreign keys. Each partition of the referencing table has a copy; the referenced table is reached through its root. */
public record ForeignKeys(Editor editor) {
    void add(Relation table, ConstraintClause clause, ConstraintClause.ForeignKey written, boolean only) {

        String name = clause.name() != null
                ? ConstraintNames.claim(editor, table, clause.name())
                : new Naming(editor).forConstraint(table, written.columns().names(), "fkey");
        Lookup lookup = new Lookup(editor);
        Relation referenced = lookup.locked(LockMode.SHARE_ROW_EXCLUSIVE, () -> lookup.relation(written.table()));
        checkTables(table, referenced, only);
        List<Integer> columns = positions(table, written.columns().names());
        List<Integer> cleared =
                positions(table, written.onDeleteColumns()).stream().distinct().toList();
        for (int position : cleared) {
            if (!columns.contains(position)) {
                throw new SqlException(
                        SqlState.INVALID_COLUMN_REFERENCE,
                        "column \"%s\" referenced in ON DELETE SET action must be part of foreign key",
                        table.column(position).name());
            }
        }
        List<Integer> named = positions(referenced, written.referenced().names());
        Index index = uniqueIndex(referenced, named, written.referenced().period());
        checkPeriod(written, !index.isUnique());
        Constraint.ForeignKey key = new Constraint.ForeignKey(
                columns,
                referenced.oid(),
                named.isEmpty() ? index.keyColumns() : named,
                index.oid(),
                written.matchFull(),
                Constraint.Action.valueOf(written.onUpdate().name()),
                Constraint.Action.valueOf(written.onDelete().name()),
                cleared);
        if (!key.referencedColumns().stream()
                .allMatch(position -> editor.session
                        .authority()
                        .allowsColumn(editor.catalog(), referenced, position, Privilege.REFERENCES))) {
            throw Authority.denied(referenced);
        }
        checkColumns(name, table, key);
        ConstraintClause.Attributes attributes = clause.attributes();
        install(
                table,
                new Constraint(
                        editor.header(table.oid(), name),
                        key,
                        Constraint.Timing.of(attributes.deferrable(), attributes.initiallyDeferred()),
                        !attributes.notValid() && !attributes.notEnforced(),
                        !attributes.notEnforced(),
                        0,
                        true,
                        0));
    }

    /** Makes a partition's matching key part of its parent's, or else creates one. */
    public void propagate(Relation parent, Constraint original, Relation partition) {
        Constraint.ForeignKey key = (Constraint.ForeignKey) original.rule();
        Constraint.ForeignKey moved = new Constraint.ForeignKey(
                StoredExpressions.moved(key.columns(), parent, partition),
                key.referencedTable(),
                key.referencedColumns(),
                key.referencedIndex(),
                key.matchFull(),
                key.onUpdate(),
                key.onDelete(),
                StoredExpressions.moved(key.clearedColumns(), parent, partition));
        editor.lock(partition, LockMode.SHARE_ROW_EXCLUSIVE);
        for (Constraint existing : editor.members(partition, Constraint.class)) {
            if (existing.parent() == 0 && existing.rule().equals(moved) && existing.timing() == original.timing()) {
                if (existing.enforced() != original.enforced()) {
                    throw new SqlException(
                            SqlState.INVALID_OBJECT_DEFINITION,
                            "constraint \"%s\" enforceability conflicts with constraint \"%s\" on relation \"%s\"",
                            original.name(),
                            existing.name(),
                            partition.name());
                }
                Constraint linked = editor.put(
                        existing.withParent(original.oid()).withInherited(1).withLocal(false));
                if (original.validated()) {
                    new Constraints(editor).validate(partition, linked, false);
                }
                return;
            }
        }
        String name = Naming.numbered(
                original.name(),
                candidate -> new Lookup(editor).member(partition, Constraint.class, candidate) != null);
        install(
                partition,
                original.withHeader(editor.header(partition.oid(), name))
                        .withRule(moved)
                        .withParent(original.oid())
                        .withInherited(1)
                        .withLocal(false));
    }

    public void checkColumns(String name, Relation table, Constraint.ForeignKey key) {
        if (key.columns().size() != key.referencedColumns().size()) {
            throw new SqlException(
                    SqlState.INVALID_FOREIGN_KEY,
                    "number of referencing and referenced columns for foreign key disagree");
        }
        Relation referenced = editor.relation(key.referencedTable());
        for (int i = 0; i < key.columns().size(); i++) {
            Column own = table.column(key.columns().get(i));
            Column other = referenced.column(key.referencedColumns().get(i));
            boolean updateWrites = key.onUpdate().compareTo(Constraint.Action.CASCADE) >= 0;
            if (own.isGenerated() && (updateWrites || key.onDelete().compareTo(Constraint.Action.SET_NULL) >= 0)) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "invalid ON %s action for foreign key constraint containing generated column",
                        updateWrites ? "UPDATE" : "DELETE");
            } else if (own.generation() == Column.Generation.VIRTUAL) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "foreign key constraints on virtual generated columns are not supported");
            } else if (!isComparable(
                    ComparableTypes.operandType(own.type().base()),
                    ComparableTypes.operandType(other.type().base()))) {
                throw new SqlException(
                                SqlState.DATATYPE_MISMATCH, "foreign key constraint \"%s\" cannot be implemented", name)
                        .detail(
                                "Key columns \"%s\" of the referencing table and \"%s\" of the referenced table are of incompatible types: %s and %s.",
                                own.name(),
                                other.name(),
                                editor.types.describe(own.type()),
                                editor.types.describe(other.type()));
            }
        }
    }

    private boolean isComparable(SqlType own, SqlType referenced) {
        return ComparableTypes.of(ComparisonOperator.EQUAL).stream()
                        .anyMatch(pair ->
                                pair.left().equals(referenced) && pair.right().equals(own))
                || editor.catalog().casts().resolve(own, referenced, CastContext.IMPLICIT, CastProfiles.POSTGRES)
                        != null;
    }

    private void install(Relation table, Constraint constraint) {
        editor.put(constraint);
        if (constraint.validated()) {
            Validation.check(constraint, editor.session);
        }
        if (table.isPartitioned()) {
            editor.children(table).forEach(partition -> propagate(table, constraint, partition));
        }
    }

    private void checkTables(Relation table, Relation referenced, boolean only) {
        if (only && table.isPartitioned()) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    "cannot use ONLY for foreign key on partitioned table \"%s\" referencing relation \"%s\"",
                    table.name(),
                    referenced.name());
        } else if (referenced.oid() < CatalogObject.FIRST_USER_OID) {
            editor.requireOwner(referenced);
        } else if (!referenced.isTable()) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE, "referenced relation \"%s\" is not a table", referenced.name());
        } else if (referenced.persistence().compareTo(table.persistence()) > 0
                || (table.isTemporary() && !referenced.isTemporary())) {
            String kind = table.persistence().name().toLowerCase(Locale.ROOT);
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "constraints on %s tables may reference only %s tables",
                    kind,
                    kind.equals("unlogged") ? "permanent or unlogged" : kind);
        }
    }

    private static void checkPeriod(ConstraintClause.ForeignKey written, boolean isTemporal) {
        boolean period = written.columns().period();
        boolean referencedPeriod = written.referenced().names().isEmpty()
                ? isTemporal
                : written.referenced().period();
        if (period != referencedPeriod) {
            throw new SqlException(
                    SqlState.INVALID_FOREIGN_KEY,
                    "foreign key uses PERIOD on the %s table but not the %s table",
                    period ? "referencing" : "referenced",
                    period ? "referenced" : "referencing");
        } else if (period != isTemporal) {
            throw new SqlException(
                    SqlState.INVALID_FOREIGN_KEY,
                    "foreign key must use PERIOD when referencing a primary key using WITHOUT OVERLAPS");
        }
        boolean actsOnUpdate = !written.onUpdate().name().equals(Constraint.Action.NO_ACTION.name());
        if (period && (actsOnUpdate || !written.onDelete().name().equals(Constraint.Action.NO_ACTION.name()))) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "unsupported ON %s action for foreign key constraint using PERIOD",
                    actsOnUpdate ? "UPDATE" : "DELETE");
        }
    }

    /** The index on exactly these columns, in any order but for a period; without columns, that of the primary key. */
    private Index uniqueIndex(Relation table, List<Integer> columns, boolean period) {
        if (Set.copyOf(columns).size() < columns.size()) {
            throw new SqlException(
                    SqlState.INVALID_FOREIGN_KEY, "foreign key referenced-columns list must not contain duplicates");
        }
        boolean deferrable = false;
        for (Index index : editor.members(table, Index.class)) {
            Constraint constraint = editor.catalog().constraintOf(index);
            boolean isKey = constraint != null && constraint.isTemporalKey()
                    ? columns.indexOf(index.keyColumns().get(index.parts().size() - 1)) == columns.size() - 1
                    : index.isUnique() && !period;
            boolean fits = columns.isEmpty()
                    ? constraint != null && constraint.isPrimaryKey()
                    : isKey
                            && index.predicate() == null
                            && index.parts().size() == columns.size()
                            && index.keyColumns().containsAll(columns);
            if (fits && (constraint == null || constraint.timing() == Constraint.Timing.NOT_DEFERRABLE)) {
                return index;
            }
            deferrable |= fits;
        }
        if (deferrable) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "cannot use a deferrable %s for referenced table \"%s\"",
                    columns.isEmpty() ? "primary key" : "unique constraint",
                    table.name());
        }
        throw columns.isEmpty()
                ? new SqlException(
                        SqlState.UNDEFINED_OBJECT, "there is no primary key for referenced table \"%s\"", table.name())
                : new SqlException(
                        SqlState.INVALID_FOREIGN_KEY,
                        "there is no unique constraint matching given keys for referenced table \"%s\"",
                        table.name());
    }

    private static List<Integer> positions(Relation table, List<String> names) {
        for (String name : names) {
            if (table.position(name) < 0) {
                throw Columns.isSystem(name)
                        ? new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED, "system columns cannot be used in foreign keys")
                        : new SqlException(
                                SqlState.UNDEFINED_COLUMN,
                                "column \"%s\" referenced in foreign key constraint does not exist",
                                name);
            }
        }
        return Lists.map(names, table::position);
    }
}
