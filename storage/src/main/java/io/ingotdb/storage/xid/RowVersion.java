package io.ingotdb.storage.xid;

/**
 * The system columns of a version of a row. As in PostgreSQL, they have the low 32 bits of transaction ids.
 *
 * <p>What never changes is stored with the row as one number, its <i>stamp</i>: the writer's id in the high half, then
 * the number of the command within that transaction, and in the lowest bit whether the writer's lock stayed on the row.
 *
 * @param xmax the transaction that has locked or replaced it, or 0
 */
public record RowVersion(int xmin, int xmax, int command) {
    public static long stamp(long transaction, int command) {
        return transaction << Integer.SIZE | Integer.toUnsignedLong(command << 1);
    }

    public static long locked(long stamp) {
        return stamp | 1;
    }

    /** A row that was stored by a release that kept no stamps has the stamp 0. */
    public static int writerOf(long stamp) {
        return stamp == 0 ? (int) TransactionIds.FROZEN : (int) (stamp >>> Integer.SIZE);
    }

    /** The successor is the transaction that has locked or replaced the version, if any. */
    public static RowVersion of(long stamp, long successor) {
        boolean keptLock = (stamp & 1) != 0 && successor == TransactionIds.NONE;
        int writer = writerOf(stamp);
        return new RowVersion(writer, keptLock ? writer : (int) successor, (int) stamp >>> 1);
    }
}
