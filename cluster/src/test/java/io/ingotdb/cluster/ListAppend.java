package io.ingotdb.cluster;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Transactions that append unique numbers to lists and read the lists. Safe for any number of threads. */
final class ListAppend {
    static final String TABLE = "CREATE TABLE list (key int PRIMARY KEY, numbers int[])";
    private static final int LIVE_KEYS = 5;

    record Read(int key, List<Integer> list) {}

    /** What one transaction has done so far. */
    record Attempt(List<Integer> appended, List<Read> reads) {
        Attempt() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    private final AtomicInteger lastNumber = new AtomicInteger();

    /** The statements of one transaction. The keys in use move on, so that lists stay short and new rows appear in ranges that have been read. */
    void run(Statement statement, Random random, Attempt attempt) throws SQLException {
        for (int steps = 2 + random.nextInt(3); steps > 0; steps--) {
            step(statement, firstLiveKey() + random.nextInt(LIVE_KEYS), random, attempt);
        }
    }

    int firstLiveKey() {
        return lastNumber.get() / 20;
    }

    private void step(Statement statement, int key, Random random, Attempt attempt) throws SQLException {
        int choice = random.nextInt(10);
        if (choice < 4) {
            int number = lastNumber.incrementAndGet();
            statement.execute(
                    "INSERT INTO list VALUES (%d, '{%d}') ON CONFLICT (key) DO UPDATE SET numbers = list.numbers || excluded.numbers"
                            .formatted(key, number));
            attempt.appended.add(number);
            return;
        }
        int last = choice < 8 ? key : key + 1;
        String column = choice == 9 ? "key + 0" : "key";
        Map<Integer, List<Integer>> found = read(statement, "%s BETWEEN %d AND %d".formatted(column, key, last));
        for (int each = key; each <= last; each++) {
            attempt.reads.add(new Read(each, found.getOrDefault(each, List.of())));
        }
    }

    static Map<Integer, List<Integer>> read(Statement statement, String condition) throws SQLException {
        Map<Integer, List<Integer>> lists = new HashMap<>();
        try (ResultSet rows = statement.executeQuery("SELECT key, numbers FROM list WHERE " + condition)) {
            while (rows.next()) {
                lists.put(rows.getInt(1), List.of((Integer[]) rows.getArray(2).getArray()));
            }
        }
        return lists;
    }
}
