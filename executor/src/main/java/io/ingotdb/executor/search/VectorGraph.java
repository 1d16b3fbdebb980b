package io.ingotdb.executor.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchical navigable small world (Malkov and Yashunin). Every vector is a node on level 0, and each level above has a
 * random few of the nodes below it. A search walks greedily down the levels, and widens on the last.
 *
 * <p>The graph is immutable. Its nodes are kept in pages, and a {@link Builder} copies only the pages that it changes.
 */
final class VectorGraph {
    private static final int PAGE = 64;

    /**
     * @param links for each level of the node, its neighbours with their distances, nearest first, as {@link Frontier} packs them
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Node(long rowId, Metric.Location location, long[][] links) {}

    private final Metric metric;

    /** How many neighbours a node is given. It may come to have twice as many on level 0. */
    private final int degree;

    private final int buildBreadth;

    // These change only while a builder owns the graph.
    private Node[][] pages = new Node[0][];
    private int size;
    private int entry;
    private @Nullable Object firstVector;

    VectorGraph(Metric metric, int degree, int buildBreadth) {
        this.metric = metric;
        this.degree = degree;
        this.buildBreadth = buildBreadth;
    }

    int size() {
        return size;
    }

    /** The rows of about the {@code count} nearest vectors. All rows are as near as each other to an origin that has no distances. */
    long[] nearest(@Nullable Object origin, int count) {
        boolean isComparable =
                origin != null && firstVector != null && Metric.dimensions(origin) == Metric.dimensions(firstVector);
        Metric.Location location =
                isComparable ? metric.locate(requireNonNull(origin), requireNonNull(firstVector)) : null;
        if (location == null || count >= size) {
            return IntStream.range(0, size)
                    .mapToLong(number -> node(number).rowId)
                    .toArray();
        }
        long[] found = search(location, descend(location, 0), 0, count, new BitSet(size));
        Arrays.setAll(found, i -> node(Frontier.nodeOf(found[i])).rowId);
        return found;
    }

    private Node node(int number) {
        return pages[number / PAGE][number % PAGE];
    }

    private long measure(Metric.Location location, int number) {
        return Frontier.pack(metric.distance(location, node(number).location), number);
    }

    /** A node near a location, from which to search a level. */
    private long descend(Metric.Location location, int toLevel) {
        long nearest = measure(location, entry);
        for (int level = node(entry).links.length - 1; level > toLevel; level--) {
            long before;
            do {
                before = nearest;
                for (long link : node(Frontier.nodeOf(before)).links[level]) {
                    nearest = Math.min(nearest, measure(location, Frontier.nodeOf(link)));
                }
            } while (nearest != before);
        }
        return nearest;
    }

    /** Follows the links of the nearest nodes found so far, until all of those have been followed. */
    private long[] search(Metric.Location location, long start, int level, int breadth, BitSet visited) {
        Frontier frontier = new Frontier(breadth);
        frontier.offer(start);
        visited.set(Frontier.nodeOf(start));
        int[] numbers = new int[2 * degree];
        Metric.Location[] locations = new Metric.Location[2 * degree];
        for (int next = frontier.takeUnexplored(); next >= 0; next = frontier.takeUnexplored()) {
            // Fetching all the neighbours before measuring any lets the processor wait for them side by side.
            int count = 0;
            for (long link : node(next).links[level]) {
                int neighbour = Frontier.nodeOf(link);
                if (!visited.get(neighbour)) {
                    visited.set(neighbour);
                    numbers[count] = neighbour;
                    locations[count++] = node(neighbour).location;
                }
            }
            for (int i = 0; i < count; i++) {
                frontier.offer(Frontier.pack(metric.distance(location, locations[i]), numbers[i]));
            }
        }
        return frontier.nearestFirst();
    }

    /** Makes a graph with more vectors than another. */
    static final class Builder {
        private final VectorGraph graph;
        private final BitSet ownPages = new BitSet();
        private final BitSet visited = new BitSet();

