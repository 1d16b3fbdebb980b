/** Immutable definitions of the objects in a database, and the {@link io.ingotdb.catalog.Catalog} that holds them. */
@NullMarked
package io.ingotdb.catalog;

import org.jspecify.annotations.NullMarked;
