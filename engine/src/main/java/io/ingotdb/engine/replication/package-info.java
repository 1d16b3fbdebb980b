/** Sending a change stream over a replication connection. */
@NullMarked
package io.ingotdb.engine.replication;

import org.jspecify.annotations.NullMarked;
