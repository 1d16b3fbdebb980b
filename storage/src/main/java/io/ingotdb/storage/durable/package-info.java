/**
 * Keeps databases in a folder: a log of commit records with group commit, and checkpoints that bound the log.
 *
 * <p>Each database has a subfolder named by its id. In it, {@code checkpoint-N} holds one record that makes all that was
 * committed before {@code log-N}, and {@code log-N}, {@code log-N+1} and so on hold one record for each commit since. A
 * file or subfolder gets its name only once its header, or for a checkpoint all of it, is on the disk.
 *
 * <p>{@code Frames} describes the bytes of a file, and {@code RecordEncoder} those of a record.
 */
@NullMarked
package io.ingotdb.storage.durable;

import org.jspecify.annotations.NullMarked;
