package io.ingotdb.functions.call;

import org.jspecify.annotations.Nullable;

/** A function of a row's place in its partition. An instance serves one partition, whose rows it sees in order. */
@FunctionalInterface
public interface WindowFunction {
    @Nullable
    Object evaluate(Partition partition, int row);

    /** The sorted rows of one partition, counted from 0. */
    interface Partition {
        int size();

        @Nullable
        Object argument(int row, int index);

        /** The first of the rows that sort equal to this one. */
        int firstPeer(int row);

        /** The row after the last that sorts equal to this one. */
        int afterLastPeer(int row);

        /** How many groups of peers come before this row's. */
        int peerGroup(int row);

        /** The row at an offset from the start of a row's frame, or from its end; -1 if the frame is too short. */
        int inFrame(int row, long offset, boolean fromEnd);
    }
}
