/** Replication. Apache Ratis elects the leader and carries the log and the snapshots; this package gives it the commit records, and
 * applies them. {@link io.ingotdb.cluster.RaftNode} puts the parts together, and {@code docs/cluster.md} has the promises. */
@NullMarked
package io.ingotdb.cluster;

import org.jspecify.annotations.NullMarked;
