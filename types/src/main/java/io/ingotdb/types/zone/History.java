package io.ingotdb.types.zone;

import java.util.Arrays;
import java.util.List;

/**
 * What the clocks of a region have shown, and will. Times are seconds from 2000-01-01.
 *
 * @param starts when each period begins, in order; the first has always been
 */
@SuppressWarnings("ArrayRecordComponent")
record History(long[] starts, List<Period> periods) {
    /** No rule is dated later than this, so from here on the history repeats with the calendar, every 400 years. */
    static final int FIRST_REGULAR_YEAR = 2100;

    static final int DAY = 86_400;
    static final int LAST_YEAR = FIRST_REGULAR_YEAR + 401;
    private static final long CYCLE = 146_097L * DAY;
    private static final long REGULAR_FROM = 36_525L * DAY;

    /** A time during which the clocks were not changed. */
    record Period(int offset, boolean daylight, String abbreviation) {}

    /** The place in the lists of the period that holds an instant. */
    int indexAt(long utcSeconds) {
        int found = Arrays.binarySearch(starts, withinCycle(utcSeconds));
        return found >= 0 ? found : -found - 2;
    }

    Period at(long utcSeconds) {
        return periods.get(indexAt(utcSeconds));
    }

    /** The period of a wall-clock time. A skipped time belongs to that before the change, a repeated one to that after. */
    int indexOfLocal(long localSeconds) {
        long dayBefore = withinCycle(localSeconds - DAY);
        int before = indexAt(dayBefore);
        int after = before + 1;
        boolean changed =
                after < starts.length && dayBefore + DAY - periods.get(after).offset() >= starts[after];
        return changed ? after : before;
    }

    private static long withinCycle(long seconds) {
        return seconds < REGULAR_FROM ? seconds : REGULAR_FROM + (seconds - REGULAR_FROM) % CYCLE;
    }
}
