/** Finds and runs the SQL scripts that set up a new database. */
@NullMarked
package io.ingotdb.server.init;

import org.jspecify.annotations.NullMarked;
