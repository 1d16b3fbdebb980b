package io.ingotdb.types;

/**
 * A time zone; {@code zone.Zones} finds one by name. Times are seconds from 2000-01-01, and offsets are seconds
 * east of Greenwich.
 */
public interface Zone {
    Zone UTC = new Fixed("UTC", "UTC", 0);

    /** The name that SHOW gives. */
    String name();

    int offsetAt(long utcSeconds);

    /** The offset of a wall-clock time. A skipped time takes the offset before the change, a repeated one that after. */
    int offsetOfLocal(long localSeconds);

    String abbreviationAt(long utcSeconds);

    /** Whether the offset never changes. */
    boolean isFixed();

    /** A zone that is always at one offset. */
    record Fixed(String name, String abbreviation, int offset) implements Zone {
        @Override
        public int offsetAt(long utcSeconds) {
            return offset;
        }

        @Override
        public int offsetOfLocal(long localSeconds) {
            return offset;
        }

        @Override
        public String abbreviationAt(long utcSeconds) {
            return abbreviation;
        }

        @Override
        public boolean isFixed() {
            return true;
        }
    }
}
