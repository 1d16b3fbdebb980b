package io.ingotdb.system.table;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.system.AccessLists;
import io.ingotdb.system.ObjectClasses;
import io.ingotdb.system.SystemContext;
import org.jspecify.annotations.Nullable;

/** What the getters of a system table read from. The catalogs are those of the moment at which the scan began. */
final class Scan {
    private final @Nullable SystemContext session;
    private final @Nullable Catalog catalog;
    private final @Nullable Catalog shared;

    Scan(SystemContext session) {
        this.session = session;
        catalog = session.catalog();
        shared = session.sharedCatalog();
    }

    /** For a listing of which only the columns are wanted. No getter may be called. */
    Scan() {
        session = null;
        catalog = null;
        shared = null;
    }

    SystemContext session() {
        return requireNonNull(session);
    }

    Catalog catalog() {
        return requireNonNull(catalog);
    }

    Catalog shared() {
        return requireNonNull(shared);
    }

    AccessLists accessLists() {
        return new AccessLists(shared());
    }

    ObjectClasses objectClasses() {
        return new ObjectClasses(catalog());
    }

    /** The name of a role or a database, or null if it has been dropped. */
    @Nullable
    String sharedName(int oid) {
        CatalogObject object = shared().find(oid);
        return object == null ? null : object.name();
    }
}
