package io.ingotdb.executor.search;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** An exact search. Nothing in a box is nearer than the box, so a row is next once it is nearer than every box not yet opened. */
final class NearestBoxes extends NearestRows {
    private final Extent origin;
    private final Queue<BoxTree.Branch> unopened =
            new PriorityQueue<>(Comparator.comparingDouble(BoxTree.Branch::distance));

    NearestBoxes(List<BoxTree> trees, Extent origin, Ruler ruler) {
        super(ruler);
        this.origin = origin;
        trees.forEach(tree -> unopened.add(tree.root()));
    }

    @Override
    void advance() {
        while (!unopened.isEmpty() && !hasRowNearerThan(unopened.element().distance())) {
            BoxTree.Branch branch = unopened.remove();
            if (branch.isEntry()) {
                Measured row = measureOnce(branch.rowId());
                if (row != null) {
                    measured.add(row);
                }
            } else {
                branch.addChildren(origin, unopened);
            }
        }
    }

    private boolean hasRowNearerThan(double limit) {
        Double distance = measured.isEmpty() ? null : measured.element().distance();
        return distance != null && distance < limit;
    }
}
