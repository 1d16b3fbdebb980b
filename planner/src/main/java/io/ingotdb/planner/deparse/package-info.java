/** Prints resolved trees as SQL, in the words and layout of PostgreSQL's {@code pg_get_*def} functions. */
@NullMarked
package io.ingotdb.planner.deparse;

import org.jspecify.annotations.NullMarked;
