package io.ingotdb.storage.durable;

import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.LogRecord;
import io.ingotdb.storage.Store;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** Records in the form that they have in a log file, for a log that is kept elsewhere. They can follow each other in one stream. */
public record RecordCodec<C>(StoreCodec<C> codec) {
    /** Takes what {@link CommitLog#append} is given. */
    public void write(long number, LogRecord<C> record, Map<Integer, DatabaseImage<C>> before, OutputStream out)
            throws IOException {
        new RecordEncoder<>(codec, out).write(number, record, before);
    }

    /** Reads the record that a store is to replay next. */
    public LogRecord<C> readNext(Store<C> store, InputStream in) throws IOException {
        RecordDecoder<C> decoder = new RecordDecoder<>(codec, in);
        if (decoder.number != store.lastNumber() + 1) {
            throw new IOException("record " + decoder.number + " follows record " + store.lastNumber());
        }
        return decoder.readRecord(id -> store.database(id).image());
    }
}
