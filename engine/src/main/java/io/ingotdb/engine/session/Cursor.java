package io.ingotdb.engine.session;

import io.ingotdb.engine.client.Row;
import io.ingotdb.parser.tree.SessionCommand.Fetch;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A position in a result. Rows are only made as the position first reaches them; one that scrolls keeps them. */
final class Cursor implements Row {
    private final Result source;
    final boolean scrolls;

    /** The rows after the first {@code forgotten}, if the cursor scrolls or has been made to outlive its transaction. */
    private @Nullable List<@Nullable Object[]> kept;

    private long forgotten;
    private long produced;
    private boolean exhausted;

    /** 0 before the first row, and one more than the number of rows after the last. */
    private long position;

    Cursor(Result source, boolean scrolls) {
        this.source = source;
        this.scrolls = scrolls;
        kept = scrolls ? new ArrayList<>() : null;
    }

    Result source() {
        return source;
    }

    boolean next() {
        return moveTo(position + 1);
    }

    @Override
    public @Nullable Object value(int column) {
        return kept == null ? source.value(column) : kept.get((int) (position - forgotten - 1))[column];
    }

    boolean isOnRow() {
        return position > 0 && position <= produced;
    }

    /** The id of the row of a table that the current row was made from, or null. */
    @Nullable
    Long rowIdOf(int table) {
        if (position != produced || exhausted) {
            throw SqlException.unsupported("WHERE CURRENT OF after the cursor has moved backward");
        }
        return source.rowIdOf(table);
    }

    /** Makes all remaining rows now, so that the cursor no longer needs its transaction. Returns how many it keeps. */
    long materialize() {
        if (kept == null) {
            kept = new ArrayList<>();
            forgotten = produced;
        }
        produceUpTo(Long.MAX_VALUE);
        return produced - forgotten;
    }

    /** Moves as FETCH does, and returns how many rows it gave the visitor. */
    long fetch(Fetch fetch, Consumer<Row> visitor) {
        long count = fetch.count();
        return switch (fetch.direction()) {
            case FORWARD -> step(count, visitor);
            case BACKWARD -> step(-count, visitor);
            case RELATIVE -> jump(position + count, visitor);
            case ABSOLUTE -> {
                if (count < 0) {
                    requireScrolling();
                    produceUpTo(Long.MAX_VALUE);
                }
                yield jump(count < 0 ? produced + 1 + count : count, visitor);
            }
        };
    }

    private long step(long count, Consumer<Row> visitor) {
        if (count == 0) {
            return jump(position, visitor);
        } else if (count < 0) {
            requireScrolling();
        }
        long fetched = 0;
        while (fetched < Math.abs(count) && moveTo(position + Long.signum(count))) {
            visitor.accept(this);
            fetched++;
        }
        return fetched;
    }

    private long jump(long target, Consumer<Row> visitor) {
        if (target < position || (target == position && isOnRow())) {
            requireScrolling();
        }
        if (!moveTo(target)) {
            return 0;
        }
        visitor.accept(this);
        return 1;
    }

    private boolean moveTo(long target) {
        produceUpTo(target);
        position = Math.max(0, Math.min(target, produced + 1));
        return isOnRow();
    }

    private void produceUpTo(long count) {
        while (produced < count && !exhausted) {
            exhausted = !source.next();
            if (!exhausted) {
                produced++;
                if (kept != null) {
                    kept.add(source.copyOfRow());
                }
            }
        }
    }

    private void requireScrolling() {
        if (!scrolls) {
            throw new SqlException(SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "cursor can only scan forward")
                    .hint("Declare it with SCROLL option to enable backward scan.");
        }
    }
}
