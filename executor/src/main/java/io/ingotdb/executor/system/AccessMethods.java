package io.ingotdb.executor.system;

import io.ingotdb.catalog.CatalogObject;
import io.ingotdb.catalog.Header;
import io.ingotdb.catalog.Schema;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.planner.resolve.ComparableTypes;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.EnumType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.range.RangeType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** {@code pg_am} and {@code pg_opclass}. */
final class AccessMethods {
    static final int HEAP = 2;

    private static final Map<String, Integer> OIDS =
            Map.of("heap", HEAP, "btree", 403, "hash", 405, "gist", 783, "gin", 2742, "brin", 3580, "spgist", 4000);
    private static final int FIRST_CLASS_OID = 15000;

    private AccessMethods() {}

    static int oid(String method) {
        return OIDS.getOrDefault(method, 0);
    }

    static Listing<String> listing() {
        return new Listing<String>(OIDS.keySet().stream()
                        .sorted(Comparator.comparing(AccessMethods::oid))
                        .toList())
                .column("oid", AccessMethods::oid)
                .column("amname", name -> name)
                .constant(0, "amhandler")
                .column("amtype", name -> oid(name) == HEAP ? 't' : 'i');
    }

    /** The default B-tree class of a type, which stands for the type's own order. */
    static int operatorClass(SqlType type) {
        SqlType base = type.base();
        SqlType served = base instanceof ArrayType
                ? Types.ANYARRAY
                : base instanceof EnumType
                        ? Types.ANYENUM
                        : base instanceof RangeType
                                ? Types.ANYRANGE
                                : base instanceof CompositeType ? Types.RECORD : ComparableTypes.operandType(base);
        int position = orderedTypes().indexOf(served);
        return position < 0 ? 0 : FIRST_CLASS_OID + position;
    }

    static Listing<SqlType> operatorClasses() {
        return new Listing<>(orderedTypes())
                .identity(
                        "opc",
                        type -> new Header(
                                operatorClass(type),
                                Schema.PG_CATALOG,
                                type.name().replaceFirst("^any", "") + "_ops",
                                CatalogObject.BOOTSTRAP_ROLE))
                .constant(oid("btree"), "opcmethod")
                .column("opcintype", SqlType::oid)
                .constant(true, "opcdefault")
                .constant(0, "opcfamily", "opckeytype");
    }

    private static List<SqlType> orderedTypes() {
        return ComparableTypes.of(ComparisonOperator.LESS).stream()
                .map(ComparableTypes.Pair::common)
                .distinct()
                .toList();
    }
}
