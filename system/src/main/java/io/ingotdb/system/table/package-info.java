/** The system catalogs and views. Each table is a {@link io.ingotdb.system.table.Listing}: a list of columns with their getters, over real objects. */
@NullMarked
package io.ingotdb.system.table;

import org.jspecify.annotations.NullMarked;
