package io.ingotdb.engine.memory;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeCursor;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.RowValue;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the memory that a server's data takes, from a few rows of each table. A value that rows share counts for each of them,
 * so the estimate is more often too high than too low.
 */
public final class DataSize implements LongSupplier {
    private static final long KEPT_FOR_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int SAMPLED_ROWS = 16;
    private static final int REFERENCE = 4;
    private static final int SMALL_OBJECT = 24;
    private static final int TREE_ENTRY = 16;
    private static final int DEFINITION = 1024;

    /** A value that is a tree of objects takes several times the room of its text. */
    private static final int BYTES_PER_CHARACTER = 4;

    private final Store<Catalog> store;
    private long bytes;
    private long expiry = System.nanoTime();

    public DataSize(Store<Catalog> store) {
        this.store = store;
    }

    @Override
    public synchronized long getAsLong() {
        if (System.nanoTime() - expiry >= 0) {
            bytes = estimate();
            expiry = System.nanoTime() + KEPT_FOR_NANOS;
        }
        return bytes;
    }

    private long estimate() {
        Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        long total = 0;
        for (Database<Catalog> database : store.databases()) {
            DatabaseImage<Catalog> image = database.image();
            if (counted.add(image.catalog())) {
                total += (long) DEFINITION
                        * image.catalog().all(CatalogObject.class, counted::add).size();
            }
            for (Tree table : image.tables()) {
                total += counted.add(table) ? table.size() * (TREE_ENTRY + averageRow(table)) : 0;
            }
            for (Tree index : image.indexes()) {
                total += counted.add(index) ? index.size() * TREE_ENTRY : 0;
            }
        }
        return total;
    }

    /** Of the oldest rows or of the newest, whichever are larger. */
    private static long averageRow(Tree table) {
        return Math.max(average(table.cursor()), average(table.cursor(key -> true, true)));
    }

    private static long average(TreeCursor rows) {
        long total = 0;
        int count = 0;
        for (; count < SAMPLED_ROWS && rows.next(); count++) {
            total += sizeOf(rows.item());
        }
        return total / Math.max(1, count);
    }

    private static long sizeOf(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return 0;
        } else if (value instanceof Number) {
            return SMALL_OBJECT;
        } else if (value instanceof String text) {
            return 2L * SMALL_OBJECT + text.length();
        } else if (value instanceof byte[] data) {
            return SMALL_OBJECT + (long) data.length;
        } else if (value instanceof ArrayValue array) {
            return 3L * SMALL_OBJECT + sizeOf(array.elements());
        } else if (value instanceof RowValue row) {
            return SMALL_OBJECT + sizeOf(row.values());
        } else if (value instanceof Object[] values) {
            long total = SMALL_OBJECT + (long) REFERENCE * values.length;
            for (Object each : values) {
                total += sizeOf(each);
            }
            return total;
        }
        return SMALL_OBJECT + (long) BYTES_PER_CHARACTER * value.toString().length();
    }
}
