/** The definitions of relations, and of all that belongs to one: columns, indexes, constraints, triggers and policies. */
@NullMarked
package io.ingotdb.catalog.table;

import org.jspecify.annotations.NullMarked;
