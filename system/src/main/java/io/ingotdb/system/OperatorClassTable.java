package io.ingotdb.system;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Extension;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.functions.extension.DeclaredClasses;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * {@code pg_opclass}. An operator class changes no result, so there is no registry of them: the table has the B-tree
 * class of each ordered type, and whichever others the database's indexes use.
 */
public final class OperatorClassTable {
    private static final int FIRST_OID = 15000;

    /** One row. */
    public record OperatorClass(String method, String name, SqlType type, boolean isDefault) {}

    private final Catalog catalog;
    private final Map<OperatorClass, Integer> oids = new LinkedHashMap<>();

    public OperatorClassTable(Catalog catalog) {
        this.catalog = catalog;
        ComparableTypes.of(ComparisonOperator.LESS).forEach(pair -> add(defaultFor(catalog, "btree", pair.common())));
        catalog.all(Index.class).forEach(index -> index.parts().forEach(part -> add(classOf(index, part))));
    }

    public int oidOf(Index index, Index.Part part) {
        return requireNonNull(oids.get(classOf(index, part)));
    }

    /** The class that stands for a type's own order, or 0. */
    public int oidOf(SqlType type) {
        return oids.getOrDefault(defaultFor(catalog, "btree", type), 0);
    }

    public List<OperatorClass> all() {
        return List.copyOf(oids.keySet());
    }

    public int oidOf(OperatorClass operatorClass) {
        return requireNonNull(oids.get(operatorClass));
    }

    public int schemaOf(OperatorClass operatorClass) {
        return providerOf(operatorClass)
                .map(extension -> extension.header().parent())
                .orElse(Schema.PG_CATALOG);
    }

    /** The extension that each class is part of, by their oids. */
    public Map<Integer, Integer> providers() {
        Map<Integer, Integer> providers = new LinkedHashMap<>();
        oids.forEach((each, oid) -> providerOf(each).ifPresent(extension -> providers.put(oid, extension.oid())));
        return providers;
    }

    /** The name of the class that an index gets for a type if it asks for none. */
    static String defaultName(Catalog catalog, String method, SqlType type) {
        return defaultFor(catalog, method, type).name;
    }

    private void add(OperatorClass added) {
        oids.putIfAbsent(added, FIRST_OID + oids.size());
    }

    private Optional<Extension> providerOf(OperatorClass operatorClass) {
        return Optional.ofNullable(Bundles.providerOf(catalog, operatorClass.method, operatorClass.name));
    }

    private OperatorClass classOf(Index index, Index.Part part) {
        OperatorClass usual =
                defaultFor(catalog, index.method(), part.expression().type());
        return part.operatorClass() == null
                ? usual
                : new OperatorClass(index.method(), part.operatorClass(), usual.type, false);
    }

    /** The classes of btree_gist have the method in their names. */
    private static OperatorClass defaultFor(Catalog catalog, String method, SqlType declared) {
        SqlType base = declared.base();
        Bundle.OperatorClass known = DeclaredClasses.defaultFor(catalog, method, base);
        if (known != null) {
            return new OperatorClass(method, known.name(), base, true);
        }
        SqlType type = family(base);
        boolean ofBtreeGist =
                method.equals("gist") && !type.equals(Types.ANYRANGE) && !type.equals(Types.ANYMULTIRANGE);
        String stem = type.name().replaceFirst("^any", "");
        return new OperatorClass(
                method,
                (ofBtreeGist ? "gist_" : "") + stem + (method.equals("brin") ? "_minmax_ops" : "_ops"),
                type,
                true);
    }

    /** The type for which the class that serves this one is declared. */
    private static SqlType family(SqlType base) {
        if (base instanceof ArrayType) {
            return Types.ANYARRAY;
        } else if (base instanceof EnumType) {
            return Types.ANYENUM;
        } else if (base instanceof RangeType) {
            return Types.ANYRANGE;
        } else if (base instanceof MultirangeType) {
            return Types.ANYMULTIRANGE;
        }
        return base instanceof CompositeType ? Types.RECORD : ComparableTypes.operandType(base);
    }
}
