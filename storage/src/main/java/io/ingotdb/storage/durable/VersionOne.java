package io.ingotdb.storage.durable;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.Padding;
import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeEditor;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Reads format version 1, which release 0.1.0 wrote. It had a folder of files for each database, named by its id. A record
 * was one database change, with rows and index entries as plain lists, and a checkpoint was the change that made everything.
 */
final class VersionOne<C> extends ChangeReader<C> {
    private VersionOne(StoreCodec<C> codec, InputStream in) {
        super(codec, new DataInputStream(in));
    }

    /** It changes no file. */
    static <C> DatabaseImage<C> read(LogFolder folder, int id, StoreCodec<C> codec) throws IOException {
        AtomicReference<DatabaseImage<C>> image = new AtomicReference<>(DatabaseImage.empty(codec.emptyCatalog()));
        LogFolder.RecordReader reader = in -> {
            DatabaseImage<C> before = requireNonNull(image.get());
            image.set(before.with(new VersionOne<>(codec, in).read(id, before), Tree.BY_ID));
        };
        folder.recover(reader, reader);
        return requireNonNull(image.get());
    }

    @Override
    TableChange table(int id, StorageAction fate, C catalog, Tree before) throws IOException {
        long nextRowId = number();
        long growth = in.readLong();
        TreeEditor rows = Tree.BY_ID.edit();
        long rowId = 0;
        long deletions = 0;
        for (long count = number(); count > 0; count--) {
            rowId += number();
            int width = Math.toIntExact(number()) - 1;
            if (width < 0) {
                rows.put(TableChange.DELETED, rowId);
                deletions++;
            } else {
                rows.put(values(width, catalog), rowId);
            }
        }
        return new TableChange(id, fate, rows.freeze(), deletions, growth, nextRowId, Padding.NONE);
    }

    @Override
    Tree entries(int table, IndexLayout layout, C catalog, RelatedRows rows) throws IOException {
        TreeEditor entries = Tree.orderedBy(layout).edit();
        for (long count = number(); count > 0; count--) {
            long rowId = number();
            entries.put(layout.columnCount() == 1 ? value(catalog) : values(layout.columnCount(), catalog), rowId);
        }
        return entries.freeze();
    }

    private @Nullable Object[] values(int count, C catalog) throws IOException {
        @Nullable Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            values[i] = value(catalog);
        }
        return values;
    }

    private @Nullable Object value(C catalog) throws IOException {
        return in.readBoolean() ? codec.readValue(catalog, in) : null;
    }
}
