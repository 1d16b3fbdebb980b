package io.ingotdb.storage;

import java.util.Map;

/** Is told of each record before any transaction can see its effect. */
public interface CommitLog<C> {
    /**
     * Takes a record. Calls come one at a time in the order of their numbers, so it should not wait for a disk. If it
     * throws, the record has no effect.
     *
     * @param before the databases that it changes, by their ids, as the records before it leave them
     */
    void append(long number, LogRecord<C> record, Map<Integer, DatabaseImage<C>> before);

    /**
     * Returns once the record and all before it are safe. If it throws, the record has no effect; later records may
     * build on that one, so from then on both methods must throw for all of them.
     */
    void awaitDurable(long number);

    /**
     * Whether other stores follow the log, and so must learn of sequences that move without a commit. Such a log makes
     * records safe although nobody waits for them, and never refuses to take one.
     */
    default boolean isFollowed() {
        return false;
    }
}
