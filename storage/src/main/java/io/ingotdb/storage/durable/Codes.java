package io.ingotdb.storage.durable;

import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;

/** The numbers by which format version 2 tells one thing from another. None may change, and a new one goes at the end. */
final class Codes {
    // Kinds of record.
    static final int COMMIT = 0;
    static final int PREPARE = 1;
    static final int FINISH = 2;
    static final int COPY_DATABASE = 3;
    static final int DROP_DATABASE = 4;
    static final int CHANGE_SLOT = 5;

    // The bits that say which optional parts a change has.
    static final int HAS_CATALOG_CHANGE = 1;
    static final int HAS_STEPS = 2;

    /** Begins the last part of a checkpoint, which may be missing. */
    static final int BACKLOG = 1;

    // Kinds of event.
    static final int ROW_CHANGE = 0;
    static final int TRUNCATION = 1;
    static final int MESSAGE = 2;

    // Rows. A code from FIRST_WIDTH on gives the number of values that follow.
    static final int DELETED_ROW = 0;
    static final int SAME_ROW = 1;
    static final int FIRST_WIDTH = 2;

    // Values. The last three are followed by a number.
    static final int NULL = 0;
    static final int SMALL_VALUE = 1;
    static final int LARGE_VALUE = 2;
    static final int SAME_AS_IN_ROW = 3;
    static final int OTHER_COLUMN_OF_ROW = 4;
    static final int EARLIER_SMALL_VALUE = 5;
    static final int EARLIER_LARGE_VALUE = 6;

    /** How many of a column's small values can be referred to. The next one starts the list anew. */
    static final int SMALL_VALUES = 1 << 15;

    // Kinds of lock.
    static final int RELATION_LOCK = 0;
    static final int OBJECT_LOCK = 1;
    static final int NAME_LOCK = 2;
    static final int ADVISORY_LOCK = 3;

    static final List<StorageAction> FATES = List.of(StorageAction.KEPT, StorageAction.CREATED, StorageAction.DROPPED);
    static final List<LockMode> LOCK_MODES = List.of(
            LockMode.ACCESS_SHARE,
            LockMode.ROW_SHARE,
            LockMode.ROW_EXCLUSIVE,
            LockMode.SHARE_UPDATE_EXCLUSIVE,
            LockMode.SHARE,
            LockMode.SHARE_ROW_EXCLUSIVE,
            LockMode.EXCLUSIVE,
            LockMode.ACCESS_EXCLUSIVE);
    static final List<RowLockMode> ROW_LOCK_MODES =
            List.of(RowLockMode.KEY_SHARE, RowLockMode.SHARE, RowLockMode.NO_KEY_UPDATE, RowLockMode.UPDATE);

    private Codes() {}

    static SqlException unknown(String what, int code) {
        return new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "the data directory holds a %s of the unknown kind %s",
                        what,
                        code)
                .hint("Open it with the release that wrote it, or a later one.");
    }
}
