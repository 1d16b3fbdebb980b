package io.ingotdb.executor.search;

import org.jspecify.annotations.Nullable;

/**
 * An approximate search, in rounds. Each asks the graph for four times as many candidates as the one before, so a filter or
 * a large LIMIT does not run out of rows. A row that is found after a farther one has been given is left out, which keeps the
 * order strict.
 */
final class NearestVectors extends NearestRows {
    private static final int GROWTH = 4;

    private final VectorGraph graph;
    private final @Nullable Object origin;
    private long breadth;
    private boolean exhausted;
    private double farthest = Double.NEGATIVE_INFINITY;

    NearestVectors(VectorGraph graph, @Nullable Object origin, int breadth, Ruler ruler) {
        super(ruler);
        this.graph = graph;
        this.origin = origin;
        this.breadth = breadth;
    }

    @Override
    void advance() {
        while (measured.isEmpty() && !exhausted) {
            double given = farthest;
            long[] candidates = graph.nearest(origin, (int) Math.min(breadth, graph.size()));
            for (long candidate : candidates) {
                Measured row = measureOnce(candidate);
                Double distance = row == null ? null : row.distance();
                // The distance is NULL for a row that has lost its vector, or else because the origin is.
                if (row != null && (distance == null ? origin == null : !(distance < given))) {
                    measured.add(row);
                    farthest = distance != null && distance > farthest ? distance : farthest;
                }
            }
            exhausted = candidates.length == graph.size();
            breadth *= GROWTH;
        }
    }
}
