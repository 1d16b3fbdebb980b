/** Logical decoding: the output plugins, which turn a slot's commits into messages, and the SQL functions that manage and read slots. */
@NullMarked
package io.ingotdb.system.replication;

import org.jspecify.annotations.NullMarked;
