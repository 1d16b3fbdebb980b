package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import org.jspecify.annotations.Nullable;

/** The numbers that the system catalogs give to things which are no objects of their own here. */
public final class CatalogNumbers {
    /** Keeps the oids that are made up for defaults and view rules apart from all real ones. */
    private static final int DERIVED_OIDS = 1 << 30;

    private CatalogNumbers() {}

    /** The oid of a view's row in {@code pg_rewrite}. */
    public static int ruleOid(int view) {
        return DERIVED_OIDS + view;
    }

    /** The oid of a default's row in {@code pg_attrdef}. */
    public static int defaultOid(int table, int position) {
        return Integer.MIN_VALUE | (table * 1601 + position);
    }

    /** The number of the column that a key is, or 0 for an expression. */
    public static int columnNumber(Expr key) {
        return key instanceof Var column && column.id() < Var.STORED_TABLE_OID ? column.id() + 1 : 0;
    }

    /** The default that {@code pg_attrdef} lists under an oid, if any. */
    static @Nullable Address defaultWithOid(Catalog catalog, int oid) {
        for (Relation relation : catalog.all(Relation.class)) {
            int position = oid - defaultOid(relation.oid(), 0);
            if (position >= 0 && position < relation.columns().size()) {
                return new Address(relation.oid(), position, true);
            }
        }
        return null;
    }
}
