/** CREATE INDEX, and the indexes that constraints and partitions bring with them. */
@NullMarked
package io.ingotdb.ddl.index;

import org.jspecify.annotations.NullMarked;
