package io.ingotdb.storage;

import static io.ingotdb.storage.Pairs.TABLE;
import static io.ingotdb.storage.Sessions.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.storage.IndexLayout.Column;
import io.ingotdb.storage.IndexLayout.Uniqueness;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TransactionTest extends StoreFixture {
    @Test
    void snapshotsAndSavepointsAgreeWithAModel() {
        Random random = new Random(1);
        Map<Snapshot, Map<Integer, Integer>> views = new HashMap<>();
        for (int round = 0; round < 60; round++) {
            Map<Integer, Integer> model = committed();
            Transaction<String> transaction = begin();
            Savepoint<String> savepoint = transaction.savepoint();
            Map<Integer, Integer> saved = Map.copyOf(model);
            for (int step = 0; step < 300; step++) {
                int key = random.nextInt(200);
                int choice = random.nextInt(300);
                if (choice < 130) {
                    assertThat(Pairs.insert(transaction, key, 0)).isEqualTo(model.putIfAbsent(key, 0) == null);
                } else if (choice < 220) {
                    int amount = random.nextInt(3) - 1;
                    assertThat(Pairs.add(transaction, key, amount))
                            .isEqualTo(model.computeIfPresent(key, (k, value) -> value + amount) != null);
                } else if (choice < 288) {
                    assertThat(Pairs.delete(transaction, key)).isEqualTo(model.remove(key) != null);
                } else if (choice < 292) {
                    savepoint = transaction.savepoint();
                    saved = Map.copyOf(model);
                } else if (choice < 295) {
                    transaction.rollbackTo(savepoint);
                    model = new HashMap<>(saved);
                } else if (choice < 296) {
                    transaction.truncateTable(TABLE);
                    model.clear();
                } else {
                    views.put(transaction.snapshot(), Map.copyOf(model));
                }
            }
            transaction.commit();
            assertThat(committed()).isEqualTo(model);
        }
        views.forEach((view, expected) -> assertThat(Pairs.contents(view)).isEqualTo(expected));
    }

    @Test
    void rangesFollowPrefixesDirectionsAndNullOrder() {
        Transaction<String> transaction = begin();
        IndexLayout layout = new IndexLayout(
                List.of(Column.ascending(Pairs.INTEGERS), new Column(Pairs.INTEGERS, true, true)), Uniqueness.NONE);
        transaction.createIndex(9, TABLE, layout, row -> row);
        for (Object[] row : new Object[][] {{1, null}, {1, 5}, {null, 1}, {1, 15}}) {
            transaction.writer(TABLE, 9).insert(row, new Object[] {row});
        }
        Snapshot view = transaction.snapshot();
        assertThat(Pairs.rows(view.scanIndex(9, KeyRange.equalTo(new Object[] {1}), false)))
                .hasToString("[[1, null], [1, 15], [1, 10], [1, 5]]");
        KeyRange between = new KeyRange(new Object[] {1, null}, false, new Object[] {1, 5}, false);
        assertThat(Pairs.rows(view.scanIndex(9, between, true))).hasToString("[[1, 10], [1, 15]]");
        KeyRange above = new KeyRange(new Object[] {1}, false, new Object[0], true);
        assertThat(Pairs.rows(view.scanIndex(9, above, false))).hasToString("[[2, 20], [null, 1]]");
    }

    @Test
    void aUniqueIndexIsNotBuiltOverDuplicatesButIgnoresNullsAndUnindexedRows() {
        Transaction<String> transaction = begin();
        assertThat(transaction.createIndex(9, TABLE, Pairs.UNIQUE, row -> 0).row())
                .containsExactly(1, 10);
        assertThat(transaction.snapshot().hasIndex(9)).isFalse();
        assertThat(transaction.createIndex(9, TABLE, Pairs.UNIQUE, row -> null)).isNull();
        assertThat(transaction.createIndex(9, TABLE, Pairs.UNIQUE, row -> IndexLayout.NOT_INDEXED))
                .isNull();
        assertThat(transaction.snapshot().scanIndex(9, KeyRange.ALL, false).next())
                .isFalse();
    }

    @Test
    void concurrentCatalogEditsMerge() {
        Transaction<String> transaction = begin(IsolationLevel.REPEATABLE_READ);
        transaction.snapshot();
        transaction.editCatalog(catalog -> catalog + "a");
        Savepoint<String> savepoint = transaction.savepoint();
        transaction.editCatalog(catalog -> catalog + "x");
        commit(other -> other.editCatalog(catalog -> catalog + "b"));
        assertThat(transaction.catalog()).isEqualTo("bax").isSameAs(transaction.catalog());
        transaction.rollbackTo(savepoint);
        transaction.commit();
        assertThat(database.catalog()).isEqualTo("ba");
    }

    @Test
    void anOldSnapshotLacksNewIndexesAndSeesRewrittenTablesAsEmpty() {
        Transaction<String> reader = begin(IsolationLevel.REPEATABLE_READ);
        reader.snapshot();
        commit(other -> {
            Pairs.insert(other, 3, 30);
            other.createIndex(9, TABLE, Pairs.PLAIN, row -> row[1]);
        });
        reader.createIndex(10, TABLE, Pairs.PLAIN, row -> row[1]);
        assertThat(List.of(9, 10)).noneMatch(reader.snapshot()::hasIndex).allMatch(reader.latest()::hasIndex);
        assertThat(Pairs.contents(reader.snapshot())).containsOnlyKeys(1, 2);
        commit(other -> {
            other.truncateTable(TABLE);
            Pairs.insert(other, 4, 40);
        });
        assertThat(reader.snapshot().scan(TABLE).next()).isFalse();
    }

    @Test
    void droppingATableTakesItsIndexesAndCanBeUndone() {
        Transaction<String> transaction = begin();
        Savepoint<String> savepoint = transaction.savepoint();
        transaction.dropTable(TABLE);
        transaction.rollbackTo(savepoint);
        assertThat(Pairs.insert(transaction, 1, 0)).isFalse();
        transaction.dropTable(TABLE);
        transaction.commit();
        assertThat(database.state().tables().values()).isEmpty();
        assertThat(database.state().indexes().values()).isEmpty();
    }

    @Test
    void aRestartRollsBackButTakingAValueDoesNot() {
        commit(transaction -> transaction.createSequence(5, Long.MAX_VALUE - 1, false));
        Transaction<String> transaction = begin();
        assertThat(transaction.sequence(5).next(1, 1, Long.MAX_VALUE, false)).hasValue(Long.MAX_VALUE - 1);
        transaction.createSequence(5, 7, false);
        assertThat(transaction.sequence(5).next(1, 1, Long.MAX_VALUE, false)).hasValue(7);
        transaction.rollback();
        SequenceCounter counter = begin().sequence(5);
        assertThat(counter.next(1, 1, Long.MAX_VALUE, false)).hasValue(Long.MAX_VALUE);
        assertThat(counter.next(1, 1, Long.MAX_VALUE, false)).isEmpty();
        assertThat(counter.next(1, 1, Long.MAX_VALUE, true)).hasValue(1);
    }

    @Test
    void aForkIsIndependent() {
        commit(transaction -> transaction.createSequence(5, 1, true));
        Database<String> fork = database.store.copy(1, 2);
        Transaction<String> inFork = fork.begin(sessions.connect(), IsolationLevel.READ_COMMITTED);
        Pairs.add(inFork, 1, 1);
        Pairs.insert(inFork, 3, 0);
        inFork.sequence(5).set(50, true);
        commit(transaction -> Pairs.add(transaction, 1, 2));
        assertThat(Pairs.contents(inFork.snapshot())).isEqualTo(Map.of(1, 11, 2, 20, 3, 0));
        inFork.commit();
        assertThat(committed()).isEqualTo(Map.of(1, 12, 2, 20));
        assertThat(begin().sequence(5).position().value()).isEqualTo(1);
    }

    @Test
    void theLogHearsOfACommitBeforeAnyoneSeesItAndCanRefuseIt() {
        Store<String> follower = new Store<>();
        follower.restore(database.store.imageAt(database.store.lastNumber()));
        Database<String> replica = follower.database(1);
        database.store.logTo(new CommitLog<>() {
            @Override
            public void append(long number, LogRecord<String> record, Map<Integer, DatabaseImage<String>> before) {
                if (!record.changes().get(0).catalogEdits().isEmpty()) {
                    throw new SqlException(SqlState.DISK_FULL, "full");
                }
                follower.replay(record);
            }

            @Override
            public void awaitDurable(long number) {
                assertThat(committed()).containsOnlyKeys(1, 2);
            }
        });
        assertFails(SqlState.DISK_FULL, () -> commit(transaction -> transaction.editCatalog(catalog -> "lost")));
        commit(transaction -> Pairs.delete(transaction, 1));
        assertThat(database.catalog()).isEmpty();
        assertThat(Pairs.contents(replica.begin(sessions.connect(), IsolationLevel.READ_COMMITTED)
                        .snapshot()))
                .isEqualTo(committed())
                .containsOnlyKeys(2);
    }
}
