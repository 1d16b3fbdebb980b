package io.ingotdb.executor.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CountersTest {
    private final DatabaseCounters database = new DatabaseCounters(relation -> relation <= 40);

    @Test
    void losesNothingWhenRelationsShareASlot() {
        SessionCounters session = new SessionCounters(database);
        for (int i = 0; i < 120; i++) {
            session.count(1 + i % 40, Counter.INSERTS);
        }
        session.endTransaction(Counter.COMMITS);
        for (int relation = 1; relation <= 40; relation++) {
            assertThat(database.get(relation, Counter.INSERTS)).isEqualTo(3);
        }
        assertThat(database.get(DatabaseCounters.WHOLE, Counter.INSERTS)).isEqualTo(120);
    }

    @Test
    void dividesASessionsTimeAmongItsPhases() {
        SessionTimes times = new SessionTimes(database, 0);
        times.enter(SessionTimes.Phase.ACTIVE, 10);
        times.enter(SessionTimes.Phase.IDLE_IN_TRANSACTION, 30);
        assertThat(database.get(DatabaseCounters.WHOLE, Counter.SESSION_TIME)).isZero();
        times.enter(SessionTimes.Phase.ACTIVE, 2_000_030);
        assertThat(database.get(DatabaseCounters.WHOLE, Counter.IDLE_IN_TRANSACTION_TIME))
                .isEqualTo(2_000_000);
        times.end(2_000_035);
        assertThat(database.get(DatabaseCounters.WHOLE, Counter.ACTIVE_TIME)).isEqualTo(25);
        assertThat(database.get(DatabaseCounters.WHOLE, Counter.SESSION_TIME)).isEqualTo(2_000_035);
    }

    @Test
    void forgetsDroppedRelations() {
        for (int relation = 1; relation <= 1000; relation++) {
            database.add(relation, Counter.SCANS, 1);
        }
        assertThat(database.get(40, Counter.SCANS)).isEqualTo(1);
        assertThat(database.get(41, Counter.SCANS)).isZero();
    }

    @Test
    void dropsTheLeastUsedStatementsToMakeRoom() {
        StatementStatistics statistics = new StatementStatistics();
        StatementStatistics.Key frequent = new StatementStatistics.Key(1, 1, -1);
        statistics.record(frequent, "frequent", 2, 0);
        statistics.record(frequent, "frequent", 6, 0);
        for (int query = 1; query <= 5000; query++) {
            statistics.record(new StatementStatistics.Key(1, 1, query), "rare", 1, 0);
        }
        assertThat(statistics.evictions()).isEqualTo(1);
        assertThat(statistics.entries())
                .hasSizeLessThan(5000)
                .anyMatch(entry -> entry.key().equals(frequent) && entry.mean() == 4 && entry.deviation() == 2);
    }
}
