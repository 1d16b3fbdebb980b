package io.ingotdb.system;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.functions.extension.Bundle;
import io.ingotdb.functions.extension.Bundles;
import io.ingotdb.types.collection.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** {@code pg_am}. */
public final class AccessMethods {
    public static final int HEAP = 2;

    private static final Map<String, Integer> OIDS =
            Map.of("heap", HEAP, "btree", 403, "hash", 405, "gist", 783, "gin", 2742, "brin", 3580, "spgist", 4000);

    private AccessMethods() {}

    public static int oid(Catalog catalog, String method) {
        Integer builtIn = OIDS.get(method);
        if (builtIn != null) {
            return builtIn;
        }
        Bundle.IndexMethod added = Bundles.indexMethod(catalog, method);
        return added == null ? 0 : added.oid();
    }

    public static List<String> names(Catalog catalog) {
        List<String> names = Lists.concat(
                List.copyOf(OIDS.keySet()), Lists.map(Bundles.indexMethods(catalog), Bundle.IndexMethod::name));
        names.sort(Comparator.comparing(name -> oid(catalog, name)));
        return names;
    }
}
