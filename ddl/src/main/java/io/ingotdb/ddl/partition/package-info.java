/** Partitioning and inheritance: bounds, and what a table takes over when it is attached to a parent. */
@NullMarked
package io.ingotdb.ddl.partition;

import org.jspecify.annotations.NullMarked;
