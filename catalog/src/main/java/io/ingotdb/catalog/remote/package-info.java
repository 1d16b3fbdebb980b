/** Definitions that concern other servers: what is published to them, and the tables that stand for theirs. */
@NullMarked
package io.ingotdb.catalog.remote;

import org.jspecify.annotations.NullMarked;
