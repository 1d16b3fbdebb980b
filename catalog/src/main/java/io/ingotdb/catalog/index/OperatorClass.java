package io.ingotdb.catalog.index;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.extension.ExtensionType;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import org.jspecify.annotations.Nullable;

/**
 * How an index method handles a type. Types are given by their catalog names, since an extension's have no fixed oids.
 *
 * @param storedType what PostgreSQL keeps in the index, if that is another type
 * @param search null for a class of a B-tree or hash index, and for one that no search uses
 */
public record OperatorClass(
        int oid,
        String name,
        Family family,
        String inputType,
        boolean isDefault,
        @Nullable String storedType,
        @Nullable SearchKind search) {
    /** Classes whose operators agree with each other. */
    public record Family(
            int oid,
            IndexMethod method,
            String name,
            @Nullable String extension) {
        /** The extension that it is part of, or null if it is built in or the database lacks that. */
        public @Nullable Extension provider(Catalog catalog) {
            return extension == null ? null : Extension.find(catalog, extension);
        }

        public boolean isAvailable(Catalog catalog) {
            return extension == null || provider(catalog) != null;
        }

        public int schema(Catalog catalog) {
            Extension provider = provider(catalog);
            return provider == null ? Schema.PG_CATALOG : provider.header().parent();
        }

        /** The built-in type with a name, or that of the family's extension; null if there is none. */
        public @Nullable SqlType type(Catalog catalog, String typeName) {
            SqlType builtin = Types.byName(typeName);
            Extension provider = provider(catalog);
            if (builtin != null || provider == null) {
                return builtin;
            }
            for (int member : provider.members()) {
                if (catalog.find(member) instanceof TypeDefinition definition) {
                    for (SqlType type : definition.types()) {
                        if (type.name().equals(typeName)) {
                            return type;
                        }
                    }
                }
            }
            return null;
        }
    }

    /** Whether it was declared for this very type, or for the kind of type that this is. */
    boolean isDeclaredFor(SqlType type) {
        SqlType element = type instanceof ArrayType array ? array.element() : type;
        boolean isStandard = element instanceof ExtensionType || type.equals(Types.byOid(type.oid()));
        return isStandard && type.name().equals(inputType);
    }

    /** Whether a column of a type may use it, because the values need no conversion. */
    public boolean accepts(Catalog catalog, SqlType declared) {
        SqlType type = declared.base();
        SqlType input = Types.byName(inputType);
        if (isDeclaredFor(type) || (input != null && input.equals(polymorphicTypeOf(type)))) {
            return true;
        }
        Conversion conversion = input == null || input.category() == TypeCategory.PSEUDO
                ? null
                : catalog.casts().resolve(type, input, CastContext.IMPLICIT, CastProfiles.POSTGRES);
        return conversion != null && conversion.has(CastRule.Trait.RELABEL);
    }

    private static @Nullable SqlType polymorphicTypeOf(SqlType type) {
        if (type instanceof ArrayType) {
            return Types.ANYARRAY;
        } else if (type instanceof EnumType) {
            return Types.ANYENUM;
        } else if (type instanceof RangeType) {
            return Types.ANYRANGE;
        } else if (type instanceof MultirangeType) {
            return Types.ANYMULTIRANGE;
        }
        return type instanceof CompositeType ? Types.RECORD : null;
    }
}
