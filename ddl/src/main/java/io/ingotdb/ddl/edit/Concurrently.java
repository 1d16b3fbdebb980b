package io.ingotdb.ddl.edit;

import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.LockTag;

/** The steps of the CONCURRENTLY commands, which wait for the users of a table without making later ones wait too. */
public record Concurrently(Editor editor) {
    /** It keeps out other changes of definition, and lets rows be read and written. */
    public static final LockMode MODE = LockMode.SHARE_UPDATE_EXCLUSIVE;

    private static final int MOST_ROUNDS = 8;

    /** Commits the work so far, which stays if the rest fails, and runs the rest. The table stays locked throughout. */
    public void afterCommit(int table, Runnable rest) {
        LockOwner locks = editor.session.transaction().locks();
        locks.lockForSession(tag(table), MODE, true);
        try {
            editor.session.commitAndContinue();
            locks.lock(tag(table), MODE, true);
        } finally {
            locks.unlockForSession(tag(table), MODE);
        }
        rest.run();
    }

    /** Waits for the transactions that now hold a lock that conflicts with the mode. */
    public void awaitUsers(int table, LockMode mode) {
        editor.session.transaction().locks().awaitHolders(tag(table), mode);
    }

    /**
     * Takes a lock at a moment when it is free. A table that is never free would starve the command, so after some rounds it
     * joins the queue. The transactions that it then waits for are those of a steady stream, which are short.
     */
    public void lock(int table, LockMode mode) {
        for (int round = 0; !editor.session.transaction().lockRelation(table, mode, round == MOST_ROUNDS); round++) {
            awaitUsers(table, mode);
        }
    }

    private LockTag tag(int table) {
        return new LockTag.Relation(editor.session.databaseOid(), table);
    }
}
