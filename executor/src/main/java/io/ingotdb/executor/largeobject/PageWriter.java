package io.ingotdb.executor.largeobject;

import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.RowStatus;
import io.ingotdb.storage.StoredRow;
import io.ingotdb.storage.TableWriter;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.RowLockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes the {@link Pages} of one large object. Each page is locked as a row is, so writers of other pages do not wait. */
public final class PageWriter {
    private static final int[] NO_KEY_COLUMNS = {};
    private static final byte[] EMPTY = {};

    private final Transaction<?> transaction;
    private final TableWriter writer;
    private final int object;

    public PageWriter(Transaction<?> transaction, int object) {
        this.transaction = transaction;
        this.object = object;
        writer = transaction.writer(Pages.TABLE, Pages.INDEX);
    }

    public void create() {
        change(Pages.HEAD, old -> EMPTY);
    }

    public void delete() {
        deleteFrom(Pages.HEAD);
    }

    void write(long position, byte[] bytes) {
        if (position + bytes.length > Pages.LARGEST_OBJECT) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "invalid large object write request size: %s", bytes.length);
        }
        int written = 0;
        while (written < bytes.length) {
            int from = written;
            int offset = (int) ((position + from) % Pages.SIZE);
            int length = Math.min(Pages.SIZE - offset, bytes.length - from);
            change((int) ((position + from) / Pages.SIZE), old -> {
                byte[] page = Arrays.copyOf(old, Math.max(old.length, offset + length));
                System.arraycopy(bytes, from, page, offset, length);
                return page;
            });
            written += length;
        }
    }

    /** Cuts the object short, or lengthens it with zeros. */
    void resize(long size) {
        if (size < 0 || size > Pages.LARGEST_OBJECT) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "invalid large object truncation target: %s", size);
        }
        int last = (int) (size / Pages.SIZE);
        change(last, old -> Arrays.copyOf(old, (int) (size % Pages.SIZE)));
        if (last < Integer.MAX_VALUE) {
            deleteFrom(last + 1);
        }
    }

    /** Replaces the newest bytes of a page. One that does not exist has none. */
    private void change(int number, UnaryOperator<byte[]> edit) {
        Object[] keys = {Pages.keyOf(object, number)};
        while (true) {
            StoredRow existing = writer.claimKey(0, keys[0], TableWriter.NEW_ROW);
            if (existing == null) {
                writer.insert(new Pages.Page(object, number, edit.apply(EMPTY)).row(), keys);
                return;
            } else if (lock(existing.rowId(), existing.row()) == RowStatus.UNCHANGED) {
                byte[] bytes = edit.apply(Pages.Page.of(existing.row()).bytes());
                writer.update(existing.rowId(), new Pages.Page(object, number, bytes).row(), keys, keys);
                return;
            }
        }
    }

    private void deleteFrom(int first) {
        for (RowCursor rows = new Pages(transaction.latest(), object).between(first, Integer.MAX_VALUE, false);
                rows.next(); ) {
            if (lock(rows.rowId(), rows.row()) != RowStatus.DELETED) {
                writer.delete(
                        rows.rowId(), new Object[] {Pages.Page.of(rows.row()).key()});
            }
        }
    }

    private RowStatus lock(long rowId, @Nullable Object[] row) {
        return writer.lockToChange(rowId, row, RowLockMode.UPDATE, NO_KEY_COLUMNS);
    }
}