        Builder(VectorGraph original) {
            graph = new VectorGraph(original.metric, original.degree, original.buildBreadth);
            graph.pages = original.pages.clone();
            graph.size = original.size;
            graph.entry = original.entry;
            graph.firstVector = original.firstVector;
        }

        VectorGraph build() {
            return graph;
        }

        void add(Object vector, long rowId) {
            if (graph.firstVector == null) {
                graph.firstVector = vector;
            }
            Metric.Location location = Metric.dimensions(vector) == Metric.dimensions(graph.firstVector)
                    ? graph.metric.locate(vector, graph.firstVector)
                    : null;
            if (location == null) {
                return;
            }
            int number = graph.size;
            long[][] links = new long[levelsOf(number)][0];
            put(number, new Node(rowId, location, links));
            graph.size++;
            if (number > 0) {
                connect(number, location, links);
            }
        }

        /** Each level has one in {@code degree} of the nodes below. The choice is seeded, so the same rows give the same graph. */
        private int levelsOf(int number) {
            double chance = 1 - new SplittableRandom(number).nextDouble();
            return 1 + (int) (-Math.log(chance) / Math.log(graph.degree));
        }

        private void connect(int number, Metric.Location location, long[][] links) {
            int height = graph.node(graph.entry).links.length;
            int top = Math.min(height, links.length) - 1;
            long start = graph.descend(location, top);
            for (int level = top; level >= 0; level--) {
                visited.clear();
                long[] near = graph.search(location, start, level, graph.buildBreadth, visited);
                start = near[0];
                links[level] = spread(near, capacity(level));
                for (long link : links[level]) {
                    linkBack(Frontier.nodeOf(link), Frontier.withNode(link, number), level);
                }
            }
            if (links.length > height) {
                graph.entry = number;
            }
        }

        private int capacity(int level) {
            return level == 0 ? 2 * graph.degree : graph.degree;
        }

        /**
         * Chooses neighbours in different directions: a candidate is passed over if one already chosen is nearer to it than the
         * node is. That keeps links between clusters. If fewer than {@code degree} are left, the nearest of the others make them up.
         */
        private long[] spread(long[] candidates, int most) {
            long[] chosen = new long[Math.min(most, candidates.length)];
            long[] passedOver = new long[candidates.length];
            int count = 0;
            int passed = 0;
            for (int i = 0; i < candidates.length && count < chosen.length; i++) {
                if (isCovered(candidates[i], chosen, count)) {
                    passedOver[passed++] = candidates[i];
                } else {
                    chosen[count++] = candidates[i];
                }
            }
            for (int i = 0; i < passed && count < Math.min(graph.degree, chosen.length); i++) {
                chosen[count++] = passedOver[i];
            }
            Arrays.sort(chosen, 0, count);
            return Arrays.copyOf(chosen, count);
        }

        private boolean isCovered(long candidate, long[] chosen, int count) {
            Metric.Location location = graph.node(Frontier.nodeOf(candidate)).location;
            long own = Frontier.withNode(candidate, 0);
            for (int i = 0; i < count; i++) {
                if (graph.measure(location, Frontier.nodeOf(chosen[i])) < own) {
                    return true;
                }
            }
            return false;
        }

        private void linkBack(int number, long link, int level) {
            Node node = graph.node(number);
            long[] more = Arrays.copyOf(node.links[level], node.links[level].length + 1);
            more[more.length - 1] = link;
            Arrays.sort(more);
            long[][] links = node.links.clone();
            // Making room for several spares the next links the work.
            links[level] = more.length > capacity(level) ? spread(more, capacity(level) - graph.degree / 4) : more;
            put(number, new Node(node.rowId, node.location, links));
        }

        private void put(int number, Node node) {
            int page = number / PAGE;
            if (page == graph.pages.length) {
                graph.pages = Arrays.copyOf(graph.pages, page + 1 + page / 2);
            }
            if (!ownPages.get(page)) {
                graph.pages[page] = graph.pages[page] == null ? new Node[PAGE] : graph.pages[page].clone();
                ownPages.set(page);
            }
            graph.pages[page][number % PAGE] = node;
        }
    }
}
