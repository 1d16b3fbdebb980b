package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.storage.stream.LogicalChange;
import io.ingotdb.storage.stream.Slot;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.storage.xid.TransactionIds;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ByteSink;
import java.util.List;

/** Takes commits through a slot's output plugin, and gives each message its position. */
public final class Decoder {
    private static final int LARGEST_KEPT_BUFFER = 1 << 20;

    private final OutputPlugin plugin;
    private final Reader reader;
    private final Runnable checkInterrupt;
    private ByteSink buffer = new ByteSink();
    private long position;
    private long transaction;

    /** Takes the messages. */
    public interface Reader {
        /**
         * Takes the next one.
         *
         * @param message valid until the call returns
         * @param isPreamble whether it only describes what the next message refers to
         */
        void read(long position, long transaction, ByteSink message, boolean isPreamble);
    }

    /** Fails if the plugin does not take the options. */
    public Decoder(SystemContext session, Slot slot, List<Option> options, Reader reader, Runnable checkInterrupt) {
        this.reader = reader;
        this.checkInterrupt = checkInterrupt;
        plugin = Plugin.named(slot.plugin(), session).start(session, options, new Messages());
    }

    boolean isBinary() {
        return plugin.isBinary();
    }

    public void decode(StreamedCommit<Catalog> commit) {
        if (commit.changes().get(0).event() instanceof Event.Message message && !message.transactional()) {
            transaction = TransactionIds.NONE;
            position = commit.end();
            plugin.message(message, position);
            return;
        }
        transaction = commit.transaction();
        position = commit.first();
        plugin.begin(commit);
        for (LogicalChange<Catalog> step : commit.changes()) {
            checkInterrupt.run();
            if (step.event() instanceof Event.RowChange change) {
                plugin.change(step.catalog(), change);
            } else if (step.event() instanceof Event.Truncation truncation) {
                plugin.truncate(step.catalog(), truncation);
            } else {
                plugin.message((Event.Message) step.event(), position);
            }
            position += step.length();
        }
        position = commit.end();
        plugin.commit(commit);
    }

    private final class Messages implements OutputPlugin.Output {
        @Override
        public ByteSink start() {
            if (buffer.size() > LARGEST_KEPT_BUFFER) {
                buffer = new ByteSink();
            }
            buffer.clear();
            return buffer;
        }

        @Override
        public void send() {
            reader.read(position, transaction, buffer, false);
        }

        @Override
        public void sendPreamble() {
            reader.read(position, transaction, buffer, true);
        }
    }
}
