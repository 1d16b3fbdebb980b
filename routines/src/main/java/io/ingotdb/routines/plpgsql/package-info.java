/**
 * PL/pgSQL. A body is compiled to a tree of small actions over one array of variables. The SQL in it goes through the
 * ordinary analyser when it is first reached, with the variables as its parameters.
 */
@NullMarked
package io.ingotdb.routines.plpgsql;

import org.jspecify.annotations.NullMarked;
