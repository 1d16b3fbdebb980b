package io.ingotdb.storage.stream;

/**
 * A logical replication slot: how far one reader has come in the stream of one database.
 *
 * @param temporary whether it goes with the session that made it. Every slot does until it is ready.
 * @param restart the start of the last commit that it has let go of
 * @param confirmed the commits before this position have been read; {@link #NOT_READY} while it is being created
 * @param lost whether it fell too far behind, and so can only be dropped
 */
public record Slot(
        String name,
        int database,
        String plugin,
        boolean temporary,
        boolean failover,
        long restart,
        long confirmed,
        boolean lost) {
    public static final long NOT_READY = 0;

    public boolean isReady() {
        return confirmed != NOT_READY;
    }

    Slot readyAt(long position, boolean staysTemporary) {
        return new Slot(
                name, database, plugin, staysTemporary, failover, position - StreamedCommit.MARK, position, lost);
    }

    Slot movedTo(long newRestart, long newConfirmed) {
        return new Slot(name, database, plugin, temporary, failover, newRestart, newConfirmed, lost);
    }

    Slot withFailover(boolean newFailover) {
        return new Slot(name, database, plugin, temporary, newFailover, restart, confirmed, lost);
    }

    Slot invalidated() {
        return new Slot(name, database, plugin, temporary, failover, restart, confirmed, true);
    }
}
