package io.ingotdb.storage.lock;

import static io.ingotdb.storage.Sessions.assertFails;
import static io.ingotdb.storage.lock.LockMode.ACCESS_EXCLUSIVE;
import static io.ingotdb.storage.lock.LockMode.ACCESS_SHARE;
import static io.ingotdb.storage.lock.LockMode.EXCLUSIVE;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.storage.Sessions;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LockManagerTest {
    private static final LockTag A = new LockTag.Relation(1, 1);
    private static final LockTag B = new LockTag.Relation(1, 2);

    private final Sessions sessions = new Sessions();
    private final LockOwner first = sessions.connect();
    private final LockOwner second = sessions.connect();
    private final LockOwner third = sessions.connect();

    @AfterEach
    void close() {
        sessions.close();
    }

    @Test
    void modesConflictSymmetricallyAndOnlyBetweenOwners() {
        int conflicts = 0;
        for (LockMode held : LockMode.values()) {
            for (LockMode wanted : LockMode.values()) {
                first.lock(A, held, true);
                boolean granted = second.lock(A, wanted, false);
                assertThat(granted).isEqualTo(!wanted.conflictsWith(held));
                conflicts += granted ? 0 : 1;
                end(second);
                assertThat(first.lock(A, wanted, false)).isTrue();
                end(first);
            }
        }
        assertThat(conflicts).isEqualTo(38);
        assertThat(sessions.manager.locks()).isEmpty();
    }

    @Test
    void aReaderQueuesBehindAWaitingWriter() throws Exception {
        first.lock(A, ACCESS_SHARE, true);
        Future<Boolean> writer = sessions.blocked(second, () -> second.lock(A, ACCESS_EXCLUSIVE, true));
        Future<Boolean> reader = sessions.blocked(third, () -> third.lock(A, ACCESS_SHARE, true));
        assertThat(sessions.manager.blockingPids(third.pid())).containsExactly(second.pid());
        assertThat(sessions.manager.locks()).extracting(LockStatus::granted).containsExactly(true, false, false);
        end(first);
        assertThat(writer.get()).isTrue();
        assertThat(reader).isNotDone();
        end(second);
        assertThat(reader.get()).isTrue();
    }

    @Test
    void theSecondOfTwoUpgradersFailsAtOnce() throws Exception {
        first.setDeadlockTimeout(600_000);
        second.setDeadlockTimeout(600_000);
        first.lock(A, ACCESS_SHARE, true);
        second.lock(A, ACCESS_SHARE, true);
        Future<Boolean> upgrade = sessions.blocked(first, () -> first.lock(A, ACCESS_EXCLUSIVE, true));
        assertFails(SqlState.DEADLOCK_DETECTED, () -> second.lock(A, ACCESS_EXCLUSIVE, true));
        end(second);
        assertThat(upgrade.get()).isTrue();
    }

    @Test
    void aDeadlockAcrossRowsAndTablesFailsWhoeverChecksFirst() throws Exception {
        RowLocks rows = new RowLocks(1, 1);
        first.setDeadlockTimeout(600_000);
        second.setDeadlockTimeout(1);
        first.lock(B, EXCLUSIVE, true);
        rows.lock(second, 7, RowLockMode.SHARE, true);
        Future<Boolean> row = sessions.blocked(first, () -> rows.lock(first, 7, RowLockMode.UPDATE, true));
        assertFails(SqlState.DEADLOCK_DETECTED, () -> second.lock(B, EXCLUSIVE, true));
        end(second);
        assertThat(row.get()).isTrue();
    }

    @Test
    void aCycleThatOnlyQueueOrderMakesIsUndone() throws Exception {
        second.setDeadlockTimeout(600_000);
        third.setDeadlockTimeout(600_000);
        first.setDeadlockTimeout(1);
        first.lock(A, ACCESS_SHARE, true);
        second.lock(B, ACCESS_EXCLUSIVE, true);
        sessions.blocked(third, () -> third.lock(A, ACCESS_EXCLUSIVE, true));
        sessions.blocked(second, () -> {
            second.lock(A, ACCESS_SHARE, true);
            return end(second);
        });
        assertThat(first.lock(B, ACCESS_SHARE, true)).isTrue();
    }

    @Test
    void waitsEndOnTimeOutAndCancellation() {
        first.lock(A, ACCESS_EXCLUSIVE, true);
        second.setLockTimeout(1);
        assertFails(SqlState.LOCK_NOT_AVAILABLE, () -> second.lock(A, ACCESS_SHARE, true));
        AtomicBoolean cancelled = new AtomicBoolean();
        LockOwner impatient = sessions.manager.register(99, () -> {
            if (cancelled.get()) {
                throw new SqlException(SqlState.QUERY_CANCELED, "cancelled");
            }
        });
        Future<Boolean> wait = sessions.blocked(impatient, () -> impatient.lock(A, ACCESS_SHARE, true));
        cancelled.set(true);
        impatient.wake();
        assertFails(SqlState.QUERY_CANCELED, wait::get);
        assertThat(sessions.manager.locks()).extracting(LockStatus::pid).containsExactly(first.pid());
    }

    @Test
    void sessionLocksAreCountedAndOutliveTransactions() {
        LockTag key = new LockTag.Advisory(1, 42, false);
        first.lockForSession(key, EXCLUSIVE, true);
        first.lockForSession(key, EXCLUSIVE, true);
        end(first);
        assertThat(first.unlockForSession(key, EXCLUSIVE)).isTrue();
        assertThat(second.lock(key, LockMode.SHARE, false)).isFalse();
        assertThat(first.unlockForSession(key, EXCLUSIVE)).isTrue();
        assertThat(first.unlockForSession(key, EXCLUSIVE)).isFalse();
        assertThat(second.lock(key, LockMode.SHARE, false)).isTrue();
    }

    @Test
    void releasingToAMarkKeepsEarlierRowLocks() {
        RowLocks rows = new RowLocks(1, 1);
        IntStream.range(0, 5_000).forEach(id -> rows.lock(first, id * 2L, RowLockMode.KEY_SHARE, true));
        long mark = first.mark();
        IntStream.range(0, 10_000).forEach(id -> rows.lock(first, id, RowLockMode.UPDATE, true));
        first.releaseTo(mark);
        assertThat(IntStream.range(0, 10_000))
                .allMatch(id -> rows.lock(second, id, RowLockMode.NO_KEY_UPDATE, false))
                .allMatch(id -> rows.lock(second, id, RowLockMode.UPDATE, false) == (id % 2 == 1));
    }

    private static boolean end(LockOwner owner) {
        owner.releaseTo(LockOwner.NOTHING_HELD);
        return true;
    }
}
