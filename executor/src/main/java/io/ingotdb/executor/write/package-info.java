/**
 * Changes rows while keeping all that the catalog says of their table: generated columns, constraints, indexes,
 * partitions and triggers. {@link io.ingotdb.executor.write.Writes} is the way in.
 */
@NullMarked
package io.ingotdb.executor.write;

import org.jspecify.annotations.NullMarked;
