package io.ingotdb.executor.largeobject;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The large objects that a session has open, by descriptor. They close with their transaction, or when a savepoint before them is restored. */
public final class Descriptors {
    /** The ordinal counts all that the session has opened. */
    private record Entry(OpenObject object, long ordinal) {}

    private final Map<Integer, Entry> open = new HashMap<>();
    private long opened;

    /** Returns the lowest free descriptor. */
    public int add(OpenObject object) {
        int descriptor = 0;
        while (open.containsKey(descriptor)) {
            descriptor++;
        }
        open.put(descriptor, new Entry(object, ++opened));
        return descriptor;
    }

    public OpenObject get(int descriptor) {
        return require(descriptor, open.get(descriptor));
    }

    public void close(int descriptor) {
        require(descriptor, open.remove(descriptor));
    }

    /** Closes every descriptor of one object. */
    public void closeAll(int number) {
        open.values().removeIf(entry -> entry.object.number() == number);
    }

    public long mark() {
        return opened;
    }

    /** Closes those that were opened after a mark, or with 0 all. */
    public void closeAfter(long mark) {
        if (!open.isEmpty()) {
            open.values().removeIf(entry -> entry.ordinal > mark);
        }
    }

    private static OpenObject require(int descriptor, @Nullable Entry entry) {
        if (entry == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "invalid large-object descriptor: %s", descriptor);
        }
        return entry.object;
    }
}
