package io.ingotdb.storage.lock;

import java.util.List;

/**
 * A wait that has lasted for the deadlock time-out and is no deadlock. It is reported then, and again when it is over.
 *
 * @param lock the mode and what is locked, in words
 * @param holders the sessions that are in the way
 */
public record LongWait(String lock, long nanoseconds, List<Integer> holders, boolean isOver) {}
