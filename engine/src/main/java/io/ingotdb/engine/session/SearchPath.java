package io.ingotdb.engine.session;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Schema;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schemas of {@code search_path} that exist, worked out again only when the catalog or the settings change. */
final class SearchPath {
    private final Session session;
    private @Nullable Catalog catalog;
    private @Nullable Object settings;
    private @Nullable Authority authority;
    private List<Integer> explicit = List.of();
    private List<Integer> complete = List.of();

    SearchPath(Session session) {
        this.session = session;
    }

    List<Integer> explicit() {
        refresh();
        return explicit;
    }

    /** With the temporary schema and {@code pg_catalog} in front, unless the setting gives them a place. */
    List<Integer> complete() {
        refresh();
        return complete;
    }

    private void refresh() {
        Catalog current = session.unwatchedCatalog();
        if (current == catalog
                && session.values().planning.equals(settings)
                && Objects.equals(session.authority(), authority)) {
            return;
        }
        Set<Integer> named = new LinkedHashSet<>();
        for (String name : session.values().searchPath()) {
            Schema schema = current.schema(
                    switch (name) {
                        case "$user" ->
                            session.shared.current().find(session.currentRole()) instanceof Role role
                                    ? role.name()
                                    : "";
                        case "pg_temp" -> session.temporary.name();
                        default -> name;
                    });
            if (schema != null && session.authority().allows(current, schema, Privilege.USAGE)) {
                named.add(schema.oid());
            }
        }
        List<Integer> all = new ArrayList<>(named);
        for (int implicit : new int[] {Schema.PG_CATALOG, session.temporarySchema()}) {
            if (implicit != 0 && !named.contains(implicit)) {
                all.add(0, implicit);
            }
        }
        explicit = List.copyOf(named);
        complete = List.copyOf(all);
        catalog = current;
        authority = session.authority();
        settings = session.values().planning;
    }
}
