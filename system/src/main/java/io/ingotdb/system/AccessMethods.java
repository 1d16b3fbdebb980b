package io.ingotdb.system;

import java.util.Comparator;
import java.util.Map;

/** {@code pg_am}. */
final class AccessMethods {
    static final int HEAP = 2;

    private static final Map<String, Integer> OIDS =
            Map.of("heap", HEAP, "btree", 403, "hash", 405, "gist", 783, "gin", 2742, "brin", 3580, "spgist", 4000);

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
}
