/** CREATE TABLE and ALTER TABLE, which put together the work of the packages for columns, constraints, indexes and partitions. */
@NullMarked
package io.ingotdb.ddl.table;

import org.jspecify.annotations.NullMarked;
