/** The text search functions that run a query which they are given as text. */
@NullMarked
package io.ingotdb.system.search;

import org.jspecify.annotations.NullMarked;
