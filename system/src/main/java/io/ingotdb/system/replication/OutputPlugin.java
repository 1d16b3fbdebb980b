package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.types.ByteSink;

/** Gives a form to the transactions of a change stream. Each event comes with the catalog that held when it happened. */
interface OutputPlugin {
    /** Whether its messages are other than text. */
    boolean isBinary();

    void begin(StreamedCommit<Catalog> commit);

    void change(Catalog catalog, Event.RowChange change);

    void truncate(Catalog catalog, Event.Truncation truncation);

    /** One that is not transactional comes without a beginning and a commit. */
    void message(Event.Message message, long position);

    void commit(StreamedCommit<Catalog> commit);

    /** Where a plugin's messages go. */
    interface Output {
        /** The empty buffer for the next message. */
        ByteSink start();

        /** Sends the buffer. */
        void send();

        /** The same, for a message that only describes what the next one refers to. */
        void sendPreamble();
    }
}
