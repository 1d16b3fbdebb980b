package io.ingotdb.executor.write;

import io.ingotdb.types.number.Numeric;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the rows of a large insert share one object for each value that a column repeats. The table then takes far less memory, and a scan finds such values in the processor's cache. A column that seldom repeats is left alone after a trial. */
final class SharedValues {
    private static final int FEWEST_ROWS = 512;
    private static final int REMEMBERED = 1 << 14;
    private static final int TRIAL_ROWS = 1 << 14;
    private static final int FEWEST_HITS = TRIAL_ROWS / 8;
    /** Null for a column that has failed a trial. */
    private final List<@Nullable Recent> columns = new ArrayList<>();

    private long rows;
    /** Replaces values of the row by earlier ones that cannot be told from them. */
    void share(@Nullable Object[] row) {
        if (++rows < FEWEST_ROWS) {
            return;
        }
        while (columns.size() < row.length) {
            columns.add(new Recent());
        }
        for (int i = 0; i < row.length; i++) {
            Recent recent = columns.get(i);
            Object value = row[i];
            if (recent != null && value != null && isShareable(value)) {
                row[i] = recent.shared(value);
            }
        }
        if (rows % TRIAL_ROWS == 0) {
            columns.replaceAll(recent -> recent != null && recent.passesTrial() ? recent : null);
        }
    }

    private static boolean isShareable(Object value) {
        return value instanceof Integer
                || value instanceof String
                || value instanceof Numeric
                || value instanceof Long
                || value instanceof Double;
    }
    /** The last value of one column with each hash. */
    private static final class Recent {
        private final @Nullable Object[] values = new Object[REMEMBERED];
        private final int[] hashes = new int[REMEMBERED];
        private int hits;

        Object shared(Object value) {
            int hash = value.hashCode();
            int place = (hash ^ (hash >>> 16)) & (REMEMBERED - 1);
            Object known = values[place];
            if (known != null
                    && hashes[place] == hash
                    && value.equals(known)
                    && (!(value instanceof Numeric number) || number.scale() == ((Numeric) known).scale())) {
                hits++;
                return known;
            }
            values[place] = value;
            hashes[place] = hash;
            return value;
        }

        boolean passesTrial() {
            boolean passed = hits >= FEWEST_HITS;
            hits = 0;
            return passed;
        }
    }
}
