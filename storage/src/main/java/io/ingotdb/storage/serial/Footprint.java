package io.ingotdb.storage.serial;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one transaction has read of one table, and written to it. Past a limit, details give way to "all of it". */
final class Footprint {
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_RANGES = 2_000;

    private final Set<Version> readRows = new HashSet<>();
    private final List<RangeRead> readRanges = new ArrayList<>(0);
    private final Set<Version> changedRows = new HashSet<>();
    private final List<AddedKey> addedKeys = new ArrayList<>(0);
    private boolean readAll;
    private boolean wroteAll;
    private boolean wrote;

    /** One version of a row. Its reader conflicts with whoever replaces that version, and not with later writers. */
    record Version(long rowId, long stamp) {}

    record AddedKey(int index, @Nullable Object key) {}

    void readAll() {
        readAll = true;
        readRows.clear();
        readRanges.clear();
    }

    void read(Version row) {
        if (!readAll && readRows.add(row) && readRows.size() > MOST_ROWS) {
            readAll();
        }
    }

    void read(RangeRead range) {
        if (!readAll && readRanges.add(range) && readRanges.size() > MOST_RANGES) {
            readAll();
        }
    }

    void writeAll() {
        wrote = true;
        wroteAll = true;
        changedRows.clear();
        addedKeys.clear();
    }

    void insert() {
        wrote = true;
    }

    void change(Version row) {
        wrote = true;
        if (!wroteAll && changedRows.add(row) && changedRows.size() > MOST_ROWS) {
            writeAll();
        }
    }

    void add(AddedKey key) {
        if (!wroteAll && addedKeys.add(key) && addedKeys.size() > MOST_ROWS) {
            writeAll();
        }
    }

    boolean hasReadAll() {
        return readAll;
    }

    boolean hasReadAny() {
        return readAll || !readRows.isEmpty() || !readRanges.isEmpty();
    }

    boolean hasRead(Version row) {
        return readAll || readRows.contains(row);
    }

    List<RangeRead> readRanges() {
        return readRanges;
    }

    boolean hasWrittenAll() {
        return wroteAll;
    }

    boolean hasWrittenAny() {
        return wrote;
    }

    boolean hasChanged(Version row) {
        return wroteAll || changedRows.contains(row);
    }

    List<AddedKey> addedKeys() {
        return addedKeys;
    }
}
