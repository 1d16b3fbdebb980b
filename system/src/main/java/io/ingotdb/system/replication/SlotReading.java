package io.ingotdb.system.replication;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.storage.stream.ReplicationSlots;
import io.ingotdb.storage.stream.StreamedCommit;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a function that returns a slot's messages as rows. It only ever returns whole transactions. */
final class SlotReading {
    private final Slots slots;
    private final SystemContext session;
    private final boolean asBytes;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    SlotReading(Slots slots, boolean asBytes) {
        this.slots = slots;
        this.asBytes = asBytes;
        session = slots.session();
    }

    /** Leaves the slot where it is. It stops at a position, or once it has so many rows. */
    List<@Nullable Object[]> peek(
            @Nullable String name, @Nullable Long upTo, @Nullable Integer most, @Nullable ArrayValue options) {
        return read(name, upTo, most, options, false);
    }

    /** The same, but the slot moves past what is returned, whatever becomes of the caller's transaction. */
    List<@Nullable Object[]> take(
            @Nullable String name, @Nullable Long upTo, @Nullable Integer most, @Nullable ArrayValue options) {
        return read(name, upTo, most, options, true);
    }

    private List<@Nullable Object[]> read(
            @Nullable String name,
            @Nullable Long upTo,
            @Nullable Integer most,
            @Nullable ArrayValue written,
            boolean confirms) {
        if (name == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "slot name must not be null");
        }
        List<Option> options = optionsOf(written);
        try (ReplicationSlots<Catalog>.Held held = slots.open(name)) {
            Decoder decoder = new Decoder(session, held.slot(), options, this::add, session::checkInterrupt);
            if (decoder.isBinary() && !asBytes) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "logical decoding output plugin \"%s\" produces binary output, but the function expects textual data",
                        held.slot().plugin());
            }
            long end = session.server().slots().end();
            long limit = upTo == null || upTo == 0 ? end : Math.min(end, Slots.position(upTo));
            long reached = decodeUpTo(held, decoder, limit, most == null || most == 0 ? Integer.MAX_VALUE : most);
            if (confirms) {
                held.confirm(reached);
            }
        }
        return rows;
    }

    /** Returns the position before which everything has been decoded. */
    private long decodeUpTo(ReplicationSlots<Catalog>.Held held, Decoder decoder, long limit, int mostRows) {
        long reached = held.slot().confirmed();
        for (StreamedCommit<Catalog> commit = held.from(reached);
                commit != null && commit.position() < limit;
                commit = held.from(reached)) {
            decoder.decode(commit);
            reached = commit.end();
            if (rows.size() >= mostRows) {
                return reached;
            }
        }
        return Math.max(reached, limit);
    }

    private void add(long position, long transaction, ByteSink message, boolean isPreamble) {
        Object data =
                asBytes ? message.toByteArray() : Utf8.decode(ByteBuffer.wrap(message.array(), 0, message.size()));
        rows.add(new Object[] {position, (int) transaction, data});
    }

    /** The array has names and values by turns. */
    private static List<Option> optionsOf(@Nullable ArrayValue array) {
        if (array == null) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "options array must not be null");
        } else if (array.dimensions().length > 1) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "array must be one-dimensional");
        } else if (array.hasNulls()) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "array must not contain nulls");
        } else if (array.size() % 2 != 0) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "array must have even number of elements");
        }
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < array.size(); i += 2) {
            options.add(new Option(
                    String.valueOf(array.get(i)),
                    new Option.Text(String.valueOf(array.get(i + 1))),
                    SqlException.NO_POSITION));
        }
        return options;
    }
}
