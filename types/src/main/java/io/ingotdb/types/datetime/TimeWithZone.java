package io.ingotdb.types.datetime;

/**
 * A value of {@code timetz}.
 *
 * @param micros the time on the clock, from midnight
 * @param offset seconds east of Greenwich
 */
public record TimeWithZone(long micros, int offset) {
    /** The time in UTC, which may fall on the day before or after. */
    public long utcMicros() {
        return micros - offset * Timestamps.SECOND;
    }
}
