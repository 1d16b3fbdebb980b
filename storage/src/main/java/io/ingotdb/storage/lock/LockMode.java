package io.ingotdb.storage.lock;

/** PostgreSQL's eight table lock modes, weakest first. Object and advisory locks use them too. */
public enum LockMode {
    ACCESS_SHARE("AccessShareLock", ".......X"),
    ROW_SHARE("RowShareLock", "......XX"),
    ROW_EXCLUSIVE("RowExclusiveLock", "....XXXX"),
    SHARE_UPDATE_EXCLUSIVE("ShareUpdateExclusiveLock", "...XXXXX"),
    SHARE("ShareLock", "..XX.XXX"),
    SHARE_ROW_EXCLUSIVE("ShareRowExclusiveLock", "..XXXXXX"),
    EXCLUSIVE("ExclusiveLock", ".XXXXXXX"),
    ACCESS_EXCLUSIVE("AccessExclusiveLock", "XXXXXXXX");

    private final String displayName;
    private final String conflicts;

    LockMode(String displayName, String conflicts) {
        this.displayName = displayName;
        this.conflicts = conflicts;
    }

    /** The name in {@code pg_locks}. */
    public String displayName() {
        return displayName;
    }

    @SuppressWarnings("EnumOrdinal") // The columns of the conflict table are in the order of the constants.
    public boolean conflictsWith(LockMode other) {
        return conflicts.charAt(other.ordinal()) == 'X';
    }

    /** The modes of plain reads and writes, which never conflict with each other. */
    boolean isWeak() {
        return compareTo(ROW_EXCLUSIVE) <= 0;
    }

    /** Whether it conflicts with a weak mode. */
    boolean isStrong() {
        return conflictsWith(ROW_EXCLUSIVE);
    }
}
