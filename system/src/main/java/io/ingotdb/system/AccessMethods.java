package io.ingotdb.system;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** {@code pg_am}. */
public final class AccessMethods {
    public static final int HEAP = 2;

    private static final Map<String, Integer> OIDS =
            Map.of("heap", HEAP, "btree", 403, "hash", 405, "gist", 783, "gin", 2742, "brin", 3580, "spgist", 4000);

    private AccessMethods() {}

    public static int oid(String method) {
        return OIDS.getOrDefault(method, 0);
    }

    public static List<String> names() {
        return OIDS.keySet().stream()
                .sorted(Comparator.comparing(AccessMethods::oid))
                .toList();
    }
}
