package io.ingotdb.system;

import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.ComparisonOperator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The comparisons that follow from the types' orders, as the operators that PostgreSQL has for them. None has a function. */
public final class ComparisonOperators {
    private static final int FIRST_OID = 15200;
    public static final List<Operator> ALL = list();

    private ComparisonOperators() {}

    public static @Nullable Operator find(int oid) {
        return oid >= FIRST_OID && oid < FIRST_OID + ALL.size() ? ALL.get(oid - FIRST_OID) : null;
    }

    private static List<Operator> list() {
        List<Operator> operators = new ArrayList<>();
        for (ComparisonOperator comparison : ComparisonOperator.values()) {
            for (ComparableTypes.Pair pair : ComparableTypes.of(comparison)) {
                Header header = new Header(
                        FIRST_OID + operators.size(),
                        Schema.PG_CATALOG,
                        comparison.symbol(),
                        CatalogObject.BOOTSTRAP_ROLE);
                operators.add(new Operator(header, pair.left(), pair.right(), 0));
            }
        }
        return List.copyOf(operators);
    }
}
