/** The counters behind the statistics views. They start at zero with the server, and no rollback undoes them. */
@NullMarked
package io.ingotdb.executor.statistics;

import org.jspecify.annotations.NullMarked;
