/**
 * {@code pg_catalog} and {@code information_schema}. The columns of the tables are listed in {@code tables.txt} and the
 * views are queries in {@code pg_catalog.sql} and {@code information_schema.sql}; the classes here compute the tables' rows from the live catalog.
 */
@NullMarked
package io.ingotdb.system;

import org.jspecify.annotations.NullMarked;
