package io.ingotdb.catalog.tree;

import io.ingotdb.types.collection.Lists;
import java.util.List;

/** One key of an ordering. The collation is the expression's. */
public record Ordering(Expr value, boolean descending, boolean nullsFirst) {
    public static List<Ordering> mapAll(List<Ordering> keys, Rewriter rewriter) {
        return Lists.map(keys, key -> new Ordering(rewriter.apply(key.value), key.descending, key.nullsFirst));
    }
}
