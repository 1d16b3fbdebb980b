package io.ingotdb.engine.stored;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Builtins;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.extension.ExtensionType;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.List;

/** The stored forms of types. Each is complete in itself, so objects can be read in any order. */
final class StoredTypes {
    private StoredTypes() {}

    static Object of(SqlType type, Builtins builtins) {
        if (type.equals(Types.byOid(type.oid()))) {
            return new Standard(type.oid());
        } else if (type instanceof ArrayType array) {
            return new ArrayOf(array.element());
        } else if (type instanceof EnumType) {
            return new Enumerated(type.oid(), type.arrayOid(), type.name());
        } else if (type instanceof ExtensionType) {
            return new OfExtension(type.oid(), type.arrayOid(), type.name());
        } else if (type instanceof DomainType domain) {
            return new Domain(type.oid(), type.arrayOid(), type.name(), domain.underlying(), domain.modifier());
        } else if (type instanceof CompositeType) {
            CatalogObject system = type.oid() < CatalogObject.FIRST_USER_OID ? builtins.object(type.oid()) : null;
            return system == null
                    ? new Composite(type.oid(), type.arrayOid(), type.name())
                    : new SystemRow(system.header().parent(), system.name());
        } else if (type instanceof RangeType range) {
            MultirangeType multirange = range.multirange();
            return new RangeOf(
                    type.oid(),
                    type.arrayOid(),
                    type.name(),
                    range.subtype(),
                    multirange.oid(),
                    multirange.arrayOid(),
                    multirange.name());
        } else if (type instanceof MultirangeType multirange) {
            return new MultirangeOf(multirange.range());
        } else if (type instanceof StructType struct) {
            return new StructOf(struct.fields());
        }
        return type instanceof MapType map ? new MapOf(map.key(), map.value()) : type;
    }

    record Standard(int oid) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            SqlType type = Types.byOid(oid);
            if (type == null) {
                throw StoredForm.fromNewerRelease("the type with OID " + oid);
            }
            return type;
        }
    }

    record ArrayOf(SqlType element) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return requireNonNull(element.array());
        }
    }

    record Enumerated(int oid, int arrayOid, String name) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new EnumType(oid, arrayOid, name);
        }
    }

    record OfExtension(int oid, int arrayOid, String name) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            SqlType type = Bundles.type(oid, arrayOid, name);
            if (type == null) {
                throw StoredForm.fromNewerRelease("the type " + name);
            }
            return type;
        }
    }

    record Domain(int oid, int arrayOid, String name, SqlType underlying, int modifier) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new DomainType(oid, arrayOid, name, underlying, modifier);
        }
    }

    record Composite(int oid, int arrayOid, String name) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new CompositeType(oid, arrayOid, name);
        }
    }

    record SystemRow(int schema, String name) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new StoredForm.SystemRelation(schema, name).find(catalog).rowType();
        }
    }

    record RangeOf(
            int oid,
            int arrayOid,
            String name,
            SqlType subtype,
            int multirangeOid,
            int multirangeArrayOid,
            String multirangeName)
            implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new RangeType(oid, arrayOid, name, subtype, multirangeOid, multirangeArrayOid, multirangeName);
        }
    }

    record MultirangeOf(RangeType range) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return range.multirange();
        }
    }

    record StructOf(List<Field> fields) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new StructType(fields);
        }
    }

    record MapOf(SqlType key, SqlType value) implements StoredForm {
        @Override
        public Object restore(Catalog catalog) {
            return new MapType(key, value);
        }
    }
}
