package io.ingotdb.storage;

import io.ingotdb.storage.tree.Tree;

/** What a transaction does to one index: first the removals, which need not all be there, and then the additions. */
public record IndexChange(int id, int table, StorageAction fate, IndexLayout layout, Tree removed, Tree added) {
    static IndexChange empty(int id, int table, StorageAction fate, IndexLayout layout) {
        Tree none = Tree.orderedBy(layout);
        return new IndexChange(id, table, fate, layout, none, none);
    }
}
