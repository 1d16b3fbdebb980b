package io.ingotdb.storage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a table's rows have in the columns that were added after they were written. It lets a column with a
 * default be added in constant time: a row that is too short is filled out whenever it is read.
 */
public final class Padding {
    public static final Padding NONE = new Padding(new Object[0]);

    private final @Nullable Object[] values;

    /** The array has a value for each position, and must not change afterwards. */
    public Padding(@Nullable Object[] values) {
        this.values = values;
    }

    /** How long every row is once it is filled out. */
    public int width() {
        return values.length;
    }

    public @Nullable Object at(int position) {
        return position < values.length ? values[position] : null;
    }

    Padding with(int position, Object value) {
        @Nullable Object[] wider = Arrays.copyOf(values, Math.max(values.length, position + 1));
        wider[position] = value;
        return new Padding(wider);
    }

    /** This padding, unless a change has a newer one. */
    Padding after(@Nullable TableChange change) {
        if (change == null
                || (change.fate() == StorageAction.KEPT && change.padding().width() == 0)) {
            return this;
        }
        return change.padding();
    }

    /** The same array if it is long enough. */
    @Nullable
    Object[] fill(@Nullable Object[] row) {
        if (row.length >= values.length) {
            return row;
        }
        @Nullable Object[] filled = values.clone();
        System.arraycopy(row, 0, filled, 0, row.length);
        return filled;
    }

    /** Whether a row that a reader was given is the stored one, as it is or filled out. */
    static boolean isSameVersion(@Nullable Object stored, @Nullable Object[] seen) {
        if (stored == seen) {
            return true;
        }
        if (!(stored instanceof Object[] row) || row.length >= seen.length) {
            return false;
        }
        return IntStream.range(0, row.length).allMatch(i -> row[i] == seen[i]);
    }
}
