package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/** A moment in a transaction that it can return to, any number of times. To release one, forget it. */
public final class Savepoint<C> {
    final Overlay overlay;
    final @Nullable CatalogDraft<C> catalog;
    final int exclusionClaims;
    final int streamed;
    final long locks;

    Savepoint(Overlay overlay, @Nullable CatalogDraft<C> catalog, int exclusionClaims, int streamed, long locks) {
        this.overlay = overlay;
        this.catalog = catalog;
        this.exclusionClaims = exclusionClaims;
        this.streamed = streamed;
        this.locks = locks;
    }
}
