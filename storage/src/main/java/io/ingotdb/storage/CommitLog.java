package io.ingotdb.storage;

/** Is told of each commit before any other transaction can see it. */
public interface CommitLog<C> {
    /**
     * Takes a record. Calls come one at a time in commit order, so it should not wait for a disk. If it throws, the
     * transaction rolls back.
     *
     * @param result the database with the record applied
     * @return a ticket for {@link #awaitDurable}
     */
    long append(CommitRecord<C> record, DatabaseImage<C> result);

    /**
     * Returns once the record and all before it are safe. If it throws, the transaction rolls back; later records may
     * build on that one, so from then on both methods must throw for all of them.
     */
    void awaitDurable(long ticket);
}
