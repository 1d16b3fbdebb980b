/**
 * The persistent B+tree under tables, indexes and overlays.
 *
 * <p>An entry is an item and a {@code long} id. A table orders its entries by id, and the item is the row; an index
 * orders them by item and then id, and the item is the key.
 */
@NullMarked
package io.ingotdb.storage.tree;

import org.jspecify.annotations.NullMarked;
