package io.ingotdb.storage.durable;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.DatabaseChange;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.IndexChange;
import io.ingotdb.storage.SequenceChange;
import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeWriter;
import io.ingotdb.storage.tree.Varints;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the database changes of one record. What they share with each other is written once. */
final class ChangeEncoder<C> {
    private final StoreCodec<C> codec;
    private final DataOutput out;
    private final TreeWriter trees;
    private final ValueEncoder values;

    ChangeEncoder(StoreCodec<C> codec, DataOutput out) {
        this.codec = codec;
        this.out = out;
        trees = new TreeWriter(out);
        values = new ValueEncoder(codec, out);
    }

    /** Its reader must have the same image. The id of the database is the caller's to write. */
    void write(DatabaseChange<C> change, DatabaseImage<C> before) throws IOException {
        out.writeByte((change.catalogEdits().isEmpty() ? 0 : Codes.HAS_CATALOG_CHANGE)
                | (change.streamed().isEmpty() ? 0 : Codes.HAS_STEPS));
        if (!change.catalogEdits().isEmpty()) {
            codec.writeEdits(change.catalogEdits(), out);
        }
        Varints.write(change.tables().size(), out);
        for (TableChange table : change.tables()) {
            table(table, before.rows(table.id()));
        }
        Varints.write(change.indexes().size(), out);
        RelatedRows rows = new RelatedRows(before, change.tables());
        for (IndexChange index : change.indexes()) {
            head(index.id(), index.fate());
            out.writeInt(index.table());
            if (index.fate() != StorageAction.DROPPED) {
                entries(index.removed(), index, rows);
                entries(index.added(), index, rows);
            }
        }
        Varints.write(change.sequences().size(), out);
        for (SequenceChange sequence : change.sequences()) {
            head(sequence.id(), sequence.fate());
            out.writeLong(sequence.position().value());
            out.writeBoolean(sequence.position().called());
            Varints.write(sequence.position().moves(), out);
        }
        if (!change.streamed().isEmpty()) {
            new StreamEncoder<>(codec, out, before, change.tables()).steps(change.streamed());
        }
    }

    /** A tree whose entries have no items. */
    void writeStamps(Tree tree) throws IOException {
        trees.write(tree, (item, id) -> {});
    }

    private void table(TableChange table, Tree before) throws IOException {
        head(table.id(), table.fate());
        Varints.write(table.nextRowId(), out);
        Varints.write(table.deletions(), out);
        Varints.writeSigned(table.growth(), out);
        values.startColumns();
        Varints.write(table.padding().width(), out);
        for (int column = 0; column < table.padding().width(); column++) {
            values.writeColumn(table.padding().at(column), column, null);
        }
        trees.write(table.rows(), (item, id) -> values.writeRow(item, (Object[]) before.get(id)));
    }

    private void entries(Tree entries, IndexChange index, RelatedRows rows) throws IOException {
        int width = index.layout().columnCount();
        values.startColumns();
        trees.write(entries, (key, id) -> {
            @Nullable Object[] row = rows.ofEntry(index.table(), id);
            for (int column = 0; column < width; column++) {
                values.writeKey(width == 1 ? key : ((Object[]) requireNonNull(key))[column], column, row);
            }
        });
    }

    private void head(int id, StorageAction fate) throws IOException {
        out.writeInt(id);
        out.writeByte(Codes.FATES.indexOf(fate));
    }
}
