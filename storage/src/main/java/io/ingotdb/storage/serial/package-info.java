/**
 * Serializable snapshot isolation, by the rules that PostgreSQL follows (Ports and Grittner, "Serializable Snapshot
 * Isolation in PostgreSQL", VLDB 2012).
 *
 * <p>A <i>conflict</i> runs from a reader to a concurrent writer whose change the reader did not see, and means that the
 * reader must come first in any serial order. Every anomaly of snapshot isolation has two conflicts in a row, {@code T1 ->
 * pivot -> T3}, where T3 is the first of the three to commit and, if T1 only reads, committed before T1's snapshot. Such a
 * <i>dangerous structure</i> ends one transaction, the pivot if it can still be ended, so that a retry does not fail again.
 *
 * <p>Rows carry no marks of other transactions, so each transaction lists what it has read and written, and each new read or
 * write is compared with the lists of the concurrent ones. Reads through an index are exact ranges of keys, not pages.
 */
@NullMarked
package io.ingotdb.storage.serial;

import org.jspecify.annotations.NullMarked;
