package io.ingotdb.engine.memory;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.storage.Database;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Store;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeCursor;
import io.ingotdb.types.ValueSizes;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Estimates the memory that a server's data takes, from a few rows of each table. A value that rows share counts for each of them,
 * so the estimate is more often too high than too low.
 */
public final class DataSize implements LongSupplier {
    private static final long KEPT_FOR_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int SAMPLED_ROWS = 16;
    private static final int TREE_ENTRY = 16;
    private static final int DEFINITION = 1024;

    private final Store<Catalog> store;
    private long bytes;
    private long expiry = System.nanoTime();

    public DataSize(Store<Catalog> store) {
        this.store = store;
    }

    @Override
    public synchronized long getAsLong() {
        if (System.nanoTime() - expiry >= 0) {
            bytes = of(store.databases());
            expiry = System.nanoTime() + KEPT_FOR_NANOS;
        }
        return bytes;
    }

    /** The definitions, tables and indexes that the databases share count once. */
    public static long of(Iterable<Database<Catalog>> databases) {
        Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        long total = 0;
        for (Database<Catalog> database : databases) {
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
            total += ValueSizes.of(rows.item());
        }
        return total / Math.max(1, count);
    }
}
