package io.ingotdb.ddl.column;

import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tables that take their columns from a composite type. */
public record TypedTables(Editor editor) {
    public Relation compositeType(QualifiedName name) {
        SqlType type = editor.types.resolve(TypeName.of(name, null, List.of())).type();
        if (type instanceof CompositeType composite
                && editor.catalog().relationOf(composite).kind() == Relation.Kind.COMPOSITE_TYPE) {
            editor.requireUsage(type);
            return editor.catalog().relationOf(composite);
        }
        throw new SqlException(
                SqlState.WRONG_OBJECT_TYPE,
                type instanceof CompositeType
                        ? "type %s is the row type of another table"
                        : "type %s is not a composite type",
                editor.types.describe(type));
    }

    /** ALTER TABLE ... OF, or without a type NOT OF. */
    public void setType(Relation table, @Nullable QualifiedName name) {
        if (name == null && table.hierarchy().ofType() == 0) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "\"%s\" is not a typed table", table.name());
        }
        Relation type = name == null ? null : compositeType(name);
        if (type != null) {
            requireSameColumns(table, type);
        }
        editor.put(table.withHierarchy(table.hierarchy().withType(type == null ? 0 : type.oid())));
    }

    /** The tables that a change to a composite type's attributes also applies to, which takes CASCADE. */
    public List<Relation> following(Relation type, boolean cascade) {
        List<Relation> tables = editor.catalog().find(Key.of(Key.Space.DEPENDENCY, type.oid()), Relation.class).stream()
                .filter(table -> table.hierarchy().ofType() == type.oid())
                .toList();
        if (!tables.isEmpty() && !cascade) {
            throw new SqlException(
                            SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                            "cannot alter type \"%s\" because it is the type of a typed table",
                            type.name())
                    .hint("Use ALTER ... CASCADE to alter the typed tables too.");
        }
        tables.forEach(table -> editor.lock(table, LockMode.ACCESS_EXCLUSIVE));
        return tables;
    }

    public static void requireUntyped(Relation table, String action) {
        if (table.hierarchy().ofType() != 0) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot %s typed table", action);
        }
    }

    private static void requireSameColumns(Relation table, Relation type) {
        if (!table.hierarchy().parents().isEmpty()) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "typed tables cannot inherit");
        }
        Iterator<Column> own = table.livePositions().stream().map(table::column).iterator();
        for (int position : type.livePositions()) {
            Column wanted = type.column(position);
            Column column = own.hasNext() ? own.next() : null;
            if (column == null) {
                throw new SqlException(SqlState.DATATYPE_MISMATCH, "table is missing column \"%s\"", wanted.name());
            } else if (!column.name().equals(wanted.name())) {
                throw new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        "table has column \"%s\" where type requires \"%s\"",
                        column.name(),
                        wanted.name());
            } else if (!column.field().equals(wanted.field())
                    || !column.collation().equals(wanted.collation())) {
                throw new SqlException(
                        SqlState.DATATYPE_MISMATCH,
                        "table \"%s\" has different type for column \"%s\"",
                        table.name(),
                        column.name());
            }
        }
        if (own.hasNext()) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "table has extra column \"%s\"",
                    own.next().name());
        }
    }
}
