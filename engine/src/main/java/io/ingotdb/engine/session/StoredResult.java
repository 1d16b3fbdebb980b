package io.ingotdb.engine.session;

import io.ingotdb.engine.client.ResultColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of a statement that has already run to its end. */
final class StoredResult implements Result {
    private final @Nullable List<ResultColumn> columns;
    private final List<@Nullable Object[]> rows;
    private final String tag;
    private final boolean fromBinaryCursor;
    private int position = -1;

    StoredResult(
            @Nullable List<ResultColumn> columns, List<@Nullable Object[]> rows, String tag, boolean fromBinaryCursor) {
        this.columns = columns;
        this.rows = rows;
        this.tag = tag;
        this.fromBinaryCursor = fromBinaryCursor;
    }

    static Result of(String tag) {
        return new StoredResult(null, List.of(), tag, false);
    }

    static Result of(List<ResultColumn> columns, List<@Nullable Object[]> rows, String tag) {
        return new StoredResult(columns, rows, tag, false);
    }

    @Override
    public @Nullable List<ResultColumn> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        return ++position < rows.size();
    }

    @Override
    public @Nullable Object value(int column) {
        return rows.get(position)[column];
    }

    @Override
    public String tag(long rowsSent) {
        return tag;
    }

    @Override
    public boolean isFromBinaryCursor() {
        return fromBinaryCursor;
    }

    /** A tag that counts rows ends in their number. */
    @Override
    public long count() {
        int digits = tag.lastIndexOf(' ') + 1;
        return Character.isDigit(tag.charAt(digits)) ? Long.parseLong(tag, digits, tag.length(), 10) : rows.size();
    }
}
