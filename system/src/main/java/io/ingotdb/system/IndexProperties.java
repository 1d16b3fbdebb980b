package io.ingotdb.system;

import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.index.OperatorClassRegistry;
import io.ingotdb.catalog.index.SearchKind;
import io.ingotdb.catalog.remote.ReplicaIdentity;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.codegen.Builtin;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What PostgreSQL's index methods can do. Tools ask in order to know which clauses a definition may have. */
final class IndexProperties {
    private IndexProperties() {}

    private static final Set<String> OF_METHOD =
            Set.of("can_order", "can_unique", "can_multi_col", "can_exclude", "can_include");
    private static final Set<String> OF_INDEX = Set.of("clusterable", "index_scan", "bitmap_scan", "backward_scan");

    @Builtin(value = "pg_indexam_has_property(oid, text) -> bool", stable = true)
    static @Nullable Boolean ofMethod(SystemContext session, int oid, String name) {
        String property = name.toLowerCase(Locale.ROOT);
        return IndexMethod.available(session.catalog()).stream()
                .filter(method -> method.oid() == oid && OF_METHOD.contains(property))
                .map(method -> holds(method, property))
                .findAny()
                .orElse(null);
    }

    @Builtin(value = "pg_index_has_property(regclass, text) -> bool", stable = true)
    static @Nullable Boolean ofIndex(SystemContext session, int oid, String name) {
        String property = name.toLowerCase(Locale.ROOT);
        return session.catalog().find(oid) instanceof Index index && OF_INDEX.contains(property)
                ? holds(IndexMethod.of(index), property)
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
        boolean ordered = holds(IndexMethod.of(index), "can_order");
        return switch (property) {
            case "orderable" -> ordered;
            case "asc", "desc" -> ordered && part.descending() == property.equals("desc");
            case "nulls_first", "nulls_last" -> ordered && part.nullsFirst() == property.equals("nulls_first");
            case "returnable", "search_array", "search_nulls" -> holds(IndexMethod.of(index), property);
            case "distance_orderable" -> {
                SearchKind kind = OperatorClassRegistry.searchOf(session.catalog(), index, part);
                yield kind != null && kind.hasDistance();
            }
            default -> null;
        };
    }

    @Builtin(value = "pg_get_replica_identity_index(regclass) -> regclass", stable = true)
    static @Nullable Integer replicaIdentity(SystemContext session, int oid) {
        Index index =
                ReplicaIdentity.indexOf(session.catalog(), session.catalog().relation(oid));
        return index == null ? null : index.oid();
    }

    private static boolean holds(IndexMethod method, String property) {
        return method.has(IndexMethod.Ability.valueOf(property.toUpperCase(Locale.ROOT)));
    }
}
