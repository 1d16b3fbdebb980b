package io.ingotdb.storage.durable;

import io.ingotdb.storage.CommitRecord;
import io.ingotdb.storage.IndexChange;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.SequenceChange;
import io.ingotdb.storage.SequenceCounter;
import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeEditor;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one record that a {@link RecordEncoder} wrote. */
final class RecordDecoder<C> {
    /** A dropped index is in no catalog, and its change has no keys to order. */
    private static final IndexLayout NO_COLUMNS = new IndexLayout(List.of(), IndexLayout.Uniqueness.NONE);

    private final StoreCodec<C> codec;
    private final DataInputStream in;
    private final C catalog;

    RecordDecoder(StoreCodec<C> codec, InputStream record, C catalogBefore) throws IOException {
        this.codec = codec;
        in = new DataInputStream(record);
        catalog = in.readBoolean() ? codec.readCatalogChange(catalogBefore, in) : catalogBefore;
    }

    CommitRecord<C> read() throws IOException {
        List<TableChange> tables = new ArrayList<>();
        for (long count = number(); count > 0; count--) {
            tables.add(table(in.readInt(), fate()));
        }
        List<IndexChange> indexes = new ArrayList<>();
        for (long count = number(); count > 0; count--) {
            indexes.add(index(in.readInt(), fate(), in.readInt()));
        }
        List<SequenceChange> sequences = new ArrayList<>();
        for (long count = number(); count > 0; count--) {
            sequences.add(new SequenceChange(
                    in.readInt(), fate(), new SequenceCounter.Position(in.readLong(), in.readBoolean(), number())));
        }
        return new CommitRecord<>(List.of(before -> catalog), tables, indexes, sequences);
    }

    private TableChange table(int id, StorageAction fate) throws IOException {
        long nextRowId = number();
        long growth = in.readLong();
        TreeEditor rows = Tree.BY_ID.edit();
        long rowId = 0;
        long deletions = 0;
        for (long count = number(); count > 0; count--) {
            rowId += number();
            int width = Math.toIntExact(number()) - 1;
            rows.put(width < 0 ? TableChange.DELETED : values(width), rowId);
            deletions += width < 0 ? 1 : 0;
        }
        return new TableChange(id, fate, rows.freeze(), deletions, growth, nextRowId);
    }

    private IndexChange index(int id, StorageAction fate, int table) throws IOException {
        if (fate == StorageAction.DROPPED) {
            return new IndexChange(id, table, fate, NO_COLUMNS, Tree.BY_ID, Tree.BY_ID);
        }
        IndexLayout layout = codec.layoutOf(catalog, id);
        return new IndexChange(id, table, fate, layout, entries(layout), entries(layout));
    }

    private Tree entries(IndexLayout layout) throws IOException {
        TreeEditor entries = Tree.orderedBy(layout).edit();
        for (long count = number(); count > 0; count--) {
            long rowId = number();
            entries.put(layout.columnCount() == 1 ? value() : values(layout.columnCount()), rowId);
        }
        return entries.freeze();
    }

    private StorageAction fate() throws IOException {
        return RecordEncoder.FATES.get(in.readUnsignedByte());
    }

    private @Nullable Object[] values(int count) throws IOException {
        @Nullable Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            values[i] = value();
        }
        return values;
    }

    private @Nullable Object value() throws IOException {
        return in.readBoolean() ? codec.readValue(catalog, in) : null;
    }

    private long number() throws IOException {
        return Varints.read(in);
    }
}
