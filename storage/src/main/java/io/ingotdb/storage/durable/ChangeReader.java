package io.ingotdb.storage.durable;

import io.ingotdb.storage.CatalogEdit;
import io.ingotdb.storage.DatabaseChange;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.IndexChange;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.SequenceChange;
import io.ingotdb.storage.SequenceCounter;
import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.stream.LogicalChange;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.Varints;
import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the outline of a database change, which is the same in every version of the format. */
abstract class ChangeReader<C> {
    /** A dropped index is in no catalog, and its change has no keys to order. */
    private static final IndexLayout NO_COLUMNS = new IndexLayout(List.of(), IndexLayout.Uniqueness.NONE);

    final StoreCodec<C> codec;
    final DataInput in;

    ChangeReader(StoreCodec<C> codec, DataInput in) {
        this.codec = codec;
        this.in = in;
    }

    /** Reads what follows a table's id and fate. The catalog is the one after the change. */
    abstract TableChange table(int id, StorageAction fate, C catalog, Tree before) throws IOException;

    abstract Tree entries(int table, IndexLayout layout, C catalog, RelatedRows rows) throws IOException;

    final DatabaseChange<C> read(int database, DatabaseImage<C> before) throws IOException {
        int parts = in.readUnsignedByte();
        List<CatalogEdit<C>> edits =
                (parts & Codes.HAS_CATALOG_CHANGE) != 0 ? codec.readEdits(before.catalog(), in) : List.of();
        C catalog = before.catalog();
        for (CatalogEdit<C> edit : edits) {
            catalog = edit.applyTo(catalog);
        }
        List<TableChange> tables = new ArrayList<>();
        for (long count = number(); count > 0; count--) {
            int id = in.readInt();
            tables.add(table(id, fate(), catalog, before.rows(id)));
        }
        RelatedRows rows = new RelatedRows(before, tables);
        List<IndexChange> indexes = new ArrayList<>();
        for (long count = number(); count > 0; count--) {
            indexes.add(index(in.readInt(), fate(), in.readInt(), catalog, rows));
        }
        List<SequenceChange> sequences = new ArrayList<>();
        for (long count = number(); count > 0; count--) {
            sequences.add(new SequenceChange(
                    in.readInt(), fate(), new SequenceCounter.Position(in.readLong(), in.readBoolean(), number())));
        }
        List<LogicalChange<C>> steps =
                (parts & Codes.HAS_STEPS) != 0 ? new StreamDecoder<>(codec, in, before, tables).steps() : List.of();
        return new DatabaseChange<>(database, edits, tables, indexes, sequences, steps);
    }

    final long number() throws IOException {
        return Varints.read(in);
    }

    private IndexChange index(int id, StorageAction fate, int table, C catalog, RelatedRows rows) throws IOException {
        if (fate == StorageAction.DROPPED) {
            return new IndexChange(id, table, fate, NO_COLUMNS, Tree.BY_ID, Tree.BY_ID);
        }
        IndexLayout layout = codec.layoutOf(catalog, id);
        Tree removed = entries(table, layout, catalog, rows);
        return new IndexChange(id, table, fate, layout, removed, entries(table, layout, catalog, rows));
    }

    private StorageAction fate() throws IOException {
        return Codes.FATES.get(in.readUnsignedByte());
    }
}
