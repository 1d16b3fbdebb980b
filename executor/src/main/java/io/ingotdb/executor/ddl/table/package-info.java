/** Tables, views and sequences, with their columns, indexes, constraints and triggers. */
@NullMarked
package io.ingotdb.executor.ddl.table;

import org.jspecify.annotations.NullMarked;
