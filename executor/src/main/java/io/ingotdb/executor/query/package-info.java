/** A query or data change from its resolved tree to its rows: planning, compiling, running and explaining. */
@NullMarked
package io.ingotdb.executor.query;

import org.jspecify.annotations.NullMarked;
