package io.ingotdb.executor.largeobject;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one large object as a snapshot shows it.
 *
 * <p>All the large objects of a database are rows of one stored table, which is created with the first of them. A row is a
 * page: the object's number, the page's number, and up to {@link #SIZE} bytes. What no page covers reads as zeros. Each
 * object also has an empty page numbered {@link #HEAD}, so that a snapshot tells whether the object exists.
 */
public record Pages(Snapshot snapshot, int object) {
    /** The ids in the store, which are the oids of {@code pg_largeobject} and its index in PostgreSQL. */
    public static final int TABLE = 2613;

    public static final int INDEX = 2683;

    public static final IndexLayout LAYOUT = new IndexLayout(
            List.of(IndexLayout.Column.ascending(Comparator.comparingLong(key -> (Long) key))),
            IndexLayout.Uniqueness.NULLS_DISTINCT);

    public static final int SIZE = 2048;
    static final int HEAD = -1;
    static final long LARGEST_OBJECT = (long) Integer.MAX_VALUE * SIZE;

    /** The most that a {@code bytea} holds. */
    private static final int LARGEST_READ = (1 << 30) - 5;

    /** A row of the table. */
    @SuppressWarnings("ArrayRecordComponent") // It is only read, and never compared.
    public record Page(int object, int number, byte[] bytes) {
        static Page of(@Nullable Object[] row) {
            return new Page((Integer) requireNonNull(row[0]), (Integer) requireNonNull(row[1]), (byte[])
                    requireNonNull(row[2]));
        }

        long start() {
            return (long) number * SIZE;
        }

        Object[] row() {
            return new Object[] {object, number, bytes};
        }

        Object key() {
            return keyOf(object, number);
        }
    }

    /** The pages of every object that hold bytes. */
    public static List<Page> all(Snapshot snapshot) {
        List<Page> pages = new ArrayList<>();
        for (RowCursor rows = scan(snapshot, KeyRange.ALL, false); rows.next(); ) {
            Page page = Page.of(rows.row());
            if (page.number != HEAD) {
                pages.add(page);
            }
        }
        return pages;
    }

    /** Makes the table, unless the database has it. */
    public static void createTable(Transaction<?> transaction) {
        if (!transaction.latest().hasIndex(INDEX)) {
            transaction.createTable(TABLE);
            transaction.createIndex(INDEX, TABLE, LAYOUT, row -> Page.of(row).key());
        }
    }

    public boolean exists() {
        return between(HEAD, HEAD, false).next();
    }

    public long size() {
        RowCursor last = between(0, Integer.MAX_VALUE, true);
        if (!last.next()) {
            return 0;
        }
        Page page = Page.of(last.row());
        return page.start() + page.bytes.length;
    }

    /** So many bytes from a position, or fewer if the object ends before. */
    public byte[] read(long position, long wanted) {
        long length = Math.min(wanted, size() - position);
        if (length <= 0) {
            return new byte[0];
        } else if (length > LARGEST_READ) {
            throw new SqlException(SqlState.PROGRAM_LIMIT_EXCEEDED, "large object read request is too large");
        }
        byte[] result = new byte[(int) length];
        long end = position + length;
        for (RowCursor rows = between((int) (position / SIZE), (int) ((end - 1) / SIZE), false); rows.next(); ) {
            Page page = Page.of(rows.row());
            long from = Math.max(position, page.start());
            long to = Math.min(end, page.start() + page.bytes.length);
            if (from < to) {
                System.arraycopy(
                        page.bytes, (int) (from - page.start()), result, (int) (from - position), (int) (to - from));
            }
        }
        return result;
    }

    RowCursor between(int first, int last, boolean backward) {
        return scan(
                snapshot,
                new KeyRange(new Object[] {keyOf(object, first)}, true, new Object[] {keyOf(object, last)}, true),
                backward);
    }

    static long keyOf(int object, int page) {
        return ((long) object << Integer.SIZE) + page - HEAD;
    }

    /** A snapshot that is older than the table has only its own transaction's rows in it. */
    private static RowCursor scan(Snapshot snapshot, KeyRange range, boolean backward) {
        return snapshot.hasIndex(INDEX)
                ? snapshot.scanIndex(INDEX, range, backward)
                : snapshot.scanWithoutIndex(
                        INDEX, TABLE, LAYOUT, row -> Page.of(row).key(), range, backward);
    }
}
