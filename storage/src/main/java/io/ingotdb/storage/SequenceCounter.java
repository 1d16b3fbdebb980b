package io.ingotdb.storage;

import java.util.OptionalLong;

/** The position of a sequence. It moves at once for all transactions, and never rolls back. */
public final class SequenceCounter {
    private final int id;
    private long value;
    private boolean called;
    private long moves;

    /**
     * Where a counter stands.
     *
     * @param called whether the value has been handed out; if not, it is the next
     * @param moves how often the counter has changed, which tells the later of two positions
     */
    public record Position(long value, boolean called, long moves) {}

    SequenceCounter(int id, Position position) {
        this.id = id;
        value = position.value();
        called = position.called();
        moves = position.moves();
    }

    /** Hands out the next value, or nothing if that would pass a limit and the sequence does not cycle. */
    public synchronized OptionalLong next(long increment, long minimum, long maximum, boolean cycle) {
        long next = value;
        if (called) {
            next += increment;
            boolean pastLimit = increment > 0 ? next < value || next > maximum : next > value || next < minimum;
            if (pastLimit && !cycle) {
                return OptionalLong.empty();
            } else if (pastLimit) {
                next = increment > 0 ? minimum : maximum;
            }
        }
        set(next, true);
        return OptionalLong.of(next);
    }

    public synchronized void set(long newValue, boolean isCalled) {
        value = newValue;
        called = isCalled;
        moves++;
    }

    public synchronized Position position() {
        return new Position(value, called, moves);
    }

    int id() {
        return id;
    }

    synchronized void catchUp(Position position) {
        if (position.moves() > moves) {
            value = position.value();
            called = position.called();
            moves = position.moves();
        }
    }
}
