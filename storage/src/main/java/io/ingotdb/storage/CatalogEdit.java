package io.ingotdb.storage;

/** A logical change to a catalog. It is applied again whenever another transaction commits a new catalog. */
@FunctionalInterface
public interface CatalogEdit<C> {
    /** Returns the changed catalog, and has no other effect. */
    C applyTo(C catalog);
}
