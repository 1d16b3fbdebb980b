package io.ingotdb.executor.search;

import java.util.Arrays;

/** A closed box of any number of dimensions, which starts unbounded and is narrowed axis by axis. */
final class Extent {
    /** The low end of each axis, and then the high ends. */
    final double[] ends;

    private final int dimensions;

    Extent(int dimensions) {
        this.dimensions = dimensions;
        ends = new double[2 * dimensions];
        Arrays.fill(ends, 0, dimensions, Double.NEGATIVE_INFINITY);
        Arrays.fill(ends, dimensions, ends.length, Double.POSITIVE_INFINITY);
    }

    /** An end that is NaN says nothing. */
    void narrow(int axis, double low, double high) {
        if (low > ends[axis]) {
            ends[axis] = low;
        }
        if (high < ends[dimensions + axis]) {
            ends[dimensions + axis] = high;
        }
    }

    /**
     * Whether it touches the box whose ends start at an offset. A box that touches two windows need not touch what they have in
     * common, but it passes this test of their narrowed ends, even if those have crossed.
     */
    boolean touches(double[] boxes, int offset) {
        for (int axis = 0; axis < dimensions; axis++) {
            if (boxes[offset + axis] > ends[dimensions + axis] || boxes[offset + dimensions + axis] < ends[axis]) {
                return false;
            }
        }
        return true;
    }

    double distanceTo(double[] boxes, int offset) {
        double distance = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double before = ends[axis] - boxes[offset + dimensions + axis];
            double after = boxes[offset + axis] - ends[dimensions + axis];
            if (before > 0 || after > 0) {
                distance = Math.hypot(distance, before > 0 ? before : after);
            }
        }
        return distance;
    }
}
