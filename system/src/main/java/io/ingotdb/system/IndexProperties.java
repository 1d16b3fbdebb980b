package io.ingotdb.system;

import io.ingotdb.catalog.remote.ReplicaIdentity;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What PostgreSQL's index methods can do. Tools ask in order to know which clauses a definition may have. */
final class IndexProperties {
    private IndexProperties() {}

    private static final Set<String> OF_METHOD =
            Set.of("can_order", "can_unique", "can_multi_col", "can_exclude", "can_include");
    private static final Set<String> OF_INDEX = Set.of("clusterable", "index_scan", "bitmap_scan", "backward_scan");
    private static final Map<String, String> HELD = Map.of(
            "btree",
            "can_order can_unique can_multi_col can_exclude can_include clusterable index_scan bitmap_scan backward_scan returnable search_array search_nulls",
            "hash",
            "can_exclude index_scan bitmap_scan backward_scan",
            "gist",
            "can_multi_col can_exclude can_include clusterable index_scan bitmap_scan returnable search_nulls",
            "spgist",
            "can_exclude can_include index_scan bitmap_scan returnable search_nulls",
            "gin",
            "can_multi_col bitmap_scan",
            "bloom",
            "can_multi_col bitmap_scan",
            "hnsw",
            "index_scan",
            "ivfflat",
            "index_scan",
            "brin",
            "can_multi_col bitmap_scan search_nulls");

    @Builtin(value = "pg_indexam_has_property(oid, text) -> bool", stable = true)
    static @Nullable Boolean ofMethod(SystemContext session, int oid, String name) {
        String property = name.toLowerCase(Locale.ROOT);
        return HELD.keySet().stream()
                .filter(method -> AccessMethods.oid(session.catalog(), method) == oid && OF_METHOD.contains(property))
                .map(method -> holds(method, property))
                .findAny()
                .orElse(null);
    }

    @Builtin(value = "pg_index_has_property(regclass, text) -> bool", stable = true)
    static @Nullable Boolean ofIndex(SystemContext session, int oid, String name) {
        String property = name.toLowerCase(Locale.ROOT);
        return session.catalog().find(oid) instanceof Index index && OF_INDEX.contains(property)
                ? holds(index.method(), property)
                : null;
    }

    @Builtin(value = "pg_index_column_has_property(regclass, int4, text) -> bool", stable = true)
    static @Nullable Boolean ofColumn(SystemContext session, int oid, int number, String name) {
        String property = name.toLowerCase(Locale.ROOT);
        if (!(session.catalog().find(oid) instanceof Index index)
                || number < 1
                || number > index.parts().size() + index.included().size()) {
            return null;
        }
        if (number > index.parts().size()) {
            return switch (property) {
                case "returnable" -> true;
                case "orderable", "distance_orderable" -> false;
                default -> null;
            };
        }
        Index.Part part = index.parts().get(number - 1);
        boolean ordered = holds(index.method(), "can_order");
        return switch (property) {
            case "orderable" -> ordered;
            case "asc", "desc" -> ordered && part.descending() == property.equals("desc");
            case "nulls_first", "nulls_last" -> ordered && part.nullsFirst() == property.equals("nulls_first");
            case "returnable", "search_array", "search_nulls" -> holds(index.method(), property);
            case "distance_orderable" ->
                index.method().endsWith("gist") && part.expression().type().equals(Types.POINT);
            default -> null;
        };
    }

    @Builtin(value = "pg_get_replica_identity_index(regclass) -> regclass", stable = true)
    static @Nullable Integer replicaIdentity(SystemContext session, int oid) {
        Index index =
                ReplicaIdentity.indexOf(session.catalog(), session.catalog().relation(oid));
        return index == null ? null : index.oid();
    }

    private static boolean holds(String method, String property) {
        return List.of(HELD.getOrDefault(method, "").split(" ", -1)).contains(property);
    }
}
