/**
 * Keeps a store in a folder: one log of numbered records with group commit, and checkpoints that bound the log.
 *
 * <p>In the subfolder {@code log}, {@code checkpoint-N} holds all that was committed before {@code log-N}, and {@code log-N},
 * {@code log-N+1} and so on hold the records since. A file or subfolder gets its name only once its header, or for a
 * checkpoint all of it, is on the disk.
 *
 * <p>{@code Frames} describes the bytes of a file, and {@code RecordEncoder} those of a record.
 */
@NullMarked
package io.ingotdb.storage.durable;

import org.jspecify.annotations.NullMarked;
