/** Runs the same work on Ingot and on PostgreSQL, in alternating rounds, and reports the ratios. */
@NullMarked
package io.ingotdb.bench;

import org.jspecify.annotations.NullMarked;
