/** The commands of a replication connection, which have a small grammar of their own. */
@NullMarked
package io.ingotdb.parser.replication;

import org.jspecify.annotations.NullMarked;
