package io.ingotdb.storage.durable;

import static java.util.Objects.requireNonNull;

import io.ingotdb.storage.CommitRecord;
import io.ingotdb.storage.IndexChange;
import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.SequenceChange;
import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeCursor;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes commit records, in the form that {@code docs/durability.md} describes.
 */
final class RecordEncoder<C> {
    static final List<StorageAction> FATES = List.of(StorageAction.KEPT, StorageAction.CREATED, StorageAction.DROPPED);

    private final StoreCodec<C> codec;
    private final DataOutputStream out;

    RecordEncoder(StoreCodec<C> codec, OutputStream out) {
        this.codec = codec;
        this.out = new DataOutputStream(out);
    }

    void write(CommitRecord<C> record, C catalogBefore, C catalogAfter) throws IOException {
        out.writeBoolean(catalogBefore != catalogAfter);
        if (catalogBefore != catalogAfter) {
            codec.writeCatalogChange(catalogBefore, catalogAfter, out);
        }
        number(record.tables().size());
        for (TableChange table : record.tables()) {
            table(table);
        }
        number(record.indexes().size());
        for (IndexChange index : record.indexes()) {
            head(index.id(), index.fate());
            out.writeInt(index.table());
            if (index.fate() != StorageAction.DROPPED) {
                entries(index.removed(), index.layout());
                entries(index.added(), index.layout());
            }
        }
        number(record.sequences().size());
        for (SequenceChange sequence : record.sequences()) {
            head(sequence.id(), sequence.fate());
            out.writeLong(sequence.position().value());
            out.writeBoolean(sequence.position().called());
            number(sequence.position().moves());
        }
    }

    private void table(TableChange table) throws IOException {
        head(table.id(), table.fate());
        number(table.nextRowId());
        out.writeLong(table.growth());
        number(table.rows().size());
        long previousId = 0;
        for (TreeCursor rows = table.rows().cursor(); rows.next(); ) {
            number(rows.id() - previousId);
            previousId = rows.id();
            if (rows.item() instanceof Object[] row) {
                number(row.length + 1L);
                values(row);
            } else {
                number(0);
            }
        }
    }

    private void entries(Tree entries, IndexLayout layout) throws IOException {
        number(entries.size());
        for (TreeCursor cursor = entries.cursor(); cursor.next(); ) {
            number(cursor.id());
            if (layout.columnCount() == 1) {
                value(cursor.item());
            } else {
                @Nullable Object[] key = (@Nullable Object[]) requireNonNull(cursor.item());
                for (int column = 0; column < layout.columnCount(); column++) {
                    value(key[column]);
                }
            }
        }
    }

    private void head(int id, StorageAction fate) throws IOException {
        out.writeInt(id);
        out.writeByte(FATES.indexOf(fate));
    }

    private void values(@Nullable Object[] values) throws IOException {
        for (Object value : values) {
            value(value);
        }
    }

    private void value(@Nullable Object value) throws IOException {
        out.writeBoolean(value != null);
        if (value != null) {
            codec.writeValue(value, out);
        }
    }

    private void number(long number) throws IOException {
        Varints.write(number, out);
    }
}
