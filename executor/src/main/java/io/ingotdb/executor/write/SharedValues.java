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
    /** For each column, the last value with each hash; null once the column has failed a trial. */
    private final List<@Nullable Object @Nullable []> recent = new ArrayList<>();

    private int[] hits = {};
    private long rows;
    /** Replaces values of the row by earlier ones that cannot be told from them. */
    void share(@Nullable Object[] row) {
        if (++rows < FEWEST_ROWS) {
            return;
        }
        while (recent.size() < row.length) {
            recent.add(new Object[REMEMBERED]);
            hits = new int[recent.size()];
        }
        for (int column = 0; column < row.length; column++) {
            @Nullable Object[] values = recent.get(column);
            Object value = row[column];
            if (values != null && value != null && isShareable(value)) {
                int hash = value.hashCode();
                int place = (hash ^ (hash >>> 16)) & (REMEMBERED - 1);
                if (isIndistinguishable(value, values[place])) {
                    row[column] = values[place];
                    hits[column]++;
                } else {
                    values[place] = value;
                }
            }
        }
        if (rows % TRIAL_ROWS == 0) {
            endTrial();
        }
    }

    private void endTrial() {
        for (int column = 0; column < hits.length; column++) {
            if (hits[column] < FEWEST_HITS) {
                recent.set(column, null);
            }
            hits[column] = 0;
        }
    }

    private static boolean isShareable(Object value) {
        return value instanceof Integer
                || value instanceof String
                || value instanceof Numeric
                || value instanceof Long
                || value instanceof Double;
    }

    private static boolean isIndistinguishable(Object value, @Nullable Object known) {
        return value.equals(known)
                && (!(value instanceof Numeric number) || number.scale() == ((Numeric) known).scale());
    }
}
