/**
 * The immutable {@link io.ingotdb.catalog.Catalog} of a database, the dependencies among its objects, and the definitions
 * of routines, roles and privileges. Those of tables and types are in the packages below.
 */
@NullMarked
package io.ingotdb.catalog;

import org.jspecify.annotations.NullMarked;
