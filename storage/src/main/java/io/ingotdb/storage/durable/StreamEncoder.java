package io.ingotdb.storage.durable;

import io.ingotdb.storage.CatalogEdit;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.TableChange;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.LogicalChange;
import io.ingotdb.storage.stream.Slot;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.storage.tree.Varints;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** Writes what change streams need into a record or a checkpoint: slots, and the steps of transactions. */
final class StreamEncoder<C> {
    private final StoreCodec<C> codec;
    private final DataOutput out;
    private final ValueEncoder values;

    /** That of the step before. Each catalog is written as a change of it. */
    private C catalog;

    private final RelatedRows related;

    /** Rows are written by reference to those of a database and of changes to it, which the reader must have too. */
    StreamEncoder(StoreCodec<C> codec, DataOutput out, DatabaseImage<C> database, List<TableChange> tables) {
        this.codec = codec;
        this.out = out;
        catalog = database.catalog();
        related = new RelatedRows(database, tables);
        values = new ValueEncoder(codec, out);
    }

    static void slot(Slot slot, DataOutput out) throws IOException {
        out.writeUTF(slot.name());
        out.writeInt(slot.database());
        out.writeUTF(slot.plugin());
        out.writeBoolean(slot.temporary());
        out.writeBoolean(slot.failover());
        Varints.write(slot.restart(), out);
        Varints.write(slot.confirmed(), out);
        out.writeBoolean(slot.lost());
    }

    void commits(List<StreamedCommit<C>> commits) throws IOException {
        Varints.write(commits.size(), out);
        for (StreamedCommit<C> commit : commits) {
            Varints.write(commit.start(), out);
            Varints.write(commit.transaction(), out);
            out.writeLong(commit.time());
            steps(commit.changes());
        }
    }

    void steps(List<LogicalChange<C>> steps) throws IOException {
        Varints.write(steps.size(), out);
        for (LogicalChange<C> step : steps) {
            List<CatalogEdit<C>> edits = codec.difference(catalog, step.catalog());
            out.writeBoolean(!edits.isEmpty());
            if (!edits.isEmpty()) {
                codec.writeEdits(edits, out);
            }
            catalog = step.catalog();
            event(step.event());
            Varints.write(step.length(), out);
        }
    }

    private void event(Event event) throws IOException {
        if (event instanceof Event.RowChange change) {
            out.writeByte(Codes.ROW_CHANGE);
            out.writeInt(change.table());
            Varints.write(change.rowId(), out);
            // Most rows are the very ones that the table had or gets, and take a byte.
            values.writeRow(change.before(), related.replaced(change.table(), change.rowId()));
            values.writeRow(change.after(), related.ofEntry(change.table(), change.rowId()));
        } else if (event instanceof Event.Truncation truncation) {
            out.writeByte(Codes.TRUNCATION);
            Varints.write(truncation.tables().size(), out);
            for (int table : truncation.tables()) {
                out.writeInt(table);
            }
            out.writeBoolean(truncation.cascade());
            out.writeBoolean(truncation.restartIdentity());
        } else {
            Event.Message message = (Event.Message) event;
            out.writeByte(Codes.MESSAGE);
            out.writeBoolean(message.transactional());
            codec.writeValue(message.prefix(), out);
            codec.writeValue(message.content(), out);
        }
    }
}
