package io.ingotdb.storage;

import static io.ingotdb.storage.IsolationLevel.REPEATABLE_READ;
import static io.ingotdb.storage.IsolationLevel.SERIALIZABLE;
import static io.ingotdb.storage.Sessions.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.storage.lock.LockOwner;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.types.SqlState;
import java.util.Map;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class IsolationTest extends StoreFixture {
    @Test
    void readCommittedWaitsAndThenUpdatesTheNewestVersion() throws Exception {
        Transaction<String> first = begin();
        Transaction<String> second = begin();
        Pairs.add(first, 1, 1);
        Future<Boolean> update = sessions.blocked(second.locks(), () -> Pairs.add(second, 1, 1));
        first.commit();
        assertThat(update.get()).isTrue();
        second.commit();
        assertThat(committed()).containsEntry(1, 12);
    }

    @Test
    void lockingReportsWhatBecameOfTheRow() {
        Transaction<String> transaction = begin();
        StoredRow one = Pairs.find(transaction.snapshot(), 1);
        StoredRow two = Pairs.find(transaction.snapshot(), 2);
        Transaction<String> other = begin();
        Pairs.add(other, 1, 1);
        Pairs.delete(other, 2);
        assertThat(lock(transaction, one, RowLockMode.SHARE)).isEqualTo(RowStatus.BUSY);
        other.commit();
        assertThat(lock(transaction, one, RowLockMode.KEY_SHARE)).isEqualTo(RowStatus.UNCHANGED);
        assertThat(lock(transaction, one, RowLockMode.SHARE)).isEqualTo(RowStatus.UPDATED);
        assertThat(lock(transaction, two, RowLockMode.KEY_SHARE)).isEqualTo(RowStatus.DELETED);
        Pairs.add(transaction, 1, 1);
        assertThat(lock(transaction, one, RowLockMode.UPDATE)).isEqualTo(RowStatus.SELF_UPDATED);
        Pairs.delete(transaction, 1);
        assertThat(lock(transaction, one, RowLockMode.UPDATE)).isEqualTo(RowStatus.SELF_DELETED);
    }

    @Test
    void repeatableReadCannotLockAChangedRowExceptForItsKey() {
        Transaction<String> transaction = begin(REPEATABLE_READ);
        StoredRow one = Pairs.find(transaction.snapshot(), 1);
        commit(other -> {
            Pairs.add(other, 1, 1);
            Pairs.delete(other, 2);
        });
        assertThat(lock(transaction, one, RowLockMode.KEY_SHARE)).isEqualTo(RowStatus.UNCHANGED);
        assertThatThrownBy(() -> Pairs.add(transaction, 1, 1)).hasMessageEndingWith("concurrent update");
        assertThatThrownBy(() -> Pairs.add(transaction, 2, 1)).hasMessageEndingWith("concurrent delete");
        TableWriter writer = Pairs.writer(transaction);
        StoredRow conflict = writer.claimKey(0, 1, TableWriter.NEW_ROW);
        assertFails(SqlState.SERIALIZATION_FAILURE, () -> writer.requireVisible(conflict));
    }

    @Test
    void aKeyWaitsForWhoeverMayStillHaveIt() throws Exception {
        Transaction<String> first = begin();
        Transaction<String> second = begin();
        Pairs.insert(first, 3, 0);
        Savepoint<String> savepoint = first.savepoint();
        Pairs.delete(first, 3);
        Future<Boolean> insert = sessions.blocked(second.locks(), () -> Pairs.insert(second, 3, 1));
        first.rollbackTo(savepoint);
        first.commit();
        assertThat(insert.get()).isFalse();

        Transaction<String> deleter = begin();
        Pairs.delete(deleter, 3);
        insert = sessions.blocked(second.locks(), () -> Pairs.insert(second, 3, 1));
        deleter.commit();
        assertThat(insert.get()).isTrue();
    }

    @Test
    void aReservedKeyIsHeldUntilItIsCancelled() throws Exception {
        TableWriter writer = Pairs.writer(begin());
        Transaction<String> second = begin();
        assertThat(writer.tryClaimKey(0, 3, TableWriter.NEW_ROW)).isTrue();
        assertThat(Pairs.writer(second).tryClaimKey(0, 3, TableWriter.NEW_ROW)).isFalse();
        Future<Boolean> insert = sessions.blocked(second.locks(), () -> Pairs.insert(second, 3, 1));
        writer.cancelClaims();
        assertThat(insert.get()).isTrue();
    }

    @Test
    void anExclusionWaitsOnlyForRowsThatConflict() throws Exception {
        Transaction<String> first = begin();
        Transaction<String> second = begin();
        assertThat(insertApart(first, 3, 50)).isNull();
        assertThat(insertApart(second, 4, 70)).isNull();
        Future<StoredRow> conflict = sessions.blocked(second.locks(), () -> insertApart(second, 5, 52));
        first.commit();
        assertThat(conflict.get().row()).containsExactly(3, 50);
    }

    @Test
    void serializableFailsOnlyOnADangerousStructure() {
        Transaction<String> stale = begin(SERIALIZABLE);
        Transaction<String> writer = begin(SERIALIZABLE);
        stale.snapshot().scan(Pairs.TABLE);
        Pairs.add(stale, 2, 1);
        Pairs.add(writer, 1, 1);
        writer.commit();
        stale.commit();

        Transaction<String> first = begin(SERIALIZABLE);
        Transaction<String> second = begin(SERIALIZABLE);
        Pairs.find(first.snapshot(), 3);
        Pairs.find(second.snapshot(), 4);
        Pairs.insert(first, 4, 0);
        Pairs.insert(second, 3, 0);
        first.commit();
        assertFails(SqlState.SERIALIZATION_FAILURE, second::commit);
        assertThat(committed()).isEqualTo(Map.of(1, 11, 2, 21, 4, 0));
    }

    @Test
    void aPivotIsFoundAfterItsConflictsHaveBeenMerged() {
        Transaction<String> old = begin(SERIALIZABLE);
        Pairs.find(old.snapshot(), 2);
        Transaction<String> rival = begin(SERIALIZABLE);
        Pairs.find(rival.snapshot(), 1);
        Pairs.add(rival, 2, 1);
        rival.commit();
        LockOwner owner = sessions.connect();
        for (int i = 0; i < 5_100; i++) {
            Transaction<String> reader = database.begin(owner, SERIALIZABLE);
            reader.snapshot();
            reader.commit();
        }
        assertFails(SqlState.SERIALIZATION_FAILURE, () -> Pairs.add(old, 1, 1));
    }

    private static StoredRow insertApart(Transaction<String> transaction, int key, int value) {
        StoredRow conflict = Pairs.writer(transaction)
                .claimExclusion(
                        new Object[] {key, value},
                        TableWriter.NEW_ROW,
                        latest -> latest.scan(Pairs.TABLE),
                        row -> Math.abs((Integer) row[1] - value) < 5);
        if (conflict == null) {
            Pairs.insert(transaction, key, value);
        }
        return conflict;
    }

    private static RowStatus lock(Transaction<String> transaction, StoredRow row, RowLockMode mode) {
        return Pairs.writer(transaction).lock(row.rowId(), row.row(), mode, Pairs.KEY_COLUMNS, false);
    }
}
