package io.ingotdb.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.types.SqlException;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConcurrencyTest extends StoreFixture {
    private static final int SESSIONS = 6;

    @ParameterizedTest
    @EnumSource(IsolationLevel.class)
    void transfersLoseNoUpdate(IsolationLevel level) throws Exception {
        commit(transaction -> IntStream.range(3, 9).forEach(key -> Pairs.insert(transaction, key, 0)));
        repeat(level, 300, (transaction, random) -> {
            Pairs.add(transaction, 1 + random.nextInt(8), -5);
            Thread.yield();
            Pairs.add(transaction, 1 + random.nextInt(8), 6);
        });
        assertThat(total(committed())).isEqualTo(30 + SESSIONS * 300);
        assertThat(sessions.manager.locks()).isEmpty();
    }

    @Test
    void keysStayUniqueAndIndexesWholeWhileDdlRacesWithWrites() throws Exception {
        repeat(IsolationLevel.READ_COMMITTED, 500, (transaction, random) -> {
            int choice = random.nextInt(40);
            transaction.lockRelation(
                    Pairs.TABLE, choice < 2 ? LockMode.ACCESS_EXCLUSIVE : LockMode.ROW_EXCLUSIVE, true);
            if (choice == 0) {
                transaction.truncateTable(Pairs.TABLE);
            } else if (choice == 1) {
                transaction.createIndex(Pairs.BY_KEY, Pairs.TABLE, Pairs.UNIQUE, row -> row[0]);
            }
            Pairs.insert(transaction, random.nextInt(20), 0);
            Savepoint<String> savepoint = transaction.savepoint();
            Pairs.delete(transaction, random.nextInt(20));
            Thread.yield();
            if (random.nextBoolean()) {
                transaction.rollbackTo(savepoint);
            }
            Pairs.add(transaction, random.nextInt(20), 1);
            assertThat(Pairs.contents(transaction.snapshot())).hasSizeLessThanOrEqualTo(20);
        });
    }

    @Test
    void serializableAllowsNoWriteSkew() throws Exception {
        repeat(IsolationLevel.SERIALIZABLE, 300, (transaction, random) -> {
            Snapshot view = transaction.snapshot();
            int total = (Integer) Pairs.find(view, 1).row()[1]
                    + (Integer) Pairs.find(view, 2).row()[1];
            assertThat(total).isIn(0, 30);
            Thread.yield();
            Pairs.add(transaction, 1 + random.nextInt(2), total == 30 ? -30 : 30);
        });
        assertThat(total(committed())).isEqualTo(30);
    }

    @Test
    void skippingLockedRowsClaimsEachJobOnce() throws Exception {
        commit(transaction ->
                IntStream.rangeClosed(3, SESSIONS * 100).forEach(key -> Pairs.insert(transaction, key, 0)));
        Queue<Object> done = new ConcurrentLinkedQueue<>();
        repeat(IsolationLevel.READ_COMMITTED, 100, (transaction, random) -> {
            TableWriter writer = Pairs.writer(transaction);
            for (RowCursor jobs = transaction.snapshot().scan(Pairs.TABLE); jobs.next(); ) {
                if (writer.lock(jobs.rowId(), jobs.row(), RowLockMode.UPDATE, Pairs.KEY_COLUMNS, false)
                        == RowStatus.UNCHANGED) {
                    Thread.yield();
                    writer.delete(jobs.rowId(), jobs.row());
                    done.add(jobs.row()[0]);
                    return;
                }
            }
        });
        assertThat(done).hasSize(SESSIONS * 100).doesNotHaveDuplicates();
    }

    /** Has each session commit the work so many times, retrying after deadlocks and serialization failures. */
    private void repeat(IsolationLevel level, int times, BiConsumer<Transaction<String>, Random> work)
            throws Exception {
        sessions.race(SESSIONS, (owner, random) -> {
            int commits = 0;
            while (commits < times) {
                Transaction<String> transaction = database.begin(owner, level);
                try {
                    work.accept(transaction, random);
                    transaction.commit();
                    commits++;
                } catch (SqlException e) {
                    assertThat(e.code()).isIn("40001", "40P01");
                } finally {
                    transaction.rollback();
                }
            }
        });
    }

    private static int total(Map<Integer, Integer> contents) {
        return contents.values().stream().mapToInt(Integer::intValue).sum();
    }
}
