package io.ingotdb.storage.durable;

import io.ingotdb.storage.IndexLayout;
import io.ingotdb.storage.Padding;
import io.ingotdb.storage.StorageAction;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.tree.Tree;
import io.ingotdb.storage.tree.TreeReader;
import io.ingotdb.storage.tree.Varints;
import java.io.DataInput;
import java.io.IOException;
import java.util.Objects;

/** Reads what one {@link ChangeEncoder} wrote. */
final class ChangeDecoder<C> extends ChangeReader<C> {
    private final TreeReader trees;
    private final ValueDecoder<C> values;

    ChangeDecoder(StoreCodec<C> codec, DataInput in) {
        super(codec, in);
        trees = new TreeReader(in);
        values = new ValueDecoder<>(codec, in);
    }

    Tree readStamps() throws IOException {
        return trees.read(Tree.BY_ID, id -> null);
    }

    @Override
    TableChange table(int id, StorageAction fate, C catalog, Tree before) throws IOException {
        long nextRowId = number();
        long deletions = number();
        long growth = Varints.readSigned(in);
        values.startColumns();
        Padding padding = new Padding(values.readColumns(number(), catalog, null));
        Tree rows = trees.read(
                Tree.BY_ID,
                rowId -> Objects.<Object>requireNonNullElse(
                        values.readRow(catalog, (Object[]) before.get(rowId)), TableChange.DELETED));
        return new TableChange(id, fate, rows, deletions, growth, nextRowId, padding);
    }

    @Override
    Tree entries(int table, IndexLayout layout, C catalog, RelatedRows rows) throws IOException {
        values.startColumns();
        return trees.read(
                Tree.orderedBy(layout),
                rowId -> layout.columnCount() == 1
                        ? values.read(catalog, 0, rows.ofEntry(table, rowId))
                        : values.readColumns(layout.columnCount(), catalog, rows.ofEntry(table, rowId)));
    }
}
