package io.ingotdb.storage;

import org.jspecify.annotations.Nullable;

/**
 * What a committing transaction has already worked out of the state that its change leads to.
 *
 * @param merged a state that has the result for each kept table and index of the change
 * @param draft its catalog edits, with what they make of some committed catalog
 */
record Shortcuts<C>(@Nullable State<C> merged, @Nullable CatalogDraft<C> draft) {
    static <C> Shortcuts<C> none() {
        return new Shortcuts<>(null, null);
    }
}
