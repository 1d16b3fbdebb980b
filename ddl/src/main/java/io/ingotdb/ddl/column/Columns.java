package io.ingotdb.ddl.column;

import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.type.DomainDefinition;
import io.ingotdb.catalog.type.RangeDefinition;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.range.RangeType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that the columns of every kind of relation follow. */
public final class Columns {
    private Columns() {}

    public static ModifiedType typeOf(Editor editor, String column, TypeName name) {
        if (name.setOf()) {
            throw new SqlException(SqlState.INVALID_TABLE_DEFINITION, "column \"%s\" cannot be declared SETOF", column)
                    .at(name.position());
        }
        return editor.types.resolve(name);
    }

    public static Column declare(Editor editor, String name, ModifiedType type, @Nullable QualifiedName collation) {
        requireStorable(editor, name, type.type());
        return Column.of(name, type.type(), type.modifier(), collation(editor, type.type(), collation));
    }

    public static Collation collation(Editor editor, SqlType type, @Nullable QualifiedName name) {
        Collation collation = name == null ? editor.types.defaultCollation(type) : editor.names.collation(name);
        if (name != null && !type.isCollatable()) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "collations are not supported by type %s",
                            editor.types.describe(type))
                    .at(name.position());
        }
        return collation;
    }

    public static boolean isPseudoType(SqlType type) {
        return type instanceof ArrayType array
                ? isPseudoType(array.element()) || type.equals(Types.ANYARRAY)
                : type.equals(Types.UNKNOWN)
                        || (type.category() == TypeCategory.PSEUDO && !(type instanceof StructType));
    }

    public static void requireStorable(Editor editor, String column, SqlType type) {
        if (isPseudoType(type)) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "column \"%s\" has pseudo-type %s",
                    column,
                    editor.types.describe(type));
        }
        editor.requireUsage(type);
    }

    /** Checks the names and the number of the columns of a new relation. */
    public static void requireDistinct(List<Column> columns, boolean hasSystemColumns) {
        requireRoom(columns.size());
        Set<String> seen = new HashSet<>();
        for (Column column : columns) {
            if (!seen.add(column.name())) {
                throw new SqlException(
                        SqlState.DUPLICATE_COLUMN, "column \"%s\" specified more than once", column.name());
            } else if (hasSystemColumns) {
                requireUserName(column.name());
            }
        }
    }

    public static void requireRoom(int count) {
        if (count > Var.STORED_TABLE_OID) {
            throw new SqlException(
                    SqlState.TOO_MANY_COLUMNS, "tables can have at most %s columns", Var.STORED_TABLE_OID);
        }
    }

    public static void requireUserName(String name) {
        if (isSystem(name)) {
            throw new SqlException(
                    SqlState.DUPLICATE_COLUMN, "column name \"%s\" conflicts with a system column name", name);
        }
    }

    public static boolean isSystem(String name) {
        return Source.Table.SYSTEM_COLUMNS.contains(name);
    }

    /** The position of a column that is about to be changed. The verb is for the error about a system column. */
    public static int alterable(Relation table, String name, String verb) {
        if (isSystem(name) && table.isStored()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot %s system column \"%s\"", verb, name);
        }
        return table.requirePosition(name);
    }

    /** Fails if giving a relation a column of this type would make its rows contain themselves. */
    public static void requireNotRecursive(Editor editor, Relation relation, SqlType type) {
        SqlType base = type.base();
        if (base.equals(relation.rowType())) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "composite type %s cannot be made a member of itself",
                    editor.types.describe(base));
        } else if (base instanceof ArrayType array) {
            requireNotRecursive(editor, relation, array.element());
        } else if (base instanceof RangeType range) {
            requireNotRecursive(editor, relation, range.subtype());
        } else if (base instanceof CompositeType composite) {
            editor.session.fields(composite).stream()
                    .filter(field -> !field.dropped())
                    .forEach(field -> requireNotRecursive(editor, relation, field.type()));
        }
    }

    /** The stored columns whose values are, or contain, values of a type. */
    public static List<Address> holding(Editor editor, TypeDefinition type) {
        List<Address> found = new ArrayList<>();
        for (Dependency dependency : editor.catalog().dependenciesAround(type)) {
            Address address = dependency.dependent();
            CatalogObject dependent = editor.catalog().find(address.oid());
            if (address.oid() == type.oid()
                    || address.isDefault()
                    || !dependency.referenced().isWhole()) {
                continue;
            }
            if (dependent instanceof Relation table && !address.isWhole()) {
                if (isMadeOf(editor, table.column(address.column()).type(), type)) {
                    found.addAll(table.isStored() ? List.of(address) : List.of());
                    found.addAll(holding(editor, table));
                }
            } else if (dependent instanceof DomainDefinition || dependent instanceof RangeDefinition) {
                found.addAll(holding(editor, (TypeDefinition) dependent));
            }
        }
        return found;
    }

    /** Fails if stored values have the relation's row type, and so would be wrong after a change to its columns. */
    public static void requireRowTypeUnused(Editor editor, Relation relation) {
        for (Address address : holding(editor, relation)) {
            Relation user = editor.relation(address.oid());
            throw rowTypeInUse(
                    relation, user.name(), user.column(address.column()).name());
        }
        for (Dependency dependency : editor.catalog().dependenciesAround(relation)) {
            if (editor.catalog().find(dependency.dependent().oid()) instanceof Index index) {
                for (Index.Part part : index.parts()) {
                    if (isMadeOf(editor, part.expression().type(), relation)) {
                        throw rowTypeInUse(relation, index.name(), part.name());
                    }
                }
            }
        }
    }

    /** Whether a type is the one that is defined, or its array. */
    private static boolean isMadeOf(Editor editor, SqlType type, TypeDefinition definition) {
        return editor.catalog().ofDefinition(Address.of(type.oid())).oid() == definition.oid();
    }

    private static SqlException rowTypeInUse(Relation relation, String user, String column) {
        return new SqlException(
                SqlState.FEATURE_NOT_SUPPORTED,
                relation.isStored()
                        ? "cannot alter table \"%s\" because column \"%s.%s\" uses its row type"
                        : "cannot alter type \"%s\" because column \"%s.%s\" uses it",
                relation.name(),
                user,
                column);
    }

    public static void setStorage(Editor editor, Relation table, int position, String storage) {
        String mode = storage.toLowerCase(Locale.ROOT);
        SqlType type = table.column(position).type();
        if (!Set.of("plain", "external", "extended", "main", "default").contains(mode)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid storage type \"%s\"", storage);
        } else if (type.length() != TypeHeader.VARIABLE && !mode.equals("plain") && !mode.equals("default")) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "column data type %s can only have storage PLAIN",
                    editor.types.describe(type));
        }
        editor.remark(
                table.oid(),
                position,
                Remark.Topic.STORAGE,
                switch (mode) {
                    case "default" -> null;
                    case "extended" -> "x";
                    default -> mode.substring(0, 1);
                });
    }

    public static void setCompression(Editor editor, Relation table, int position, String method) {
        SqlType type = table.column(position).type();
        if (!Set.of("pglz", "lz4", "default").contains(method)) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid compression method \"%s\"", method);
        } else if (type.length() != TypeHeader.VARIABLE && !method.equals("default")) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "column data type %s does not support compression",
                    editor.types.describe(type));
        }
        editor.remark(
                table.oid(),
                position,
                Remark.Topic.COMPRESSION,
                method.equals("default") ? null : method.substring(0, 1));
    }
}
