/** PostgreSQL's rules for finding what a name means and for choosing types: search path, overloads and coercion. */
@NullMarked
package io.ingotdb.planner.resolve;

import org.jspecify.annotations.NullMarked;
