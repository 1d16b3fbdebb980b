/** What change streams are made of: the changes that each transaction made, in their order, and the replication slots for which they are kept.
 * A commit record has only the last version of each row, so while a database has a slot its transactions also list every step. */
@NullMarked
package io.ingotdb.storage.stream;

import org.jspecify.annotations.NullMarked;
