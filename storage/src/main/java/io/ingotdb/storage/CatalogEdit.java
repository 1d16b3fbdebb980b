package io.ingotdb.storage;

/** A logical change to a catalog. It is applied again whenever another transaction commits a new catalog. */
@FunctionalInterface
public interface CatalogEdit<C> {
    /** Returns the changed catalog, and has no other effect. */
    C applyTo(C catalog);

    /** The id of the object that it changes, or 0 if it is about no one object. */
    default int oid() {
        return 0;
    }

    /** Whether that object is gone afterwards. */
    default boolean removes() {
        return false;
    }
}
