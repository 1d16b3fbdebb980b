package io.ingotdb.storage.durable;

import io.ingotdb.storage.CatalogEdit;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.LogicalChange;
import io.ingotdb.storage.stream.Slot;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.storage.tree.Varints;
import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads what one {@link StreamEncoder} wrote. */
final class StreamDecoder<C> {
    private final StoreCodec<C> codec;
    private final DataInput in;
    private final ValueDecoder<C> values;
    private final RelatedRows related;
    private C catalog;

    StreamDecoder(StoreCodec<C> codec, DataInput in, DatabaseImage<C> database, List<TableChange> tables) {
        this.codec = codec;
        this.in = in;
        catalog = database.catalog();
        related = new RelatedRows(database, tables);
        values = new ValueDecoder<>(codec, in);
    }

    static Slot slot(DataInput in) throws IOException {
        return new Slot(
                in.readUTF(),
                in.readInt(),
                in.readUTF(),
                in.readBoolean(),
                in.readBoolean(),
                Varints.read(in),
                Varints.read(in),
                in.readBoolean());
    }

    List<StreamedCommit<C>> commits() throws IOException {
        List<StreamedCommit<C>> commits = new ArrayList<>();
        for (long left = Varints.read(in); left > 0; left--) {
            commits.add(StreamedCommit.startingAt(Varints.read(in), Varints.read(in), in.readLong(), steps()));
        }
        return commits;
    }

    List<LogicalChange<C>> steps() throws IOException {
        List<LogicalChange<C>> steps = new ArrayList<>();
        for (long left = Varints.read(in); left > 0; left--) {
            if (in.readBoolean()) {
                for (CatalogEdit<C> edit : codec.readEdits(catalog, in)) {
                    catalog = edit.applyTo(catalog);
                }
            }
            steps.add(new LogicalChange<>(catalog, event(), Varints.read(in)));
        }
        return steps;
    }

    private Event event() throws IOException {
        int kind = in.readUnsignedByte();
        return switch (kind) {
            case Codes.ROW_CHANGE -> rowChange(in.readInt(), Varints.read(in));
            case Codes.TRUNCATION -> new Event.Truncation(tables(), in.readBoolean(), in.readBoolean());
            case Codes.MESSAGE ->
                new Event.Message(
                        in.readBoolean(), (String) codec.readValue(catalog, in), (byte[]) codec.readValue(catalog, in));
            default -> throw Codes.unknown("event", kind);
        };
    }

    private Event rowChange(int table, long rowId) throws IOException {
        return new Event.RowChange(
                table,
                rowId,
                values.readRow(catalog, related.replaced(table, rowId)),
                values.readRow(catalog, related.ofEntry(table, rowId)));
    }

    private List<Integer> tables() throws IOException {
        List<Integer> tables = new ArrayList<>();
        for (long left = Varints.read(in); left > 0; left--) {
            tables.add(in.readInt());
        }
        return tables;
    }
}
