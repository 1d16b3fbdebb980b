package io.ingotdb.storage;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.storage.IndexLayout.Column;
import io.ingotdb.storage.IndexLayout.Uniqueness;
import io.ingotdb.storage.lock.RowLockMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** A table of (key, value) with a unique index on the key and a plain one on the value, driven as an executor would. */
public final class Pairs {
    public static final int TABLE = 1;
    public static final int BY_KEY = 2;
    public static final int BY_VALUE = 3;
    public static final int[] KEY_COLUMNS = {0};
    public static final Comparator<Object> INTEGERS = Comparator.comparing(value -> (Integer) value);
    public static final IndexLayout UNIQUE =
            new IndexLayout(List.of(Column.ascending(INTEGERS)), Uniqueness.NULLS_DISTINCT);
    public static final IndexLayout PLAIN = new IndexLayout(List.of(Column.ascending(INTEGERS)), Uniqueness.NONE);

    private Pairs() {}

    public static void create(Transaction<?> transaction) {
        transaction.createTable(TABLE);
        transaction.createIndex(BY_KEY, TABLE, UNIQUE, row -> row[0]);
        transaction.createIndex(BY_VALUE, TABLE, PLAIN, row -> row[1]);
    }

    public static TableWriter writer(Transaction<?> transaction) {
        return transaction.writer(TABLE, BY_KEY, BY_VALUE);
    }

    /** Returns false if the key is taken. */
    public static boolean insert(Transaction<?> transaction, Integer key, int value) {
        TableWriter writer = writer(transaction);
        Object[] row = {key, value};
        return writer.claimKey(0, key, TableWriter.NEW_ROW) == null && writer.insert(row, row) > 0;
    }

    public static StoredRow find(Snapshot snapshot, int key) {
        RowCursor cursor = snapshot.scanIndex(BY_KEY, KeyRange.equalTo(new Object[] {key}), false);
        return cursor.next() ? new StoredRow(cursor.rowId(), cursor.row()) : null;
    }

    public static boolean add(Transaction<?> transaction, int key, int amount) {
        return change(transaction, key, RowLockMode.NO_KEY_UPDATE, (writer, old) -> {
            Object[] row = {key, (Integer) old.row()[1] + amount};
            writer.update(old.rowId(), row, old.row(), row);
        });
    }

    public static boolean delete(Transaction<?> transaction, int key) {
        return change(transaction, key, RowLockMode.UPDATE, (writer, old) -> writer.delete(old.rowId(), old.row()));
    }

    private static boolean change(
            Transaction<?> transaction, int key, RowLockMode mode, BiConsumer<TableWriter, StoredRow> write) {
        StoredRow seen = find(transaction.snapshot(), key);
        TableWriter writer = writer(transaction);
        if (seen == null || writer.lockToChange(seen.rowId(), seen.row(), mode, KEY_COLUMNS) == RowStatus.DELETED) {
            return false;
        }
        write.accept(writer, new StoredRow(seen.rowId(), writer.newestVersion(seen.rowId())));
        return true;
    }

    public static List<List<Object>> rows(RowCursor cursor) {
        List<List<Object>> rows = new ArrayList<>();
        while (cursor.next()) {
            rows.add(Arrays.asList(cursor.row()));
        }
        return rows;
    }

    /** The table's contents, after checking that its count and both indexes agree with it. */
    public static Map<Integer, Integer> contents(Snapshot snapshot) {
        List<List<Object>> rows = rows(snapshot.scan(TABLE));
        assertThat(snapshot.rowCount(TABLE)).isEqualTo(rows.size());
        for (int column = 0; column < 2; column++) {
            int sortColumn = column;
            List<List<Object>> sorted = new ArrayList<>(rows);
            sorted.sort(Comparator.comparing(row -> row.get(sortColumn), INTEGERS));
            assertThat(rows(snapshot.scanIndex(BY_KEY + column, KeyRange.ALL, false)))
                    .isEqualTo(sorted);
            Collections.reverse(sorted);
            assertThat(rows(snapshot.scanIndex(BY_KEY + column, KeyRange.ALL, true)))
                    .isEqualTo(sorted);
        }
        return rows.stream().collect(Collectors.toMap(row -> (Integer) row.get(0), row -> (Integer) row.get(1)));
    }
}
