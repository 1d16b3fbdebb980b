/** Named snapshots of a database: saving one, putting it back, and listing the rows that have changed since. */
@NullMarked
package io.ingotdb.system.snapshot;

import org.jspecify.annotations.NullMarked;
