/** Views, materialized views, and tables that are made from a query. */
@NullMarked
package io.ingotdb.ddl.view;

import org.jspecify.annotations.NullMarked;
